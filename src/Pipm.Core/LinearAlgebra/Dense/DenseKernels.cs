using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>The dense kernels at one vector width. Only the width in use is ever compiled.</summary>
internal abstract unsafe class DenseKernels
{
    /// <summary>The widest vector that this processor accelerates, in bits.</summary>
    public static int WidestBits => Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;

    /// <param name="vectorBits">128, 256 or 512, or 0 for the widest. A width that the processor lacks is emulated.</param>
    public static DenseKernels For(int vectorBits) => (vectorBits == 0 ? WidestBits : vectorBits) switch
    {
        512 => new At<Simd512, Vector512<double>>(),
        256 => new At<Simd256, Vector256<double>>(),
        128 => new At<Simd128, Vector128<double>>(),
        _ => throw new ArgumentOutOfRangeException(nameof(vectorBits), vectorBits, "A vector has 128, 256 or 512 bits."),
    };

    public abstract void Update(in PanelUpdate update);

    /// <summary>Factors a wide panel, with Stride² doubles of work space.</summary>
    public abstract void Factor(in Panel panel, double* values, ref Pivots pivots, double* scratch);

    /// <summary>A wide panel's part of x := L⁻¹x, and the same for y unless it is null.</summary>
    public abstract void Forward(in Panel panel, double* values, int* rows, double* x, double* y);

    /// <summary>A wide panel's part of x := L⁻ᵀx, and the same for y unless it is null.</summary>
    public abstract void Backward(in Panel panel, double* values, int* rows, double* x, double* y);

    /// <summary>For some rows l below a wide panel's diagonal block: x[rows] −= l x[own] if forward, else x[own] −= lᵀx[rows].</summary>
    public abstract void Cross(in Panel panel, double* l, int* rows, int count, bool forward, double* x, double* y);

    private sealed class At<TSimd, TVector> : DenseKernels
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Update(in PanelUpdate update) => PanelUpdater<TSimd, TVector>.Apply(update);

        public override void Factor(in Panel panel, double* values, ref Pivots pivots, double* scratch) =>
            PanelFactor<TSimd, TVector>.Factor(panel, values, ref pivots, scratch);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Forward(in Panel panel, double* values, int* rows, double* x, double* y)
        {
            if (y == null)
                PanelSolve<TSimd, TVector, One>.Forward(panel, values, rows, x, y);
            else
                PanelSolve<TSimd, TVector, Two>.Forward(panel, values, rows, x, y);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Backward(in Panel panel, double* values, int* rows, double* x, double* y)
        {
            if (y == null)
                PanelSolve<TSimd, TVector, One>.Backward(panel, values, rows, x, y);
            else
                PanelSolve<TSimd, TVector, Two>.Backward(panel, values, rows, x, y);
        }

        public override void Cross(in Panel panel, double* l, int* rows, int count, bool forward, double* x, double* y)
        {
            if (y == null)
                PanelSolve<TSimd, TVector, One>.Cross(panel, l, rows, count, forward, x, y);
            else
                PanelSolve<TSimd, TVector, Two>.Cross(panel, l, rows, count, forward, x, y);
        }
    }
}
