using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Shares the fronts among threads, and places the rows that wait for a parent. Subtrees run side by side, each with a stack
/// of its own. The upper fronts follow one by one on a further stack, their batches overlapping like a pipeline.
/// </summary>
internal sealed class FrontSchedule
{
    // With less work, moving the fronts between two cores' caches eats the gain.
    private const double MinSharedWork = 4e6;

    // More subtrees end more evenly, but each holds its last rows until the upper fronts take them.
    private const int SubtreesPerThread = 6;

    // A copy by whole vectors may run this far past the end of a stack.
    private const int Overrun = 2 * Panel.Line;

    /// <summary>Ranges of fronts that depend on no others, the longest first.</summary>
    public readonly (int From, int To)[] Subtrees;

    public readonly int[] Upper = [];

    /// <summary>For each front, where its contribution lies.</summary>
    public readonly long[] StackStart;

    private readonly FrontPlan _plan;

    public FrontSchedule(FrontPlan plan, int threads)
    {
        _plan = plan;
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

        StackStart = new long[fronts.Length];
        foreach ((int from, int to) in Subtrees)
            AddStack([.. Enumerable.Range(from, to - from)]);
        AddStack(Upper);
    }

    /// <summary>The entries of all stacks together.</summary>
    public long StackLength { get; private set; }

    /// <summary>A front's contribution takes the place of those of its children that are on the same stack.</summary>
    private void AddStack(int[] fronts)
    {
        long bottom = StackLength, top = bottom, highest = bottom;
        foreach (int f in fronts)
        {
            foreach (int child in _plan.Children[f])
                top = StackStart[child] >= bottom ? Math.Min(top, StackStart[child]) : top;
            StackStart[f] = top;
            top += _plan.Fronts[f].Contribution;
            highest = Math.Max(highest, top);
        }

        StackLength = highest + Overrun;
    }
}
