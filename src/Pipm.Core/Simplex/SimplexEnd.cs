namespace Pipm.Simplex;

/// <summary>How pivoting to the tolerance ended.</summary>
internal enum SimplexEnd
{
    Optimal,

    /// <summary>Proved, by the multipliers in <see cref="SimplexSolver.Bound"/>.</summary>
    Infeasible,

    /// <summary>The optimum is worse than the cutoff, by the multipliers in <see cref="SimplexSolver.Bound"/>.</summary>
    CutOff,

    /// <summary>The limit of pivots or of work was reached.</summary>
    Limit,

    /// <summary>It met a ray, a tiny pivot or a singular basis, which <see cref="SimplexSolver.Finish"/> can judge.</summary>
    Undecided,
}
