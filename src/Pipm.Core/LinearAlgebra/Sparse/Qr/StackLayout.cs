using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Places the rows that wait for a parent. What the subtrees hand to upper fronts lies at the bottom, the last to be taken lowest.
/// Above it each subtree has a stack while they run. Then the upper fronts' stack grows down from the top, as the bottom empties.
/// </summary>
internal sealed class StackLayout
{
    // A copy by whole vectors may run this far past the end of a contribution.
    private const int Overrun = 2 * Panel.Line;

    /// <summary>For each front, where its contribution lies.</summary>
    public readonly long[] Start;

    private readonly FrontPlan _plan;

    public StackLayout(FrontPlan plan, (int From, int To)[] subtrees, int[] upper)
    {
        _plan = plan;
        Start = new long[plan.Fronts.Length];
        var isUpper = new bool[Start.Length];
        foreach (int f in upper)
            isUpper[f] = true;

        long bottom = 0;
        for (int k = upper.Length - 1; k >= 0; k--)
        {
            foreach (int child in plan.Children[upper[k]])
            {
                Start[child] = bottom;
                bottom += isUpper[child] ? 0 : RoomOf(child);
            }
        }

        long end = bottom;
        foreach ((int from, int to) in subtrees)
            end = PlaceSubtree(from, to, end);
        Length = Math.Max(end, MeasureUpper(upper, isUpper, bottom));
        foreach (int f in upper)
            Start[f] = Length - Start[f] - RoomOf(f);
    }

    /// <summary>The entries of all stacks together.</summary>
    public long Length { get; }

    private long RoomOf(int front) => _plan.Fronts[front].Contribution + Overrun;

    /// <summary>A front's contribution takes the place of its children's. Returns where the stack ends.</summary>
    private long PlaceSubtree(int from, int to, long bottom)
    {
        long top = bottom, highest = bottom;
        for (int f = from; f < to; f++)
        {
            foreach (int child in _plan.Children[f])
                top = Math.Min(top, Start[child]);
            if (_plan.Parent[f] >= to)
                continue;
            Start[f] = top;
            top += _plan.Fronts[f].Contribution;
            highest = Math.Max(highest, top);
        }

        return highest + Overrun;
    }

    /// <summary>Notes each upper front's depth below the top in <see cref="Start"/>, and returns the length that they need.</summary>
    private long MeasureUpper(int[] upper, bool[] isUpper, long bottom)
    {
        long depth = 0, needed = bottom;
        foreach (int f in upper)
        {
            foreach (int child in _plan.Children[f])
            {
                if (isUpper[child])
                    depth = Math.Min(depth, Start[child]);
                else
                    bottom -= RoomOf(child);
            }

            Start[f] = depth;
            depth += RoomOf(f);
            needed = Math.Max(needed, bottom + depth);
        }

        return needed;
    }
}
