namespace Pipm.LinearAlgebra.Dense;

/// <summary>Some reflections in compact WY form: together they map A to A + V S Vᵀ A.</summary>
/// <param name="width">How many.</param>
internal unsafe struct ReflectionBlock<T>(T* space, int width)
    where T : unmanaged
{
    /// <summary>V by rows, one column to a reflection; unused columns are zero.</summary>
    public readonly T* Vectors = space;

    /// <summary>Vᵀ by rows, <see cref="Reflection.MaxRows"/> apart.</summary>
    public readonly T* Transposed = space + PaddedRows * width;

    /// <summary>The lower triangular S.</summary>
    public readonly T* Coupling = space + 2 * PaddedRows * width;

    /// <summary>VᵀV.</summary>
    public readonly T* Gram = space + (2 * PaddedRows + width) * width;

    public readonly T* Tau = space + 2 * (PaddedRows + width) * width;

    /// <summary>The rows of A, padded to whole vectors.</summary>
    public T** Rows;

    public int Count;

    private const int PaddedRows = Reflection.MaxRows + Panel.Line;

    /// <summary>The entries of space that a block needs.</summary>
    public static int Length(int width) => (2 * (PaddedRows + width) + 1) * width;
}
