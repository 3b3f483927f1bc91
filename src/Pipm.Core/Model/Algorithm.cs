namespace Pipm;

/// <summary>The linear algebra of a solve: three switches that make eight algorithms.</summary>
[Flags]
public enum Algorithm
{
    /// <summary>A direct solve with a sparse LDLᵀ factor.</summary>
    Basic = 0,

    /// <summary>The normal equations are multiplied by (AAᵀ)⁻¹.</summary>
    Precondition = 1,

    /// <summary>The factor comes from a QR factorization of D Aᵀ.</summary>
    Qr = 2,

    /// <summary>The normal equations are solved by conjugate gradients.</summary>
    Cg = 4,
}
