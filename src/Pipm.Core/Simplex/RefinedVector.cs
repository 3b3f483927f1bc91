using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Simplex.Lu;
using Pipm.Verification;

namespace Pipm.Simplex;

/// <summary>
/// The values or the duals of a basis, correct to the last digit and free of noise. A line is a row for the values, and a
/// column for the duals.
/// </summary>
/// <remarks>
/// Iterative refinement with compensated residuals gives the digits. Then every entry close to a bound or to zero is put there,
/// and taken back only where a line would miss by too much of its own terms. So a small value that matters is kept, however
/// large the others are, and one that does not matter is gone.
/// </remarks>
internal sealed class RefinedVector
{
    /// <summary>Each step gains the digits that the basis's condition leaves, so this many serve up to about 1e14.</summary>
    private const int MostSteps = 8;

    /// <summary>A correction of this share of its entry leaves an error far below the last digit.</summary>
    private const double Converged = 1e-11;

    /// <summary>Beside the largest entry, this is what a correction leaves of an entry that should be zero.</summary>
    private const double Vanishing = 1e-26;

    /// <summary>An entry farther from its bound than this share of the largest one is no noise.</summary>
    private const double Close = 1e-11;

    /// <summary>A line that misses takes back the changes within this share of its largest, which are those that matter.</summary>
    private const double Culprit = 1e-2;

    /// <summary>What counts as midway between two doubles, as a share of the distance to either.</summary>
    private const double Midway = 1e-3;

    private readonly Tableau _tableau;
    private readonly SparseMatrix _lines, _linesOfEntry;
    private readonly ResidualLimit _limit;

    /// <summary>Null for the values, whose lines sum to zero.</summary>
    private readonly double[]? _cost;

    private int[]? _positionsByColumn;

    private RefinedVector(Tableau tableau, double[] entries, double[]? cost, ResidualLimit limit)
    {
        ScaledMatrix matrix = tableau.Program.Matrix;
        _tableau = tableau;
        _cost = cost;
        _limit = limit;
        _lines = cost is null ? matrix.ByRow : matrix.ByColumn;
        _linesOfEntry = cost is null ? matrix.ByColumn : matrix.ByRow;
        Entries = entries;
        Refine();
    }

    public double[] Entries { get; }

    /// <summary>False when the basis is too close to singular for the refinement to converge.</summary>
    public bool IsAccurate { get; private set; }

    /// <param name="values">A guess for the basic variables and the truth for the others; it is overwritten.</param>
    public static RefinedVector OfValues(Tableau tableau, double[] values, ResidualLimit limit)
    {
        var refined = new RefinedVector(tableau, values, null, limit);
        refined.RemoveNoise(tableau.Program.Lower, tableau.Program.Upper);
        return refined;
    }

    /// <param name="duals">A guess; it is overwritten.</param>
    public static RefinedVector OfDuals(Tableau tableau, double[] cost, double[] duals, ResidualLimit limit)
    {
        var refined = new RefinedVector(tableau, duals, cost, limit);
        refined.RemoveNoise(null, null);
        return refined;
    }

    /// <summary>How all variables move as a nonbasic one moves by <paramref name="sign"/>.</summary>
    public static double[] DirectionOf(Tableau tableau, int entering, double sign)
    {
        var direction = new double[tableau.Value.Length];
        direction[entering] = sign;
        new RefinedVector(tableau, direction, null, ResidualLimit.Rounding).RemoveNoise(null, null);
        return direction;
    }

    /// <summary>A row of the tableau, with the 1 of its basic variable.</summary>
    public static double[] RowOf(Tableau tableau, int position, out bool isAccurate)
    {
        var cost = new double[tableau.Value.Length];
        cost[tableau.Basic[position]] = -1;
        RefinedVector duals = OfDuals(tableau, cost, new double[tableau.Basic.Length], ResidualLimit.Rounding);
        double[] row = duals.ReducedCosts();
        row[tableau.Basic[position]] = 1;
        isAccurate = duals.IsAccurate;
        return row;
    }

    /// <summary>The reduced costs of these duals, with zero for those that a column may miss by.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] ReducedCosts()
    {
        var reduced = new double[_lines.Columns];
        for (int j = 0; j < reduced.Length; j++)
        {
            if (_tableau.Status[j] == BasisStatus.Basic)
                continue;
            CompensatedSum sum = Residual(j);
            reduced[j] = Math.Abs(sum.Value) <= _limit.Share * sum.Size && Math.Abs(sum.Value) <= Allowed(j, sum.Size) ? 0 : sum.Value;
        }

        _tableau.Count(2L * _lines.Nonzeros);
        return reduced;
    }

    /// <summary>The sum of the magnitudes of a line's terms.</summary>
    public double TermsOf(int line) => Residual(line).Size;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CompensatedSum Residual(int line)
    {
        int[] index = _lines.Index;
        double[] coefficients = _lines.Value, entries = Entries;
        CompensatedSum sum = default;
        if (_cost is not null)
            sum.Add(_cost[line]);
        for (int p = _lines.Start[line], end = _lines.Start[line + 1]; p < end; p++)
            sum.Add(-coefficients[p], entries[index[p]]);

        return sum;
    }

