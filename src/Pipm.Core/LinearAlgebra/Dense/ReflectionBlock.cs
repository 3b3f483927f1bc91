namespace Pipm.LinearAlgebra.Dense;

/// <summary>Up to <see cref="Reflection.BlockWidth"/> reflections in compact WY form: together they map A to A + V S Vᵀ A.</summary>
internal unsafe struct ReflectionBlock(double* space)
{
    /// <summary>The doubles of space that a block needs.</summary>
    public const int Length = 2 * VectorsLength + 2 * SquareLength + Reflection.BlockWidth;

    private const int VectorsLength = (Reflection.MaxRows + Panel.Line) * Reflection.BlockWidth;
    private const int SquareLength = Reflection.BlockWidth * Reflection.BlockWidth;

    /// <summary>V by rows, one column to a reflection; unused columns are zero.</summary>
    public readonly double* Vectors = space;

    /// <summary>Vᵀ by rows, <see cref="Reflection.MaxRows"/> apart.</summary>
    public readonly double* Transposed = space + VectorsLength;

    /// <summary>The lower triangular S.</summary>
    public readonly double* Coupling = space + 2 * VectorsLength;

    /// <summary>VᵀV.</summary>
    public readonly double* Gram = space + 2 * VectorsLength + SquareLength;

    public readonly double* Tau = space + 2 * VectorsLength + 2 * SquareLength;

    /// <summary>The rows of A, padded to whole vectors.</summary>
    public double** Rows;

    public int Count;
}
