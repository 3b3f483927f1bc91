using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.Model.Quadratics;

/// <summary>
/// F with FᵀF = S and as many rows as S has rank, for a positive semidefinite S with a unit diagonal.
/// </summary>
/// <remarks>
/// When S is singular, the columns that a fill-reducing order takes first may be nearly dependent, and would magnify rounding until
/// it looked like rank or like negative curvature. If they do, a round eliminates only columns whose submatrix has no small
/// eigenvalue, and delays the others. Their Schur complement is the matrix of the next round, until what is left is rounding.
/// </remarks>
internal sealed class SemidefiniteCholesky
{
    // The least eigenvalue of a round's pivot block, as a share of the largest diagonal entry. Rounding grows by up to its inverse.
    // The first round asks for little, since every delayed column adds fill; the later ones are small and can be strict.
    private const double FirstThreshold = 1e-3, LaterThreshold = 0.25;

    // A remainder so full has no sparsity to keep, and free choice of pivots finishes it in one round.
    private const double DenseShare = 0.125;

    // A pivot whose rounding error is under this share of it is no zero in disguise.
    private const double PivotAccuracy = 1e-4;

    // With so many random vectors, an estimate is a hundred times too small once in some thousands.
    private const int Probes = 4;

    private const double UnitRounding = 2.2e-16;

    // The rounding in a pivot that should be zero, for each square root of the order: some hundreds of units in the last place.
    private const double PivotNoise = 1e-13;

    // The columns of F have length 1, so such an entry is what cancellation left of a zero.
    private const double NegligibleEntry = 1e-15;

    private readonly EntryList _entries = new();
    private readonly List<int> _pivots = [];
    private readonly double _noise;
    private readonly double[] _buffer;
    private readonly CancellationToken _cancellation;

    /// <param name="shift">What to add to the diagonal first; null for nothing.</param>
    public SemidefiniteCholesky(SparseMatrix matrix, SymbolicFactor symbolic, double[]? shift, CancellationToken cancellation)
    {
        int order = matrix.Columns;
        _noise = PivotNoise * Math.Sqrt(order);
        _buffer = new double[order];
        _cancellation = cancellation;
        using var team = new WorkerTeam(1);
        var rest = new Remainder(shift is null ? matrix : Shifted(matrix, shift), [.. Enumerable.Range(0, order)], LargestDiagonal: 1);
        var ldl = new ShiftedLdl(rest.Matrix, symbolic, team);
        ldl.Factor(null, Filled(order, _noise), cancellation);
        bool isAccurate = IsAccurate(ldl, order);
        if (!isAccurate)
            FactorWithDelays(ldl, order, FirstThreshold);
        while (AddRows(ldl, rest, symbolic.Permutation, isLast: isAccurate) is { } next)
        {
            rest = next;
            if (rest.Matrix.Nonzeros >= DenseShare * rest.Columns.Length * rest.Columns.Length)
            {
                AddDenseRows(rest);
                break;
            }

            symbolic = ShiftedLdl.Analyze(rest.Matrix, cancellation);
            ldl = new ShiftedLdl(rest.Matrix, symbolic, team);
            FactorWithDelays(ldl, symbolic.Order, LaterThreshold * rest.LargestDiagonal);
        }

        Factor = _entries.ToMatrix(_pivots.Count, order);
    }

    public SparseMatrix Factor { get; }

    /// <summary>For each row of F, a column in which no later row has an entry.</summary>
    public int[] Pivots => [.. _pivots];

    private static SparseMatrix Shifted(SparseMatrix matrix, double[] shift)
    {
        double[] value = [.. matrix.Value];
        for (int j = 0; j < shift.Length; j++)
            value[matrix.PlaceOf(j, j)] += shift[j];
        return new SparseMatrix(matrix.Rows, matrix.Columns, matrix.Start, matrix.Index, value);
    }

    private static double[] Filled(int count, double value) => [.. Enumerable.Repeat(value, count)];

    /// <summary>Rounding in pivot k grows with the squared length of row k of L⁻¹, which products with random vectors estimate.</summary>
    private bool IsAccurate(ShiftedLdl ldl, int order)
    {
        var random = new Random(0);
        double[] probe = new double[order], relativeError = new double[order];
        for (int trial = 0; trial < Probes; trial++)
        {
            for (int k = 0; k < order; k++)
                probe[k] = Math.Sqrt(12) * (random.NextDouble() - 0.5);
            ldl.SolveLower(probe);
            for (int k = 0; k < order; k++)
                relativeError[k] += UnitRounding * probe[k] * probe[k] / Probes;
        }

        return Enumerable.Range(0, order).All(k => relativeError[k] <= (ldl.IsSkipped(k) ? _noise / ldl.Pivot(k) : PivotAccuracy));
    }

    /// <summary>The columns whose pivots stay positive under a lowered diagonal form a block with no eigenvalue below that.</summary>
    private void FactorWithDelays(ShiftedLdl ldl, int order, double leastEigenvalue)
    {
        ldl.Factor(Filled(order, -leastEigenvalue), Filled(order, Math.Max(_noise - leastEigenvalue, 0)), _cancellation);
        ldl.Factor(null, [.. Enumerable.Range(0, order).Select(k => ldl.IsSkipped(k) ? double.PositiveInfinity : 0)], _cancellation);
    }

