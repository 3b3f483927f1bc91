using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Triangular;

/// <summary>The panels' part of one triangular solve, for the right-hand side X.</summary>
internal unsafe struct PanelSweep
{
    // Doubles by which prefetching runs ahead of small panels, whose own loops are too short for it.
    private const int Lead = 2048;

    public DenseKernels Kernels;
    public double* Values, X;
    public int* Rows;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Forward(ReadOnlySpan<Panel> panels)
    {
        foreach (ref readonly Panel panel in panels)
        {
            PrefetchAfter(panel);
            if (panel.IsNarrow)
                NarrowPanel.Forward(panel, Values + panel.ValueStart, Rows + panel.RowStart, X);
            else
                Kernels.Forward(panel, Values + panel.ValueStart, Rows + panel.RowStart, X);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Backward(ReadOnlySpan<Panel> panels)
    {
        for (int p = panels.Length - 1; p >= 0; p--)
        {
            ref readonly Panel panel = ref panels[p];
            if (panel.IsNarrow)
                NarrowPanel.Backward(panel, Values + panel.ValueStart, Rows + panel.RowStart, X);
            else
                Kernels.Backward(panel, Values + panel.ValueStart, Rows + panel.RowStart, X);
        }
    }

    /// <summary>The part of the forward or the backward sweep that uses the rows of one link.</summary>
    public readonly void Cross(in Panel source, in PanelLink link, bool forward)
    {
        int* rows = Rows + source.RowStart + link.FirstRow;
        if (!source.IsNarrow)
        {
            Kernels.Cross(source, Values + source.ValueStart, link.FirstRow, rows, link.Count, forward, X);
            return;
        }

        double* l = Values + source.ValueStart + (long)link.FirstRow * source.Stride;
        NarrowPanel.Cross(source, l, rows, link.Count, forward, X);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void PrefetchAfter(in Panel panel)
    {
        long length = (long)panel.Height * panel.Stride;
        for (double* at = Values + panel.ValueStart + Lead, end = at + (length <= Lead ? length : 0); at < end; at += Panel.Line)
            Cache.Prefetch(at);
    }
}
