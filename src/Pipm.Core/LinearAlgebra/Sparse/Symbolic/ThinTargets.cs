using System.Numerics;
using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Sparse.Symbolic;

/// <summary>
/// The address that each pair of a thin column's entries updates. What a part of the thin columns owes to an entry of a
/// panel is summed in a slot of its own, after L. So the parts never meet, and their writes stay close together.
/// </summary>
internal sealed class ThinTargets
{
    /// <summary>Column by column, the lower triangle of the pairs (a, b) by rows: pair (a, b ≤ a) is number a (a + 1) / 2 + b.</summary>
    public readonly int[] Address;

    /// <summary>For each part its first pair, and its first slot.</summary>
    public readonly int[] PartPair, PartSlot;

    private readonly SymbolicFactor _symbolic;
    private readonly int[] _pairStart;
    private readonly (int Row, int Column)[] _entry;

    // A hash table of the present part's slots, each plus one. Those of earlier parts count as gaps.
    private int[] _table = [];
    private int _slots;

    public ThinTargets(SymbolicFactor symbolic)
    {
        _symbolic = symbolic;
        ThinParts parts = symbolic.ThinParts;
        int longest = 0;
        _pairStart = new int[symbolic.ThinCount + 1];
        for (int j = 0; j < symbolic.ThinCount; j++)
        {
            _pairStart[j + 1] = checked(_pairStart[j] + parts.PairsOf(j));
            longest = Math.Max(longest, symbolic.Supernodes.Below[j]);
        }

        _entry = GC.AllocateUninitializedArray<(int, int)>((int)parts.MostSlots);
        Address = GC.AllocateUninitializedArray<int>(_pairStart[^1]);
        (PartPair, PartSlot) = (new int[parts.Count + 1], new int[parts.Count + 1]);
        var places = new int[longest];
        for (int part = 1; part <= parts.Count; part++)
        {
            FindAddresses(parts.FirstColumn(part - 1), parts.FirstColumn(part), places);
            (PartPair[part], PartSlot[part]) = (_pairStart[parts.FirstColumn(part)], _slots);
        }
    }

    /// <summary>The entry of L that each slot stands for.</summary>
    public ReadOnlySpan<(int Row, int Column)> Slots => _entry.AsSpan(0, _slots);

    private void FindAddresses(int first, int end, int[] places)
    {
        int[] parent = _symbolic.Supernodes.Parent;
        int thin = _symbolic.ThinCount, firstSlot = _slots, owed = 0;
        for (int j = first; j < end; j++)
            owed += _symbolic.ThinParts.PairsOwed(j);
        long room = 2 * Math.Min(owed, _symbolic.ThinParts.PanelValues);
        if (_table.Length < room)
            _table = new int[BitOperations.RoundUpToPowerOf2((uint)room)];
        for (int j = end - 1; j >= first; j--)
        {
            if (parent[j] >= thin)
                FindSlots(j, firstSlot);
            else if (parent[j] >= 0)
                InheritFromParent(j, parent[j], places);
        }
    }

    /// <summary>A column's rows are among its parent's, so each pair is an entry or a pair of the parent.</summary>
    private void InheritFromParent(int column, int parent, int[] places)
    {
        int[] rows = _symbolic.Rows, found = Address;
        int first = _symbolic.RowStart[column] + 1;
        int below = _symbolic.RowStart[column + 1] - first;
        int parentStart = _symbolic.RowStart[parent];
        for (int a = 0, at = parentStart, pair = _pairStart[column], parentPairs = _pairStart[parent]; a < below; a++)
        {
            while (rows[at] != rows[first + a])
                at++;
            int place = places[a] = at - parentStart - 1;
            found[pair++] = at;
            for (int b = 1, parentRow = parentPairs + place * (place + 1) / 2; b <= a; b++)
                found[pair++] = found[parentRow + places[b]];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindSlots(int column, int firstSlot)
    {
        // The golden ratio's bits spread neighbouring keys.
        const ulong Scatter = 0x9E3779B97F4A7C15;
        ReadOnlySpan<int> rows = _symbolic.Rows.AsSpan((_symbolic.RowStart[column] + 1).._symbolic.RowStart[column + 1]);
        int[] table = _table;
        int shift = BitOperations.LeadingZeroCount((ulong)table.Length - 1), origin = checked((int)_symbolic.ValueCount);
        for (int a = 0, pair = _pairStart[column]; a < rows.Length; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                int at = (int)(((((ulong)rows[a] * Scatter) >> 32) + (ulong)rows[b]) * Scatter >> shift);
                while (table[at] > firstSlot && _entry[table[at] - 1] != (rows[a], rows[b]))
                    at = (at + 1) & (table.Length - 1);
                if (table[at] <= firstSlot)
                    (_entry[_slots], table[at]) = ((rows[a], rows[b]), ++_slots);
                Address[pair++] = checked(origin + table[at] - 1);
            }
        }
    }
}
