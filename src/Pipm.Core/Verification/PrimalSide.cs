using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Verification;

/// <summary>Measures a point against the limits and cones, or a ray against the directions that they leave open.</summary>
internal sealed class PrimalSide
{
    private readonly double _tolerance;
    private readonly bool _isRay;

    public PrimalSide(ProgramData program, double[] x, double tolerance, bool isRay)
    {
        (_tolerance, _isRay) = (tolerance, isRay);
        CompensatedSum[] activity = Activities(program.Matrix, x);
        double[]? reach = isRay ? ConeReach(program, x) : null;
        CompensatedSum objective = default;
        objective.Add(isRay ? 0 : program.Offset);
        for (int j = 0; j < x.Length; j++)
        {
            objective.Add(program.Cost[j], x[j]);
            CheckLimits(x[j], program.ColumnLower[j], program.ColumnUpper[j], isRay ? 0 : Math.Abs(x[j]), false, j);
        }

        Objective = objective;
        for (int i = 0; i < activity.Length; i++)
            CheckLimits(activity[i].Value, program.RowLower[i], program.RowUpper[i], activity[i].Size + (reach?[i] ?? 0), true, i);
        if (program.Cones.Length > 0)
            CheckCones(program.Cones, x, activity);
    }

    public Violations Violations { get; } = new();

    public CompensatedSum Objective { get; }

    /// <inheritdoc cref="Verdict.LeansOnLargeValues"/>
    public bool LeansOnLargeValues { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static CompensatedSum[] Activities(SparseMatrix a, double[] x)
    {
        var activity = new CompensatedSum[a.Rows];
        for (int j = 0; j < x.Length; j++)
        {
            for (int p = a.Start[j], end = a.Start[j + 1]; p < end; p++)
                activity[a.Index[p]].Add(a.Value[p], x[j]);
        }

        return activity;
    }

    /// <summary>What each row's size gains from the cones: an entry of a cone is known only to the size of the whole cone.</summary>
    private static double[] ConeReach(ProgramData program, double[] ray)
    {
        double[] size = new double[program.Columns], reach = new double[program.Rows];
        foreach (Cone cone in program.Cones)
        {
            double largest = cone.Members.Max(member => member.IsRow ? 0 : Math.Abs(ray[member.Index]));
            foreach (ConeMember member in cone.Members.Where(member => !member.IsRow))
                size[member.Index] = Math.Max(size[member.Index], largest);
        }

        SparseMatrix a = program.Matrix;
        for (int j = 0; j < size.Length; j++)
        {
            for (int p = a.Start[j]; p < a.Start[j + 1]; p++)
                reach[a.Index[p]] += Math.Abs(a.Value[p]) * size[j];
        }

        return reach;
    }

    private double Allowed(double size) => _isRay ? Allowance.OfProof(_tolerance, size) : Allowance.OfPoint(_tolerance, size);

    private void CheckLimits(double value, double lower, double upper, double size, bool isRow, int index)
    {
        if (_isRay)
            (lower, upper) = (double.IsFinite(lower) ? 0 : lower, double.IsFinite(upper) ? 0 : upper);
        if (value < lower)
            Note(lower - value, Math.Abs(lower), size, isRow, index);
        if (value > upper)
            Note(value - upper, Math.Abs(upper), size, isRow, index);
        if (!double.IsFinite(value))
            Violations.Note(double.NaN, 0, isRow, index);
    }

    private void Note(double violation, double limit, double size, bool isRow, int index)
    {
        Violations.Note(violation, Allowed(size + limit), isRow, index);
        LeansOnLargeValues |= violation > Allowance.LocalFactor * (Allowed(limit) + (Allowance.Rounding * size));
    }

    private void CheckCones(Cone[] cones, double[] x, CompensatedSum[] activity)
    {
        double[] values = [];
        foreach (Cone cone in cones)
        {
            if (values.Length < cone.Members.Length)
                values = new double[cone.Members.Length];
            double size = 0;
            for (int k = 0; k < cone.Members.Length; k++)
            {
                ConeMember member = cone.Members[k];
                CompensatedSum value = member.IsRow ? activity[member.Index] : default;
                value.Add(member.IsRow ? 0 : x[member.Index]);
                value.Add(_isRay ? 0 : member.Offset);
                values[k] = value.Value;
                size = Math.Max(size, value.Size);
            }

            double violation = ConeDistance.Violation(cone.Kind, values.AsSpan(0, cone.Members.Length));
            Violations.Note(violation, Allowed(size), cone.Members[0].IsRow, cone.Members[0].Index);
        }
    }
}
