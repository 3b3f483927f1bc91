namespace Pipm.Simplex;

/// <summary>Why a run of primal or dual pivots ended.</summary>
internal enum PhaseEnd
{
    /// <summary>Nothing is violated, for the costs and bounds as they were shifted.</summary>
    Optimal,

    /// <summary>Nothing blocks the step: the primal method has found a ray, the dual method a certificate.</summary>
    Unblocked,

    /// <summary>Only a tiny pivot blocks it, which would leave a basis close to singular.</summary>
    BarelyBlocked,

    /// <summary>The duals prove that the optimum is worse than the cutoff.</summary>
    CutOff,

    /// <summary>A row of B⁻¹, as it stands, proves that no point keeps the limits.</summary>
    Infeasible,

    OutOfWork,

    /// <summary>The bases keep turning out singular.</summary>
    Stalled,
}
