namespace Pipm.LinearAlgebra.Ordering;

/// <summary>An order of elimination and the exact size of the Cholesky factor L that it gives.</summary>
/// <param name="Permutation">Entry k is the node that is eliminated k-th.</param>
/// <param name="Entries">The entries of L, its diagonal included.</param>
/// <param name="Flops">The sum of the squares of L's column counts.</param>
internal sealed record EliminationOrder(int[] Permutation, long Entries, double Flops)
{
    // An interior point iteration reads L about twelve times to solve, and each read of an entry takes as long as 25 flops of a
    // factorization.
    private const double FlopsPerEntry = 300;

    /// <summary>The work of one iteration, its solves included, in flops of a factorization.</summary>
    public double Cost => CostOf(Entries, Flops);

    public static double CostOf(long entries, double flops) => flops + FlopsPerEntry * entries;
}
