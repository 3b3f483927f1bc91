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

    // In the pipeline, threads wait for each other and for the parts of a front that one does alone.
    private const double PipelineEfficiency = 0.72;

    // A thread may take this many doubles for its fronts, even where they do not fit in the room of the upper ones.
    private const long SpareRoom = 1 << 20;

    // More subtrees end more evenly and need less room, but leave more fronts to the pipeline. The first cut is always allowed.
    private static readonly int[] SubtreesPerThread = [6, 3, 2, 1];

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
            long room = Math.Max(fronts.Max(front => front.Length(threads)) / threads, SpareRoom);
            TreeSchedule tasks = SubtreesPerThread
                .Select(count => new TreeSchedule(plan.Parent, work, delay, count * threads))
                .Where((schedule, index) => index == 0 || SubtreesFit(schedule, fronts, room))
                .MinBy(schedule => ExpectedTime(schedule, work, delay, threads))!;
            Subtrees = [.. tasks.From.Zip(tasks.To).Take(tasks.Independent)];
            Upper = [.. tasks.From.Skip(tasks.Independent).Order()];
        }

        Stack = new StackLayout(plan, Subtrees, Upper);
    }

    public StackLayout Stack { get; }

    private static bool SubtreesFit(TreeSchedule tasks, Front[] fronts, long room)
    {
        for (int task = 0; task < tasks.Independent; task++)
        {
            foreach (ref readonly Front front in fronts.AsSpan(tasks.From[task]..tasks.To[task]))
            {
                if (front.Length(threads: 1) > room)
                    return false;
            }
        }

        return true;
    }

    /// <summary>Each subtree goes to the thread that is free first.</summary>
    private static double ExpectedTime(TreeSchedule tasks, double[] work, double[] delay, int threads)
    {
        var busy = new double[threads];
        for (int task = 0; task < tasks.Independent; task++)
            busy[Array.IndexOf(busy, busy.Min())] += work[tasks.From[task]..tasks.To[task]].Sum();
        double upper = tasks.From.Skip(tasks.Independent).Sum(f => Math.Max(work[f] / (PipelineEfficiency * threads), delay[f]));
        return busy.Max() + upper;
    }
}
