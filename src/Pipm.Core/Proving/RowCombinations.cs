using System.Numerics;
using Pipm.Exact;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Proving;

/// <summary>
/// The combinations that arguments from divisibility need, where splits on single variables would never end. A row of integers, over its
/// common divisor, is whole, so its limits can be rounded: a split of which one side is a leaf. Sums of unbounded integers that a row,
/// or several equations, may force to be fractions are left for the search to split on.
/// </summary>
internal sealed class RowCombinations
{
    private readonly ProgramData _program;
    private readonly List<Combination> _sums = [];
    private readonly List<double> _lower = [], _upper = [];

    public RowCombinations(ProgramData program, CancellationToken cancellation)
    {
        _program = program;
        ProgramData relaxed = program.Relaxation();
        SparseMatrix byRow = program.Matrix.Transpose();
        List<(int Column, double Value)[]> equations = [];
        for (int i = 0; i < program.Rows; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            IEnumerable<int> places = Enumerable.Range(byRow.Start[i], byRow.CountIn(i)).Where(p => byRow.Value[p] != 0);
            (int Column, double Value)[] row = [.. places.Select(p => (byRow.Index[p], byRow.Value[p]))];
            (int Column, double Value)[] unbounded = Array.FindAll(row, entry => IsUnboundedInteger(entry.Column));
            bool isWhole = row.Length > 0 && Array.TrueForAll(row, entry => program.IsInteger(entry.Column));
            if (isWhole)
                RoundLimits(i, row, relaxed.RowLower[i], relaxed.RowUpper[i]);
            if (unbounded.Length > 1 && (!isWhole || DivisorOf(unbounded).Minus(DivisorOf(row)).Sign > 0))
                TryAdd(InLowestTerms(unbounded));
            if (unbounded.Length > 0 && program.RowLower[i] == program.RowUpper[i])
                equations.Add(unbounded);
        }

        AddSumsOf(equations, cancellation);
    }

    public Combination[] Sums => [.. _sums];

    /// <summary>The steps of the proof that come before the tree of <see cref="Relaxation"/>.</summary>
    public List<ProofStep> Opening { get; } = [];

    /// <summary>The steps that come after it.</summary>
    public Stack<ProofStep> Closing { get; } = new();

    /// <summary>The relaxation to minimise, with no constant, and with the combinations as its last rows.</summary>
    public ProgramData Relaxation()
    {
        ProgramData relaxed = _program.Relaxation();
        SparseMatrix byRow = relaxed.Matrix.Transpose();
        List<int> start = [.. byRow.Start];
        _sums.ForEach(sum => start.Add(start[^1] + sum.Columns.Length));
        int[] index = [.. byRow.Index, .. _sums.SelectMany(sum => sum.Columns)];
        double[] value = [.. byRow.Value, .. _sums.SelectMany(sum => sum.Coefficients).Select(coefficient => (double)coefficient)];
        return new ProgramData
        {
            Matrix = new SparseMatrix(relaxed.Columns, start.Count - 1, [.. start], index, value).Transpose(),
            Cost = Array.ConvertAll(relaxed.Cost, cost => relaxed.Maximize ? -cost : cost),
            RowLower = [.. relaxed.RowLower, .. _lower],
            RowUpper = [.. relaxed.RowUpper, .. _upper],
            ColumnLower = [.. relaxed.ColumnLower.Select((bound, j) => _program.IsInteger(j) ? Math.Ceiling(bound) : bound)],
            ColumnUpper = [.. relaxed.ColumnUpper.Select((bound, j) => _program.IsInteger(j) ? Math.Floor(bound) : bound)],
            Quadratic = null,
            QuadraticRows = [],
            Discrete = null,
        };
    }

    private static Fraction DivisorOf((int Column, double Value)[] entries) => DecimalNumber.CommonDivisor(entries.Select(e => e.Value));

    private static (int Column, BigInteger Value)[] InLowestTerms((int Column, double Value)[] entries)
    {
        Fraction divisor = DivisorOf(entries);
        return Array.ConvertAll(entries, entry => (entry.Column, Fraction.Of(entry.Value).Over(divisor).Floor()));
    }

    /// <returns>The split that a limit over the divisor falls into; null if it is whole or out of reach.</returns>
    private static WholeSplit? SplitAt(int variable, double limit, Fraction divisor) =>
        double.IsFinite(limit) && Fraction.Of(limit).Over(divisor) is { IsWhole: false } ratio ? Splits.Around(variable, ratio) : null;

    private bool IsUnboundedInteger(int j) => _program.IsInteger(j) && double.IsInfinity(_program.ColumnUpper[j] - _program.ColumnLower[j]);

    private void RoundLimits(int row, (int Column, double Value)[] entries, double lower, double upper)
    {
        Fraction divisor = DivisorOf(entries);
        int sum = _program.Rows + _sums.Count, variable = _program.Columns + sum;
        WholeSplit? atLower = SplitAt(variable, lower, divisor), atUpper = SplitAt(variable, upper, divisor);
        if ((atLower ?? atUpper) is null || !TryAdd(InLowestTerms(entries)))
            return;
        if (atLower is not null)
        {
            Opening.AddRange(atLower, new Leaf(0, [row, sum], [divisor.Denominator, -divisor.Numerator]));
            _lower[^1] = atLower.AtLeast;
        }

        if (atUpper is not null)
        {
            Opening.Add(atUpper);
            Closing.Push(new Leaf(0, [row, sum], [-divisor.Denominator, divisor.Numerator]));
            _upper[^1] = atUpper.AtMost;
        }
    }

    private void AddSumsOf(List<(int Column, double Value)[]> equations, CancellationToken cancellation)
    {
        int[] columns = [.. equations.SelectMany(equation => equation).Select(entry => entry.Column).Distinct()];
        if (Math.Max(equations.Count, columns.Length) > EquationLattice.LargestSize)
            return;
        BigInteger[][] rows =
        [
            .. equations.Select(equation => InLowestTerms(equation).ToDictionary())
                .Select(entries => Array.ConvertAll(columns, j => entries.GetValueOrDefault(j))),
        ];
        foreach (BigInteger[] sum in EquationLattice.SumsOf(rows, columns.Length, cancellation))
            TryAdd([.. columns.Zip(sum).Where(entry => !entry.Second.IsZero)]);
    }

    private bool TryAdd((int Column, BigInteger Value)[] entries)
    {
        if (!Array.TrueForAll(entries, entry => BigInteger.Abs(entry.Value) < Splits.LargestWhole))
            return false;
        _sums.Add(new Combination([.. entries.Select(entry => entry.Column)], [.. entries.Select(entry => (long)entry.Value)]));
        _lower.Add(double.NegativeInfinity);
        _upper.Add(double.PositiveInfinity);
        return true;
    }
}
