using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Simplex;

/// <summary>
/// The variables that the primal method prices. After a small change of costs most columns are far from entering, and leaving
/// them out shortens every pivot row. Their reduced costs mean nothing until the set is widened again.
/// </summary>
internal sealed class WorkingSet(Tableau tableau, CandidateList violated)
{
    /// <summary>Narrowing is due once the pivot rows have held this many entries a variable, so a short run never pays for it.</summary>
    private const double DueEntries = 0.5;

    /// <summary>A column stays if its reduced cost is within this many mean violations of entering.</summary>
    private const double Reach = 4;

    /// <summary>A set with more than this share of the variables saves less than the pivots that it causes.</summary>
    private const double MostShare = 0.7;

    /// <summary>The set and its rows. Their arrays are kept from one narrowing to the next.</summary>
    private int[] _kept = [];
    private SparseMatrix? _rows;

    private int _count;
    private long _entries;

    /// <summary>False while all are priced.</summary>
    public bool IsNarrowed { get; private set; }

    public ReadOnlySpan<int> Variables => _kept.AsSpan(0, _count);

    /// <summary>Counts the tableau's latest row, and narrows the set when that is due.</summary>
    public void NoteRow()
    {
        _entries += tableau.Row.Count;
        if (!IsNarrowed && _entries > DueEntries * tableau.Reduced.Length)
            Narrow();
    }

    public void Widen()
    {
        IsNarrowed = false;
        _entries = 0;
        tableau.PricedRows = tableau.Program.Matrix.ByRow;
    }

    /// <summary>The rows of the set's columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SparseMatrix RowsOf(SparseMatrix columns, ReadOnlySpan<int> kept)
    {
        int[] start = _rows?.Start ?? new int[columns.Rows + 2];
        Array.Clear(start);
        foreach (int j in kept)
        {
            for (int p = columns.Start[j], end = columns.Start[j + 1]; p < end; p++)
                start[columns.Index[p] + 2]++;
        }

        for (int i = 2; i < start.Length; i++)
            start[i] += start[i - 1];
        if (_rows is null || _rows.Index.Length < start[^1])
        {
            // A set that outgrows its first room may well grow again.
            int room = _rows is null ? start[^1] : columns.Nonzeros;
            (int[] indices, double[] values) = (GC.AllocateUninitializedArray<int>(room), GC.AllocateUninitializedArray<double>(room));
            _rows = new SparseMatrix(columns.Columns, columns.Rows, start, indices, values);
        }

        (int[] index, double[] value) = (_rows.Index, _rows.Value);
        foreach (int j in kept)
        {
            for (int p = columns.Start[j], end = columns.Start[j + 1]; p < end; p++)
            {
                int q = start[columns.Index[p] + 1]++;
                index[q] = j;
                value[q] = columns.Value[p];
            }
        }

        return _rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Narrow()
    {
        ScaledProgram program = tableau.Program;
        double least = -Reach * MeanViolation();
        int[] kept = _kept = _kept.Length > 0 ? _kept : GC.AllocateUninitializedArray<int>(program.Variables);
        int count = 0;
        for (int j = 0, columns = program.Columns; j < kept.Length; j++)
        {
            // Every slack that can move stays, since a repair of the basis may bring it in.
            kept[count] = j;
            count += !tableau.Data.IsFixed(j) & ((j >= columns) | (tableau.DualViolation(j) >= least)) ? 1 : 0;
        }

        tableau.Count(kept.Length);
        if (count > MostShare * kept.Length)
        {
            // Looking again costs as much as these rows did, so the next look waits longer.
            _entries = -4 * _entries;
            return;
        }

        (IsNarrowed, _count) = (true, count);
        tableau.PricedRows = RowsOf(program.Matrix.ByColumn, Variables);
        tableau.Count(2L * tableau.PricedRows.Nonzeros);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MeanViolation()
    {
        double sum = 0;
        int count = 0;
        for (int j = violated.Next(0); j >= 0; j = violated.Next(j + 1))
        {
            sum += tableau.DualViolation(j);
            count++;
        }

        return sum / Math.Max(count, 1);
    }
}
