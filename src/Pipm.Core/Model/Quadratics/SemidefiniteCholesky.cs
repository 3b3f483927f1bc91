using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.Model.Quadratics;

/// <summary>
/// F with FᵀF = S and as many rows as S has rank, for a positive semidefinite S with a unit diagonal.
/// </summary>
/// <remarks>
/// A small pivot with large multipliers would magnify rounding until it looked like rank, or like negative curvature. So each round
/// eliminates, in a fill-reducing order, the pivots that are safe, and delays the others. Their Schur complement, whose diagonal is
/// at most a hundredth of the last one's, is the matrix of the next round. What is left at the end is rounding.
/// </remarks>
internal sealed class SemidefiniteCholesky
{
    // As in threshold pivoting for LU. A pivot of at least 1 / 10² of the largest diagonal entry cannot exceed it.
    private const double LargestMultiplier = 10;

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
        while (Eliminate(rest, symbolic, team) is { } next)
        {
            rest = next;
            symbolic = ShiftedLdl.Analyze(rest.Matrix, cancellation);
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
            value[Array.BinarySearch(matrix.Index, matrix.Start[j], matrix.CountIn(j), j)] += shift[j];
        return new SparseMatrix(matrix.Rows, matrix.Columns, matrix.Start, matrix.Index, value);
    }

    /// <summary>Adds the rows of one round to F, and returns what is left, or null when that is rounding.</summary>
    private Remainder? Eliminate(Remainder rest, SymbolicFactor symbolic, WorkerTeam team)
    {
        var ldl = new ShiftedLdl(rest.Matrix, symbolic, team);
        var floor = new double[symbolic.Order];
        Array.Fill(floor, _noise);
        ldl.Factor(null, floor, _cancellation);
        bool delays = RaiseFloors(ldl, floor, rest.LargestDiagonal / (LargestMultiplier * LargestMultiplier));
        if (delays)
            ldl.Factor(null, floor, _cancellation);

        int[] columns = Array.ConvertAll(symbolic.Permutation, node => rest.Columns[node]);
        int[] skipped = [.. Enumerable.Range(0, symbolic.Order).Where(ldl.IsSkipped)];
        int firstRow = _pivots.Count;
        SparseMatrix ofSkipped = AddPivotRows(ldl, columns, skipped);
        for (int s = 0; s < skipped.Length; s++)
        {
            for (int p = ofSkipped.Start[s]; p < ofSkipped.Start[s + 1]; p++)
                _entries.Add(firstRow + ofSkipped.Index[p], columns[skipped[s]], ofSkipped.Value[p]);
        }

        return delays ? SchurComplement(rest, Array.ConvertAll(skipped, k => symbolic.Permutation[k]), ofSkipped) : null;
    }

    /// <summary>Asks for a safe pivot in each column with a large multiplier, and in all that a delay of it would change.</summary>
    private bool RaiseFloors(ShiftedLdl ldl, double[] floor, double safePivot)
    {
        bool raised = false;
        for (int k = 0; k < floor.Length && safePivot > _noise; k++)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (floor[k] < safePivot && !HasEntryAbove(ldl.EntriesBelow(k, _buffer), LargestMultiplier))
                continue;
            raised = true;
            floor[k] = safePivot;
            if (ldl.RowsBelow(k) is [int parent, ..])
                floor[parent] = safePivot;
        }

        return raised;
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

    /// <summary>The skipped nodes' part of the matrix, less what their columns of F account for.</summary>
    private Remainder? SchurComplement(Remainder rest, int[] nodes, SparseMatrix ofSkipped)
    {
        var place = new int[rest.Columns.Length];
        Array.Fill(place, -1);
        for (int s = 0; s < nodes.Length; s++)
            place[nodes[s]] = s;

        SparseMatrix matrix = rest.Matrix, byRow = ofSkipped.Transpose();
        var complement = new EntryList();
        var sum = new double[nodes.Length];
        var touched = new List<int>();
        double largest = 0;
        void Add(int t, double term)
        {
            if (sum[t] == 0)
                touched.Add(t);
            sum[t] += term;
        }

        for (int s = 0; s < nodes.Length; s++)
        {
            _cancellation.ThrowIfCancellationRequested();
            for (int p = matrix.Start[nodes[s]]; p < matrix.Start[nodes[s] + 1]; p++)
            {
                if (place[matrix.Index[p]] is int t and >= 0 && t <= s)
                    Add(t, matrix.Value[p]);
            }

            for (int p = ofSkipped.Start[s]; p < ofSkipped.Start[s + 1]; p++)
            {
                int row = ofSkipped.Index[p];
                for (int q = byRow.Start[row]; q < byRow.Start[row + 1] && byRow.Index[q] <= s; q++)
                    Add(byRow.Index[q], -ofSkipped.Value[p] * byRow.Value[q]);
            }

            largest = Math.Max(largest, sum[s]);
            foreach (int t in touched)
            {
                if (Math.Abs(sum[t]) > NegligibleEntry)
                {
                    complement.Add(t, s, sum[t]);
                    if (t != s)
                        complement.Add(s, t, sum[t]);
                }

                sum[t] = 0;
            }

            touched.Clear();
        }

        int[] columns = Array.ConvertAll(nodes, node => rest.Columns[node]);
        return largest > _noise ? new Remainder(complement.ToMatrix(nodes.Length, nodes.Length), columns, largest) : null;
    }

    /// <param name="Columns">The column of S that each of the matrix's stands for.</param>
    private sealed record Remainder(SparseMatrix Matrix, int[] Columns, double LargestDiagonal);
}
