using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>The dense kernels at one vector width. Only the width in use is ever compiled.</summary>
internal abstract unsafe class DenseKernels
{
    /// <summary>The widest vector that this processor accelerates, in bits.</summary>
    public static int WidestBits => Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;

    /// <param name="vectorBits">128, 256 or 512, or 0 for the widest. A width that the processor lacks is emulated.</param>
    public static DenseKernels For(int vectorBits) => For<double>(vectorBits);

    /// <summary>The same, but the solves find a wide panel's rows below its diagonal block packed as singles.</summary>
    public static DenseKernels ForSingleRows(int vectorBits) => For<float>(vectorBits);

    public abstract void Update(in PanelUpdate update);

    /// <summary>Factors a wide panel, with Stride² doubles of work space.</summary>
    public abstract void Factor(in Panel panel, double* values, ref Pivots pivots, double* scratch);

    /// <summary>A wide panel's part of x := L⁻¹x.</summary>
    public abstract void Forward(in Panel panel, double* values, int* rows, double* x);

    /// <summary>A wide panel's part of x := L⁻ᵀx.</summary>
    public abstract void Backward(in Panel panel, double* values, int* rows, double* x);

    /// <summary>For some rows l below a wide panel's diagonal block: x[rows] −= l x[own] if forward, else x[own] −= lᵀx[rows].</summary>
    public abstract void Cross(in Panel panel, double* values, int firstRow, int* rows, int count, bool forward, double* x);

    private static DenseKernels For<TEntry>(int vectorBits)
        where TEntry : unmanaged => (vectorBits == 0 ? WidestBits : vectorBits) switch
        {
            512 => new At<Simd512, Vector512<double>, TEntry>(),
            256 => new At<Simd256, Vector256<double>, TEntry>(),
            128 => new At<Simd128, Vector128<double>, TEntry>(),
            _ => throw new ArgumentOutOfRangeException(nameof(vectorBits), vectorBits, "A vector has 128, 256 or 512 bits."),
        };

    private sealed class At<TSimd, TVector, TEntry> : DenseKernels
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
        where TEntry : unmanaged
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Update(in PanelUpdate update) => PanelUpdater<TSimd, TVector>.Apply(update);

        public override void Factor(in Panel panel, double* values, ref Pivots pivots, double* scratch) =>
            PanelFactor<TSimd, TVector>.Factor(panel, values, ref pivots, scratch);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Forward(in Panel panel, double* values, int* rows, double* x) =>
            PanelSolve<TSimd, TVector, TEntry>.Forward(panel, values, rows, x);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Backward(in Panel panel, double* values, int* rows, double* x) =>
            PanelSolve<TSimd, TVector, TEntry>.Backward(panel, values, rows, x);

        public override void Cross(in Panel panel, double* values, int firstRow, int* rows, int count, bool forward, double* x) =>
            PanelSolve<TSimd, TVector, TEntry>.Cross(panel, values, firstRow, rows, count, forward, x);
    }
}
