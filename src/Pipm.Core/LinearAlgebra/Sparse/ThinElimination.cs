using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse;

/// <summary>
/// Eliminates the thin columns. The address that each pair of a column's entries updates is found once,
/// so a factorization does no searching and no copying.
/// </summary>
internal sealed unsafe class ThinElimination
{
    // Pairs by which prefetching runs ahead: their targets are scattered over a factor that may not fit the cache.
    private const int Lead = 96;

    private readonly SymbolicFactor _symbolic;

    // Column by column, the lower triangle of the pairs (a, b) by rows: pair (a, b ≤ a) is number a (a + 1) / 2 + b.
    private readonly int[] _targets;

    public ThinElimination(SymbolicFactor symbolic)
    {
        _symbolic = symbolic;
        int[] below = symbolic.Supernodes.Below;
        int count = symbolic.ThinCount, longest = 0;
        var pairStart = new int[count + 1];
        for (int j = 0; j < count; j++)
        {
            pairStart[j + 1] = checked(pairStart[j] + below[j] * (below[j] + 1) / 2);
            longest = Math.Max(longest, below[j]);
        }

        _targets = new int[pairStart[count] + Lead];
        var places = new int[longest];
        for (int j = count - 1; j >= 0; j--)
        {
            int parent = symbolic.Supernodes.Parent[j];
            if (parent >= count)
                FindInPanels(j, pairStart[j], places);
            else if (parent >= 0)
                InheritFromParent(j, pairStart[j], parent, pairStart[parent], places);
        }
    }

    public void Factor(double* values, ref Pivots pivots)
    {
        fixed (int* start = _symbolic.RowStart, target = _targets)
            Eliminate(_symbolic.ThinCount, start, target, values, ref pivots);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Eliminate(int count, int* start, int* target, double* values, ref Pivots pivots)
    {
        for (int j = 0; j < count; j++)
        {
            double* column = values + start[j] + 1;
            double inverse = pivots.Accept(j, column[-1]);
            for (nint a = 0, below = start[j + 1] - start[j] - 1; a < below; a++, target += a)
            {
                double entry = column[a];
                column[a] = entry * inverse;
                Cache.Prefetch(values + target[Lead]);
                for (nint b = 0; b <= a; b++)
                    values[target[b]] -= entry * column[b];
            }
        }
    }

    /// <summary>A column's rows are among its parent's, so each pair is an entry or a pair of the parent.</summary>
    private void InheritFromParent(int column, int pair, int parent, int parentPairs, int[] places)
    {
        int[] rows = _symbolic.Rows, found = _targets;
        int first = _symbolic.RowStart[column] + 1, below = _symbolic.RowStart[column + 1] - first, parentStart = _symbolic.RowStart[parent];
        for (int a = 0, at = parentStart; a < below; a++)
        {
            while (rows[at] != rows[first + a])
                at++;
            int place = places[a] = at - parentStart - 1;
            found[pair++] = at;
            for (int b = 1, parentRow = parentPairs + place * (place + 1) / 2; b <= a; b++)
                found[pair++] = found[parentRow + places[b]];
        }
    }

    private void FindInPanels(int column, int pairs, int[] places)
    {
        int[] rows = _symbolic.Rows;
        int first = _symbolic.RowStart[column] + 1, below = _symbolic.RowStart[column + 1] - first;
        for (int b = 0, previous = -1; b < below; b++)
        {
            int owner = _symbolic.PanelOf[rows[first + b] - _symbolic.ThinCount];
            ref readonly Panel panel = ref _symbolic.Panels[owner];
            for (int a = b; a < below; a++)
            {
                if (owner != previous)
                    places[a] = PlaceIn(panel, rows, rows[first + a]);
                _targets[pairs + a * (a + 1) / 2 + b] = checked((int)(panel.ValueStart + (long)places[a] * panel.Stride + places[b]));
            }

            previous = owner;
        }
    }

    private static int PlaceIn(in Panel panel, int[] rows, int row)
    {
        if (row < panel.First + panel.Width)
            return row - panel.First;
        int low = panel.RowStart + panel.Width;
        for (int length = panel.Height - panel.Width; length > 1; length -= length >> 1)
            low += (length >> 1) & ((rows[low + (length >> 1)] - row - 1) >> 31);
        return low - panel.RowStart;
    }
}
