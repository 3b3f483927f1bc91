using System.Runtime.Intrinsics;

namespace Pipm.LinearAlgebra.Dense;

/// <summary>The operations on a vector, so that each kernel is written once and compiled for each width and precision.</summary>
internal unsafe interface IArithmetic<T, TVector>
    where T : unmanaged
    where TVector : unmanaged
{
    static abstract int Lanes { get; }

    /// <summary>Whether there are 32 registers, enough for a tile of eight rows rather than four.</summary>
    static abstract bool HasTallTiles { get; }

    static abstract TVector Load(T* source);

    static abstract void Store(T* target, TVector value);

    static abstract TVector Broadcast(T value);

    static abstract TVector Add(TVector a, TVector b);

    static abstract TVector Multiply(TVector a, TVector b);

    /// <summary>a · b + c, fused where the processor can.</summary>
    static abstract TVector MultiplyAdd(TVector a, TVector b, TVector c);

    /// <summary>What <see cref="Pick"/> needs for a lane.</summary>
    static abstract TVector Picker(int lane);

    /// <summary>One lane copied to all, where that lane is not a constant.</summary>
    static abstract TVector Pick(TVector value, TVector picker);

    /// <summary>The first 128 bits.</summary>
    static abstract Vector128<int> Lower(TVector value);
}

/// <summary>The further operations that LDLᵀ and the solves need, in double precision.</summary>
internal unsafe interface ISimd<TVector> : IArithmetic<double, TVector>
    where TVector : unmanaged
{
    /// <summary>One lane copied to all.</summary>
    static abstract TVector Spread(TVector value, long lane);

    static abstract double Sum(TVector value);

    /// <summary>A vector's worth of singles, as doubles.</summary>
    static abstract TVector Widen(float* source);

    /// <summary>
    /// Takes a vector at <paramref name="column"/> from each of Lanes rows, multiplies it by <paramref name="scale"/>,
    /// and writes the transpose of that square with <paramref name="stride"/> doubles between rows.
    /// </summary>
    static abstract void Transpose(double** rows, nint column, TVector scale, double* target, nint stride);
}