    /// <summary>Adds the rows of one round to F, and returns what is left, or null when that is rounding.</summary>
    private Remainder? AddRows(ShiftedLdl ldl, Remainder rest, int[] permutation, bool isLast)
    {
        int[] columns = Array.ConvertAll(permutation, node => rest.Columns[node]);
        int[] skipped = [.. Enumerable.Range(0, columns.Length).Where(ldl.IsSkipped)];
        int firstRow = _pivots.Count;
        SparseMatrix ofSkipped = AddPivotRows(ldl, columns, skipped);
        for (int s = 0; s < skipped.Length; s++)
        {
            for (int p = ofSkipped.Start[s]; p < ofSkipped.Start[s + 1]; p++)
                _entries.Add(firstRow + ofSkipped.Index[p], columns[skipped[s]], ofSkipped.Value[p]);
        }

        if (isLast)
            return null;
        int[] nodes = Array.ConvertAll(skipped, k => permutation[k]);
        SparseMatrix complement = SchurComplement.Of(rest.Matrix, nodes, ofSkipped, NegligibleEntry, _cancellation);
        double largest = QuadraticForm.DiagonalOf(complement, 1).DefaultIfEmpty().Max();
        return largest > _noise ? new Remainder(complement, Array.ConvertAll(skipped, k => columns[k]), largest) : null;
    }

    private void AddDenseRows(Remainder rest)
    {
        foreach ((int pivot, double[] row) in PivotedCholesky.Rows(rest.Matrix, _noise, _cancellation))
        {
            for (int j = 0; j < row.Length; j++)
            {
                if (Math.Abs(row[j]) > NegligibleEntry)
                    _entries.Add(_pivots.Count, rest.Columns[j], row[j]);
            }

            _pivots.Add(rest.Columns[pivot]);
        }
    }

    private static bool HasEntryAbove(ReadOnlySpan<double> entries, double limit)
    {
        foreach (double entry in entries)
        {
            if (Math.Abs(entry) > limit)
                return true;
        }

        return false;
    }

    /// <summary>Adds the rows of √D Lᵀ to F, but for their entries in the skipped columns, which it returns.</summary>
    private SparseMatrix AddPivotRows(ShiftedLdl ldl, int[] columns, int[] skipped)
    {
        var ofSkipped = new EntryList();
        var rowOf = new int[columns.Length];
        int firstRow = _pivots.Count;
        for (int k = 0; k < columns.Length; k++)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (ldl.IsSkipped(k))
                continue;
            ReadOnlySpan<int> rows = ldl.RowsBelow(k);
            Span<double> multipliers = ldl.EntriesBelow(k, _buffer);
            double root = Math.Sqrt(ldl.Pivot(k));
            rowOf[k] = _pivots.Count - firstRow;
            _entries.Add(_pivots.Count, columns[k], root);
            for (int i = 0; i < rows.Length; i++)
            {
                double entry = root * multipliers[i];
                if (Math.Abs(entry) <= NegligibleEntry)
                    continue;
                if (ldl.IsSkipped(rows[i]))
                    ofSkipped.Add(rowOf[k], Array.BinarySearch(skipped, rows[i]), entry);
                else
                    _entries.Add(_pivots.Count, columns[rows[i]], entry);
            }

            _pivots.Add(columns[k]);
        }

        var work = new double[columns.Length];
        for (int s = 0; s < skipped.Length; s++)
        {
            foreach ((int pivot, double entry) in LaterEntries(ldl, skipped[s], work))
                ofSkipped.Add(rowOf[pivot], s, entry);
        }

        return ofSkipped.ToMatrix(_pivots.Count - firstRow, skipped.Length);
    }

    /// <summary>A skipped column's entries in the rows of later pivots, by substitution along its path in the elimination tree.</summary>
    /// <param name="work">Zeros, and left so.</param>
    private List<(int Pivot, double Entry)> LaterEntries(ShiftedLdl ldl, int column, double[] work)
    {
        var entries = new List<(int, double)>();
        if (!HasEntryAbove(ldl.EntriesBelow(column, _buffer), _noise / ldl.Pivot(column)))
            return entries;

        int last = AddColumn(ldl, column, ldl.Pivot(column), work);
        for (int k = column; k < last;)
        {
            _cancellation.ThrowIfCancellationRequested();
            k = ldl.RowsBelow(k)[0];
            double left = work[k], entry = left / Math.Sqrt(ldl.Pivot(k));
            work[k] = 0;
            if (ldl.IsSkipped(k) || Math.Abs(entry) <= NegligibleEntry)
                continue;
            entries.Add((k, entry));
            last = Math.Max(last, AddColumn(ldl, k, -left, work));
        }

        return entries;
    }

    /// <summary>Adds a multiple of a column of L below its diagonal, and returns the last row that it reaches.</summary>
    private int AddColumn(ShiftedLdl ldl, int column, double multiple, double[] work)
    {
        ReadOnlySpan<int> rows = ldl.RowsBelow(column);
        Span<double> entries = ldl.EntriesBelow(column, _buffer);
        for (int i = 0; i < rows.Length; i++)
            work[rows[i]] += multiple * entries[i];
        return rows.IsEmpty ? column : rows[^1];
    }

    /// <param name="Columns">The column of S that each of the matrix's stands for.</param>
    private sealed record Remainder(SparseMatrix Matrix, int[] Columns, double LargestDiagonal);
}
