using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Ldl;

/// <summary>
/// Puts the matrix into the storage of its factor, a piece at a time, so that a piece is in the cache of the thread that eliminates
/// it.
/// </summary>
internal sealed unsafe class FactorLoader
{
    private readonly SymbolicFactor _symbolic;
    private readonly SparseMatrix _lower;

    // Where each entry of the matrix goes: from the start of L for a thin column, else from the start of its panel.
    private readonly int[] _offsets;

    // The thin columns' slots for each panel, and in the same order where they go.
    private readonly Buckets _slotsOf;
    private readonly int[] _slotOffsets;

    public FactorLoader(SymbolicFactor symbolic, SparseMatrix lower, ReadOnlySpan<(int Row, int Column)> slots)
    {
        (_symbolic, _lower) = (symbolic, lower);
        _offsets = GC.AllocateUninitializedArray<int>(lower.Nonzeros);
        _slotOffsets = GC.AllocateUninitializedArray<int>(slots.Length);
        for (int slot = 0; slot < slots.Length; slot++)
            _slotOffsets[slot] = symbolic.PanelOf[slots[slot].Column - symbolic.ThinCount];
        _slotsOf = new Buckets(_slotOffsets, slots.Length, symbolic.Panels.Length);

        var place = new int[symbolic.Order];
        for (int j = 0; j < symbolic.ThinCount; j++)
            Locate(new Panel(j, 1, symbolic.RowStart[j + 1] - symbolic.RowStart[j], symbolic.RowStart[j], 0), symbolic.RowStart[j], place);
        for (int p = 0, k = 0; p < symbolic.Panels.Length; p++)
        {
            Panel panel = symbolic.Panels[p];
            Locate(panel, 0, place);
            foreach (int slot in _slotsOf[p])
                _slotOffsets[k++] = place[slots[slot].Row] * panel.Stride + slots[slot].Column - panel.First;
        }
    }

    public void LoadThin(double* values, int first, int end)
    {
        new Span<double>(values + _symbolic.RowStart[first], _symbolic.RowStart[end] - _symbolic.RowStart[first]).Clear();
        AddColumns(values, first, end);
    }

    /// <summary>Takes in the updates of the thin columns too, which must be finished.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LoadPanel(double* values, int p)
    {
        ref readonly Panel panel = ref _symbolic.Panels[p];
        double* target = values + panel.ValueStart, slots = values + _symbolic.ValueCount;
        new Span<double>(target, checked(panel.Height * panel.Stride)).Clear();
        AddColumns(target, panel.First, panel.First + panel.Width);
        int[] slot = _slotsOf.Items, offset = _slotOffsets;
        for (int k = _slotsOf.Start[p], end = _slotsOf.Start[p + 1]; k < end; k++)
            target[offset[k]] += slots[slot[k]];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddColumns(double* target, int first, int end)
    {
        fixed (int* offset = _offsets)
        fixed (double* value = _lower.Value)
        {
            for (nint p = _lower.Start[first], last = _lower.Start[end]; p < last; p++)
                target[offset[p]] += value[p];
        }
    }

    private void Locate(in Panel panel, int origin, int[] place)
    {
        int[] rows = _symbolic.Rows, start = _lower.Start, index = _lower.Index;
        for (int i = 0; i < panel.Height; i++)
            place[rows[panel.RowStart + i]] = i;
        for (int j = 0; j < panel.Width; j++)
        {
            for (int p = start[panel.First + j], end = start[panel.First + j + 1]; p < end; p++)
            {
                int i = place[index[p]];
                if (i < j || i >= panel.Height || rows[panel.RowStart + i] != index[p])
                    throw new ArgumentException("The matrix has an entry outside the analysed lower triangle.");
                _offsets[p] = checked(origin + i * panel.Stride + j);
            }
        }
    }
}
