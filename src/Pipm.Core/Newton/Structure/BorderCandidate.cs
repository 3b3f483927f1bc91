using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;
using static Pipm.Newton.NewtonTuning.Borders;

namespace Pipm.Newton.Structure;

/// <summary>
/// One way to split the columns into product and border, and what an iteration would cost with it, in operations of a
/// factorization.
/// </summary>
internal sealed class BorderCandidate
{
    /// <summary>A product of the sparse assembly takes as long as this many operations.</summary>
    private const double ProductCost = 10;

    /// <summary>An entry of the factor, read twice in each of an iteration's solves, takes as long as this many.</summary>
    private const double EntryCost = 100;

    /// <summary>Ordering a graph, spread over the iterations, costs about this for each of its edges.</summary>
    private const double OrderingCost = 300;

    /// <summary>
    /// QR takes this many times Cholesky's operations, and the second number more for each column to a row. In single
    /// precision they go about twice as fast.
    /// </summary>
    private const double QrRatio = 1, QrRatioPerColumn = 2;

    /// <summary>A better order saves QR about this many times what it saves Cholesky.</summary>
    private const double QrSlowdown = 3;

    /// <summary>More columns to a row than this add little, since like ones are merged in small fronts.</summary>
    private const double MostColumnsPerRow = 20;

    /// <summary>A step of an update's recurrence, in all of an iteration's conjugate gradients, takes as long as this many.</summary>
    private const double RecurrenceCost = 600;

    private readonly bool _asNodes;
    private readonly double _refinementPenalty = 1, _flopCost = 1;

    /// <param name="longest">The longest column to keep in the product.</param>
    /// <param name="use">What becomes of the rest.</param>
    public BorderCandidate(CandidateSide side, int longest, BorderUse use)
    {
        Side = side;
        _asNodes = use == BorderUse.Nodes;
        List<int> border = [];
        double edges = 0, rows = side.Rows, products = 0;
        int[] start = side.Start;
        int inProduct = 0, longestInProduct = 0, own = side.OwnColumns;
        bool[]? pinned = side.Pinned;
        SparseMatrix? cross = side.CrossTerms;
        for (int j = 0; j < side.Columns; j++)
        {
            int count = start[j + 1] - start[j], crossTerms = j < cross?.Columns ? cross.CountIn(j) : 0;
            if (j >= own || crossTerms > 0 || (count > longest && pinned?[j] != true))
            {
                border.Add(j);
                edges += count + (crossTerms / 2.0);
                continue;
            }

            products += count * (count + 1L) / 2;
            inProduct += count > 1 ? 1 : 0;
            longestInProduct = Math.Max(longestInProduct, count);
        }

        double clique = longestInProduct;
        FixedWork = ProductCost * products;
        Border = [.. border];
        if (use == BorderUse.UpdatesOnEitherSide)
        {
            // Nothing is assembled, but the products are a fair guess at the graph's edges.
            edges += Math.Min(FixedWork / ProductCost, rows * rows / 2);
            FixedWork += ((ProductCost * Border.Length) + RecurrenceCost) * Border.Length * rows;
            _flopCost = QrRatio + (QrRatioPerColumn * Math.Min(inProduct / Math.Max(rows, 1), MostColumnsPerRow));
            _refinementPenalty += side.IsDual ? DualPenalty : 0;
        }
        else if (!_asNodes)
        {
            FixedWork += ((ProductCost * Border.Length) + (2 * EntryCost)) * Border.Length * rows;
        }
        else if (Border.Length > 0)
        {
            _refinementPenalty += Math.Min(LeastPenalty + (MostPenalty * Border.Length / Math.Max(rows, 1)), MostPenalty);
        }

        double cliqueCost = clique * clique * ((_flopCost * clique / 3) + (EntryCost / 2));
        BreakEven = _refinementPenalty * (FixedWork + cliqueCost + ((EntryCost + OrderingCost) * (edges + rows + Border.Length)));
    }

    public CandidateSide Side { get; }

    public int[] Border { get; }

    /// <summary>
    /// What the first candidate must cost for this one to be worth evaluating: the least that this is expected to cost, with the
    /// price of finding out, times the odds against it. So it is no bound on <see cref="Cost"/>.
    /// </summary>
    public double BreakEven { get; private set; }

    /// <summary>The part of the cost that does not depend on the order.</summary>
    public double FixedWork { get; }

    /// <summary>Infinite until the candidate is evaluated.</summary>
    public double Cost { get; private set; } = double.PositiveInfinity;

    /// <summary>The search for a better order of its graph.</summary>
    public FillOrdering? Search { get; private set; }

    /// <summary>Why an evaluated candidate has no search.</summary>
    public PipmException? Refusal { get; private set; }

    /// <summary>For columns that hardly overlap, so that each of their products is an edge of the graph.</summary>
    public void CountProductsAsEdges()
    {
        double rows = Side.Rows;
        BreakEven += _refinementPenalty * (EntryCost + OrderingCost) * Math.Min(FixedWork / ProductCost, rows * rows / 2);
    }

    /// <summary>For a candidate that seldom wins: finding out is worth its price only against a far dearer incumbent.</summary>
    public void ApplyOddsAgainst(double odds) => BreakEven *= odds;

    /// <param name="atLeast">Hears the cost that is already certain.</param>
    public void Evaluate(Action<double> atLeast, CancellationToken cancellation)
    {
        try
        {
            SymmetricPattern graph = SystemGraph.Build(Side.Pattern, Side.ByRow, Border, _asNodes, cancellation, Side.CrossTerms);
            EliminationOrder order = FillOrdering.Quick(graph, Report, cancellation);
            Cost = CostOf(order.Entries + graph.Order, order.Flops);
            MemoryGuard.Require((double)order.Entries * sizeof(double), "The factor of the Newton system", MostGain);
            Search = new FillOrdering(graph, order, _flopCost > 1 ? QrSlowdown : 1);
        }
        catch (PipmException refusal)
        {
            Refusal = refusal;
        }

        void Report(OrderingProgress progress) => atLeast(CostOf(progress.Entries, progress.Flops));
    }

    /// <summary>Lets go of the graph of a candidate that is not chosen.</summary>
    public void ReleaseGraph() => Search = null;

    private double CostOf(long entries, double flops) =>
        _refinementPenalty * (FixedWork + (_flopCost * flops) + ((EntryCost + (_asNodes ? 0 : Border.Length * ProductCost)) * entries));
}
