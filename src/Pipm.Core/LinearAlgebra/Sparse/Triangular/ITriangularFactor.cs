namespace Pipm.LinearAlgebra.Sparse.Triangular;

/// <summary>A lower triangular C with C Cᵀ equal to the factored matrix, in the permuted numbering.</summary>
internal interface ITriangularFactor
{
    /// <summary>x := C⁻¹x.</summary>
    void SolveLower(double[] x);

    /// <summary>x := C⁻ᵀx.</summary>
    void SolveUpper(double[] x);

    /// <summary>x := C Cᵀ x.</summary>
    void Multiply(double[] x);

    /// <summary>The k-th pivot, Cₖₖ².</summary>
    double Pivot(int k);
}
