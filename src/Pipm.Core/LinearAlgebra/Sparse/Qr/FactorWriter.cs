using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>Moves the pivot rows of a front into the storage of L and D. Until then D holds the squares that they start from.</summary>
[SkipLocalsInit]
internal readonly unsafe struct FactorWriter(
    SymbolicFactor symbolic, FrontPlan plan, bool[]? isOptional, double* values, double* pivots, double* inverses)
{
    // Smaller pivots have no finite inverse.
    private const double ZeroPivot = 1e-290;

    /// <summary>Writes the diagonal's rows of a front. Those that are not optional begin its triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartPivots<T>(int front, in Triangle<T> triangle)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        int[] first = symbolic.Supernodes.First;
        int k = 0;
        foreach (int s in plan.Members[front])
        {
            for (int j = first[s]; j < first[s + 1]; j++, k++)
            {
                triangle.Slot(k)[k] = Real.From<T>(Math.Sqrt(pivots[j]));
                triangle.Rows[k] = isOptional?[j] == true ? null : triangle.Slot(k);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write<T>(int front, T** triangle)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        int[] first = symbolic.Supernodes.First, rowStart = symbolic.RowStart;
        int thin = symbolic.ThinCount;
        fixed (int* places = plan.FactorPlaces)
        {
            foreach (int s in plan.Members[front])
            {
                if (s >= thin)
                {
                    for (int p = symbolic.PanelOf[first[s] - thin]; p <= symbolic.PanelOf[first[s + 1] - 1 - thin]; p++)
                        WritePanel(symbolic.Panels[p], triangle, places);
                    continue;
                }

                int k = places[rowStart[s]];
                T* row = triangle[k];
                double scale = WritePivot(s, Real.ToDouble(row[k]));
                for (nint p = rowStart[s] + 1, end = rowStart[s + 1]; p < end; p++)
                    values[p] = Real.ToDouble(row[places[p]]) * scale;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WritePanel<T>(in Panel panel, T** triangle, int* places)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        double* scale = stackalloc double[Panel.MaxWidth];
        places += panel.RowStart;
        T** own = triangle + places[0];
        for (int j = 0; j < panel.Width; j++)
            scale[j] = WritePivot(panel.First + j, Real.ToDouble(own[j][places[j]]));

        // Below the diagonal block, a wide panel's entries keep the precision that they were computed in.
        double* target = values + panel.ValueStart;
        int inDouble = panel.IsNarrow ? panel.Height : panel.Width;
        for (nint i = 0; i < inDouble; i++, target += panel.Stride)
            WriteRow(own, places[i], scale, Math.Min(i, panel.Width), panel.Stride, target);
        for (nint i = inDouble; i < panel.Height; i++)
            WriteRow(own, places[i], scale, panel.Width, panel.Stride, (T*)target + ((i - inDouble) * panel.Stride));
    }

    /// <summary>A row of L is a column of the pivot rows, scaled and padded with zeros.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteRow<T, TEntry>(T** own, nint place, double* scale, nint count, nint stride, TEntry* target)
        where T : unmanaged, IFloatingPointIeee754<T>
        where TEntry : unmanaged, IFloatingPointIeee754<TEntry>
    {
        nint j = 0;
        for (; j + 4 <= count; j += 4)
        {
            Vector256<double> entries = Vector256.Load(scale + j) * Vector256.Create(
                Real.ToDouble(own[j][place]), Real.ToDouble(own[j + 1][place]),
                Real.ToDouble(own[j + 2][place]), Real.ToDouble(own[j + 3][place]));
            if (typeof(TEntry) == typeof(float))
                Vector256.Narrow(entries, entries).GetLower().Store((float*)target + j);
            else
                entries.Store((double*)target + j);
        }

        for (; j < count; j++)
            target[j] = Real.From<TEntry>(Real.ToDouble(own[j][place]) * scale[j]);
        for (; j < stride; j++)
            target[j] = TEntry.Zero;
    }

    /// <summary>Records the square of a diagonal entry of R, and returns the entry's inverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double WritePivot(int column, double entry)
    {
        pivots[column] = entry * entry;
        double inverse = entry * entry < ZeroPivot ? 0 : 1 / entry;
        inverses[column] = inverse * inverse;
        return inverse;
    }
}
