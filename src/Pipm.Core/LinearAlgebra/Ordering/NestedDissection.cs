using Pipm.LinearAlgebra.Sparse;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>
/// Nested dissection that is steered by exact counts. Each separator is judged by greedy orders of the sides that it
/// leaves, a side is dissected further only while that can pay, and every subtree keeps the cheaper of its two orders.
/// </summary>
internal sealed class NestedDissection(SymmetricPattern graph, double slowdown, WorkerTeam team, CancellationToken cancellation)
{
    // An attempt saves about a fifth at the top and a tenth below, so the solve must outweigh it by about these ratios.
    private const double TopRatio = 7;
    private const double LowerRatio = 10;

    // Further attempts find ever less, so their number grows as a square root, up to this.
    private const int MostAttempts = 8;

    // Lower separators often make up for a split that is this much dearer than no split, but seldom for more.
    private const double TolerableLoss = 1.1;

    // With less fill there is little to save, and the search would need more memory than the factor.
    private const double LeastFillShare = 0.6;

    // The search starts no new level once it has cost this share of the solve.
    private const double BudgetShare = 0.3;

    // A first split that leaves less than this share of the cost has mended the greedy order's chief fault. The budget then halves.
    private const double DecisiveSplit = 0.4;

    // It also ends after this many levels in a row that save less than this share. One that only parts components does not count.
    private const int MostIdleLevels = 3;
    private const double IdleGain = 0.01;

    private readonly int[]?[] _scratch = new int[team.Threads][];
    private double _effort;

    /// <summary>How many splits of the whole graph to try. They come in pairs, to keep a second thread at work.</summary>
    public static int TopAttempts(OrderingTradeoff tradeoff) => Math.Min(2 * Attempts(tradeoff, TopRatio), MostAttempts);

    /// <summary>An order that costs no more than <paramref name="greedy"/>, from the best of some splits of the whole graph.</summary>
    public EliminationOrder Improve(EliminationOrder greedy, OrderingTradeoff tradeoff, EliminationOrder[][] splits)
    {
        var root = new Subtree(greedy);
        foreach (EliminationOrder[] pieces in splits)
            root.Offer(pieces);
        _effort = splits.Length * tradeoff.Effort;
        bool isDecisive = root.Pieces is { } best && CostOf(best) < DecisiveSplit * greedy.Cost;
        double budget = BudgetShare * tradeoff.Work / (isDecisive ? 2 : 1);
        int idleLevels = 0;
        for (List<Subtree> level = Children([root]); level.Count > 0 && _effort < budget; level = Children(level))
        {
            Dissect(level);
            idleLevels = level.Sum(subtree => subtree.Gain) > IdleGain * greedy.Cost ? 0
                : idleLevels + (level.Exists(subtree => subtree.Pieces is [_, _, { Entries: > 0 }]) ? 1 : 0);
            if (idleLevels == MostIdleLevels)
                break;
        }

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
                attempts.Add(new Attempt(subtree, chosen.Count, DissectionStyle.OfAttempt(number)));
            if (count > 0)
                chosen.Add(subtree);
        }

        var regions = new Region[chosen.Count];
        var results = new EliminationOrder[attempts.Count][];
        team.Run(regions.Length, (task, worker) =>
            regions[task] = new Region(graph, chosen[task].Greedy.Permutation, _scratch[worker] ??= new int[graph.Order]));
        team.Run(results.Length, (task, _) =>
            results[task] = regions[attempts[task].Region].Dissect(attempts[task].Style, seed: task, cancellation));
        for (int task = 0; task < results.Length; task++)
            attempts[task].Subtree.Offer(results[task]);
    }

    private sealed record Attempt(Subtree Subtree, int Region, DissectionStyle Style);

    private sealed class Subtree(EliminationOrder greedy)
    {
        public readonly EliminationOrder Greedy = greedy;

        /// <summary>Greedy orders of the left side, the right side and the separator of the best attempt.</summary>
        public EliminationOrder[]? Pieces;

        public Subtree? Left, Right;

        public double Gain => Pieces is null ? 0 : Math.Max(Greedy.Cost - CostOf(Pieces), 0);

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
