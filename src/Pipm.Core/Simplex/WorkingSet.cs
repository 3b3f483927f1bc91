using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Simplex;

/// <summary>
/// The variables that the primal method prices. After a small change of costs most columns are far from entering, and leaving
/// them out shortens every pivot row. Their reduced costs mean nothing until the set is widened again.
/// </summary>
internal sealed class WorkingSet(Tableau tableau)
{
    /// <summary>Narrowing is due once the pivot rows have held this many entries a variable, so a short run never pays for it.</summary>
    private const double DueEntries = 0.5;

    /// <summary>A column stays if its reduced cost is within this many mean violations of entering.</summary>
    private const double Reach = 4;

    /// <summary>A set with more than this share of the variables saves less than the pivots that it causes.</summary>
    private const double MostShare = 0.7;

    private long _entries;

    /// <summary>Null while all are priced.</summary>
    public int[]? Variables { get; private set; }

    /// <summary>Counts the tableau's latest row, and narrows the set when that is due.</summary>
    public void NoteRow()
    {
        _entries += tableau.Row.Count;
        if (Variables is null && _entries > DueEntries * tableau.Reduced.Length)
            Narrow();
    }

    public void Widen()
    {
        Variables = null;
        _entries = 0;
        tableau.PricedRows = tableau.Program.Matrix.ByRow;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SparseMatrix KeptEntries(SparseMatrix rows, byte[] isKept, int entries)
    {
        int[] start = new int[rows.Columns + 1], index = GC.AllocateUninitializedArray<int>(entries + 1);
        double[] value = GC.AllocateUninitializedArray<double>(entries + 1);
        for (int i = 0, count = 0; i < rows.Columns; i++)
        {
            for (int p = rows.Start[i], end = rows.Start[i + 1]; p < end; p++)
            {
                index[count] = rows.Index[p];
                value[count] = rows.Value[p];
                count += isKept[rows.Index[p]];
            }

            start[i + 1] = count;
        }

        return new SparseMatrix(rows.Rows, rows.Columns, start, index, value);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Narrow()
    {
        ScaledProgram program = tableau.Program;
        double least = -Reach * MeanViolation();
        var isKept = new byte[program.Variables];
        List<int> kept = [];
        int entries = 0;
        for (int j = 0; j < isKept.Length; j++)
        {
            // Every slack stays, since a repair of the basis may bring it in.
            if (j < program.Columns && (tableau.Status[j] == BasisStatus.Fixed || tableau.DualViolation(j) < least))
                continue;
            isKept[j] = 1;
            kept.Add(j);
            entries += program.Matrix.ByColumn.CountIn(j);
        }

        tableau.Count(2L * isKept.Length);
        if (kept.Count > MostShare * isKept.Length)
        {
            // Looking again costs as much as these rows did, so the next look waits longer.
            _entries = -4 * _entries;
            return;
        }

        Variables = [.. kept];
        tableau.PricedRows = KeptEntries(program.Matrix.ByRow, isKept, entries);
        tableau.Count(program.Matrix.ByRow.Nonzeros);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MeanViolation()
    {
        double sum = 0;
        int count = 0;
        for (int j = 0; j < tableau.Reduced.Length; j++)
        {
            double violation = tableau.DualViolation(j);
            sum += violation > Tableau.Tolerance ? violation : 0;
            count += violation > Tableau.Tolerance ? 1 : 0;
        }

        return sum / Math.Max(count, 1);
    }
}
