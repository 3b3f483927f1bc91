using Pipm.Model;

namespace Pipm.Simplex;

/// <summary>How a run of the simplex method ended.</summary>
/// <param name="Status">Optimal, Infeasible, Unbounded, IterationLimit when the work limit ended it, or Stalled.</param>
/// <param name="Solution">
/// The vertex with its basis, the certificate, or a feasible point and a ray. Without a claim, the values of the last basis.
/// </param>
/// <param name="Basis">The last basis, whatever the status.</param>
/// <param name="Pivots">Changes of the basis, and moves of a variable from one bound to the other in place of one.</param>
internal sealed record SimplexOutcome(Status Status, Solution Solution, Basis Basis, int Pivots)
{
    /// <summary>In the unit of <see cref="SimplexControl.WorkLimit"/>.</summary>
    public long Work { get; init; }
}
