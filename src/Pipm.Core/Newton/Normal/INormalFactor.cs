namespace Pipm.Newton.Normal;

/// <summary>A square root C of a positive definite matrix that follows the weights: C Cᵀ is the matrix.</summary>
internal interface INormalFactor
{
    /// <summary>The operations of an update over those of a solve with C and Cᵀ and a product with the matrix.</summary>
    double UpdateCost { get; }

    void Update();

    /// <summary>product = C Cᵀ v.</summary>
    void Multiply(double[] v, double[] product);

    /// <summary>v = C⁻¹ v.</summary>
    void SolveLower(double[] v);

    /// <summary>v = C⁻ᵀ v.</summary>
    void SolveUpper(double[] v);
}
