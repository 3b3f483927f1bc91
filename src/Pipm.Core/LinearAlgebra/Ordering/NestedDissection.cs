using Pipm.LinearAlgebra.Sparse;
using static Pipm.LinearAlgebra.Ordering.OrderingTuning.Dissection;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>
/// Nested dissection that is steered by exact counts. Each separator is judged by greedy orders of the sides that it
/// leaves, a side is dissected further only while that can pay, and every subtree keeps the cheaper of its two orders.
/// </summary>
internal sealed class NestedDissection(SymmetricPattern graph, double slowdown, WorkerTeam team, CancellationToken cancellation)
{
    private readonly int[]?[] _scratch = new int[team.Threads][];
    private double _effort;

    /// <summary>How many splits of the whole graph to try: none, or two, to keep a second thread at work.</summary>
    public static int TopAttempts(OrderingTradeoff tradeoff) => Attempts(tradeoff, TopRatio) > 0 ? 2 : 0;

    /// <summary>An order that costs no more than <paramref name="greedy"/>, from the best of some splits of the whole graph.</summary>
    public EliminationOrder Improve(EliminationOrder greedy, OrderingTradeoff tradeoff, EliminationOrder[][] splits)
    {
        var root = new Subtree(greedy);
        foreach (EliminationOrder[] pieces in splits)
            root.Offer(pieces);
        _effort = splits.Length * tradeoff.Effort;
        double budget = BudgetShare * tradeoff.Work;
        for (List<Subtree> level = Children([root]); level.Count > 0 && _effort < budget; level = Children(level))
            Dissect(level);
        return root.Best();
    }

    private static int Attempts(OrderingTradeoff tradeoff, double ratio) =>
        tradeoff.FillShare < LeastFillShare ? 0 : (int)Math.Min(Math.Sqrt(tradeoff.Ratio / ratio), MostAttempts);

    private static List<Subtree> Children(List<Subtree> level)
    {
        var children = new List<Subtree>();
        foreach (Subtree subtree in level)
        {
            if (subtree.Pieces is not [var left, var right, _] || CostOf(subtree.Pieces) > TolerableLoss * subtree.Greedy.Cost)
                continue;
            children.Add(subtree.Left = new Subtree(left));
            children.Add(subtree.Right = new Subtree(right));
        }

        return children;
    }

    private static double CostOf(EliminationOrder[] pieces) => pieces[0].Cost + pieces[1].Cost + pieces[2].Cost;

    private void Dissect(List<Subtree> level)
    {
        var chosen = new List<Subtree>();
        var attempts = new List<Attempt>();
        foreach (Subtree subtree in level)
        {
            var tradeoff = new OrderingTradeoff(graph, subtree.Greedy, slowdown);
            int count = Attempts(tradeoff, LowerRatio);
            _effort += count * tradeoff.Effort;
            for (int number = 0; number < count; number++)
                attempts.Add(new Attempt(subtree, chosen.Count));
            if (count > 0)
                chosen.Add(subtree);
        }

        var regions = new Region[chosen.Count];
        var results = new EliminationOrder[attempts.Count][];
        team.Run(regions.Length, (task, worker) =>
            regions[task] = new Region(graph, chosen[task].Greedy.Permutation, _scratch[worker] ??= new int[graph.Order]));
        team.Run(results.Length, (task, _) =>
            results[task] = regions[attempts[task].Region].Dissect(seed: task, cancellation));
        for (int task = 0; task < results.Length; task++)
            attempts[task].Subtree.Offer(results[task]);
    }

    private sealed record Attempt(Subtree Subtree, int Region);

    private sealed class Subtree(EliminationOrder greedy)
    {
        public readonly EliminationOrder Greedy = greedy;

        /// <summary>Greedy orders of the left side, the right side and the separator of the best attempt.</summary>
        public EliminationOrder[]? Pieces;

        public Subtree? Left, Right;

        public void Offer(EliminationOrder[] pieces)
        {
            if (pieces[0].Entries > 0 && pieces[1].Entries > 0 && (Pieces is null || CostOf(pieces) < CostOf(Pieces)))
                Pieces = pieces;
        }

        public EliminationOrder Best()
        {
            if (Left is null || Right is null)
                return Greedy;
            EliminationOrder left = Left.Best(), right = Right.Best(), separator = Pieces![2];
            return left.Cost + right.Cost + separator.Cost >= Greedy.Cost ? Greedy : new EliminationOrder(
                [.. left.Permutation, .. right.Permutation, .. separator.Permutation],
                left.Entries + right.Entries + separator.Entries,
                left.Flops + right.Flops + separator.Flops);
        }
    }
}
