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

        double* target = values + panel.ValueStart;
        for (nint i = 0, width = panel.Width, stride = panel.Stride; i < panel.Height; i++, target += stride)
        {
            nint j = 0, place = places[i], end = Math.Min(i, width);
            for (; j + 4 <= end; j += 4)
            {
                var entries = Vector256.Create(
                    Real.ToDouble(own[j][place]), Real.ToDouble(own[j + 1][place]),
                    Real.ToDouble(own[j + 2][place]), Real.ToDouble(own[j + 3][place]));
                (entries * Vector256.Load(scale + j)).Store(target + j);
            }

            for (; j < end; j++)
                target[j] = Real.ToDouble(own[j][place]) * scale[j];
            for (; j < stride; j++)
                target[j] = 0;
        }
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
