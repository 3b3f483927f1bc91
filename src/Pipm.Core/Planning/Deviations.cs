using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using static System.FormattableString;

namespace Pipm.Planning;

/// <summary>How far the coefficient of a variable may be off.</summary>
internal readonly record struct Deviation(int Column, double Size);

/// <summary>Which numbers of a program are uncertain, and by how much. Protecting a program and checking a plan both go by it.</summary>
internal sealed class Deviations
{
    private readonly ProgramData _data;
    private readonly Uncertainty _uncertainty;
    private readonly SparseMatrix _rows;
    private readonly bool[] _chosen;

    public Deviations(LinearProgram program, Uncertainty uncertainty, Action<string>? warn)
    {
        uncertainty.Validate();
        _data = program.Data;
        _uncertainty = uncertainty;
        _rows = _data.Matrix.Transpose();
        _chosen = new bool[_data.Rows];
        Array.Fill(_chosen, uncertainty.Constraints is null);
        var index = NameIndex.OfConstraints(program);
        foreach (string pattern in uncertainty.Constraints ?? [])
            index.FindAll(pattern, "-Constraint").ForEach(row => _chosen[row] = true);
        foreach (string warning in Warnings(program))
            warn?.Invoke($"{program.Name}: {warning}");
    }

    public List<Deviation> OfRow(int row)
    {
        var deviations = new List<Deviation>();
        if (!Covers(row, UncertainNumbers.Matrix))
            return deviations;

        // A coefficient of ±1 counts or links things, and is not a measurement.
        for (int p = _rows.Start[row]; p < _rows.Start[row + 1]; p++)
        {
            if (Math.Abs(_rows.Value[p]) != 1)
                deviations.Add(new Deviation(_rows.Index[p], _uncertainty.Share * Math.Abs(_rows.Value[p])));
        }

        return deviations;
    }

    public double OfLimit(int row, double limit) =>
        Covers(row, UncertainNumbers.Rhs) && double.IsFinite(limit) ? _uncertainty.Share * Math.Abs(limit) : 0;

    public List<Deviation> OfCosts() => Targets(UncertainNumbers.Cost)
        ? [.. _data.Cost.Select((cost, column) => new Deviation(column, _uncertainty.Share * Math.Abs(cost))).Where(cost => cost.Size > 0)]
        : [];

    private bool Targets(UncertainNumbers numbers) => _uncertainty.Share > 0 && (_uncertainty.Target & numbers) != 0;

    private bool Covers(int row, UncertainNumbers numbers) => Targets(numbers) && _chosen[row] && !IsEquation(row)
        && (double.IsFinite(_data.RowLower[row]) || double.IsFinite(_data.RowUpper[row]));

    private bool IsEquation(int row) => _data.RowLower[row] == _data.RowUpper[row];

    private bool IsUncertain(int row) => OfRow(row).Count > 0 || OfLimit(row, _data.RowLower[row]) + OfLimit(row, _data.RowUpper[row]) > 0;

    private IEnumerable<string> Warnings(LinearProgram program)
    {
        if (_uncertainty.Share == 0)
            yield break;
        if (_uncertainty.Share > 1)
            yield return Invariant($"An uncertainty of {_uncertainty.Share} means {100 * _uncertainty.Share:0.#}%. Write 2% as 0.02.");

        IEnumerable<int> rows = Enumerable.Range(0, _data.Rows);
        int[] equations = Targets(UncertainNumbers.Matrix | UncertainNumbers.Rhs)
            ? [.. rows.Where(row => _chosen[row] && IsEquation(row))]
            : [];
        if (equations.Length > 0)
        {
            string first = program.RowNames[equations[0]];
            string subject = equations.Length == 1
                ? $"1 equation, '{first}', is"
                : $"{equations.Length} equations, such as '{first}', are";
            yield return $"{subject} left alone, since no plan can keep an equation whose numbers move.";
        }

        if (!_data.IsLinear)
            yield return "Cones and quadratic terms are taken as certain.";
        if (OfCosts().Count == 0 && !rows.Any(IsUncertain))
        {
            yield return _uncertainty.Target == UncertainNumbers.Matrix
                ? "No number is uncertain: no chosen inequality has a coefficient other than 1 and -1. Try -Target Rhs or Cost."
                : "No number is uncertain: the target holds only zeros, or numbers that are taken as certain.";
        }
    }
}
