using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Shares the fronts among threads. Subtrees run side by side. The upper fronts follow one by one, their batches overlapping like
/// a pipeline.
/// </summary>
internal sealed class FrontSchedule
{
    // With less work, moving the fronts between two cores' caches eats the gain.
    private const double MinSharedWork = 1.2e7;

    // More subtrees end more evenly, but leave more fronts to the pipeline, in which threads wait for each other.
    private const int SubtreesPerThread = 3;

    /// <summary>Ranges of fronts that depend on no others, the longest first.</summary>
    public readonly (int From, int To)[] Subtrees;

    public readonly int[] Upper = [];

    public FrontSchedule(FrontPlan plan, int threads)
    {
        Front[] fronts = plan.Fronts;
        Subtrees = [(0, fronts.Length)];
        if (threads > 1 && plan.Work >= MinSharedWork)
        {
            double[] work = Array.ConvertAll(fronts, front => front.Work);
            double[] delay = Array.ConvertAll(fronts, front => front.Work / Math.Max(front.Batches, 1));
            var tasks = new TreeSchedule(plan.Parent, work, delay, SubtreesPerThread * threads);
            Subtrees = [.. tasks.From.Zip(tasks.To).Take(tasks.Independent)];
            Upper = [.. tasks.From.Skip(tasks.Independent).Order()];
        }

        Stack = new StackLayout(plan, Subtrees, Upper);
    }

    public StackLayout Stack { get; }
}