    private double Allowed(int line, double terms)
    {
        ScaledProgram program = _tableau.Program;
        return _limit.Of(terms, _cost is null ? program.ValueUnit(program.Columns + line) : program.CostUnit(line));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refine()
    {
        int[] basic = _tableau.Basic;
        IndexedVector correction = _tableau.Column;
        for (int step = 0; step < MostSteps && !IsAccurate; step++)
        {
            if (_cost is null)
                FindCorrectionOfValues(correction);
            else
                FindCorrectionOfDuals(correction);
            foreach (int k in correction.Nonzeros)
            {
                ref double entry = ref Entries[_cost is null ? basic[k] : k];
                entry = Corrected(entry, correction.Values[k]);
            }

            IsAccurate = HasConverged(correction);
            _tableau.Count(_lines.Nonzeros);
        }
    }

    /// <summary>Most values are zero, so the rows are summed from the columns of the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindCorrectionOfValues(IndexedVector correction)
    {
        CompensatedSum[] rows = Sums.Product(_linesOfEntry, Entries);
        correction.Clear();
        for (int i = 0; i < rows.Length; i++)
            correction.AppendUnlessZero(i, -rows[i].Value);
        _tableau.Factor.Solve(correction, negligible: 0);
    }

    /// <summary>The basic columns are visited in the matrix's order, since that of their positions would jump about it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindCorrectionOfDuals(IndexedVector correction)
    {
        int[] basic = _tableau.Basic;
        _positionsByColumn ??= _tableau.PositionsByColumn();
        correction.Clear();
        foreach (int position in _positionsByColumn)
            correction.AppendUnlessZero(position, Residual(basic[position]).Value);
        _tableau.Factor.SolveTransposed(correction, negligible: 0);
    }

    /// <summary>Whether each entry has hardly changed, or was noise and has all but vanished.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasConverged(IndexedVector correction)
    {
        double largest = Vectors.MaxAbs(Entries);
        foreach (int k in correction.Nonzeros)
        {
            double change = Math.Abs(correction.Values[k]), entry = Math.Abs(Entries[_cost is null ? _tableau.Basic[k] : k]);
            bool hasVanished = Math.Min(change, entry) <= Vanishing * largest && change <= Close * largest;
            if (!(change <= Converged * entry || hasVanished))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Sums of data often lie midway between two doubles. The even one is taken whatever the correction's own error, so that a
    /// basis gives the same bits by whichever pivots it was reached.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Corrected(double entry, double change)
    {
        double sum = entry + change, lost = change - (sum - entry);
        return (BitConverter.DoubleToInt64Bits(sum) & 1) == 0 ? sum : sum + (lost * (1 + Midway));
    }

    /// <summary>Without bounds, only zero attracts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RemoveNoise(double[]? lower, double[]? upper)
    {
        double close = Close * Vectors.MaxAbs(Entries);
        double[]? refined = null;
        var pending = new Queue<int>();
        bool[] isPending = [];
        for (int k = 0; k < _tableau.Basic.Length; k++)
        {
            int e = _cost is null ? _tableau.Basic[k] : k;
            double entry = Entries[e], target = lower is null ? 0 : Nearest(entry, lower[e], upper![e]);
            if (entry == target || !(Math.Abs(entry - target) <= close))
                continue;
            if (refined is null)
            {
                refined = [.. Entries];
                isPending = new bool[_lines.Columns];
            }

            Entries[e] = target;
            Enqueue(e, pending, isPending);
        }

        while (pending.TryDequeue(out int line))
        {
            isPending[line] = false;
            CompensatedSum sum = Residual(line);
            double miss = _cost is null ? Math.Abs(sum.Value) : Tableau.WrongSign(_tableau.Status[line], sum.Value);
            if (miss > 0 && miss > Allowed(line, sum.Size))
                TakeBack(line, miss, refined!, pending, isPending);
        }
    }

    /// <summary>The nearest of the bounds and, if it lies between them, zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Nearest(double value, double lower, double upper)
    {
        double bound = value - lower <= upper - value ? lower : upper;
        return lower < 0 && upper > 0 && Math.Abs(value) < Math.Abs(value - bound) ? 0 : bound;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeBack(int line, double miss, double[] refined, Queue<int> pending, bool[] isPending)
    {
        int from = _lines.Start[line], to = _lines.Start[line + 1];
        double largest = 0;
        for (int p = from; p < to; p++)
            largest = Math.Max(largest, Change(p, refined));
        if (largest * (to - from) < Culprit * miss)
            return;
        for (int p = from; p < to; p++)
        {
            if (Change(p, refined) <= Culprit * largest)
                continue;
            Entries[_lines.Index[p]] = refined[_lines.Index[p]];
            Enqueue(_lines.Index[p], pending, isPending);
        }
    }

    private double Change(int p, double[] refined) => Math.Abs(_lines.Value[p] * (Entries[_lines.Index[p]] - refined[_lines.Index[p]]));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enqueue(int entry, Queue<int> pending, bool[] isPending)
    {
        for (int p = _linesOfEntry.Start[entry], end = _linesOfEntry.Start[entry + 1]; p < end; p++)
        {
            int line = _linesOfEntry.Index[p];
            if (!isPending[line])
                pending.Enqueue(line);
            isPending[line] = true;
        }
    }
}
