using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton;

/// <summary>What becomes of the columns that would fill A D² Aᵀ.</summary>
internal enum BorderUse
{
    /// <summary>They are nodes of a quasi-definite system.</summary>
    Nodes,

    /// <summary>They are low-rank updates of a triangular factor.</summary>
    Updates,

    /// <summary>They stay in; only the terms of long cones are updates.</summary>
    ConesOnly,
}

/// <summary>A set of columns kept out of A D² Aᵀ, with the graph and the ordering that it leads to.</summary>
internal sealed record BorderChoice(int[] Border, SymmetricPattern Graph, EliminationOrder Order, double Cost)
{
    /// <summary>A product of the sparse assembly takes as long as this many operations of a factorization.</summary>
    private const double ProductCost = 10;

    /// <summary>An entry of the factor, read twice in each of an iteration's solves, takes as long as this many.</summary>
    private const double EntryCost = 100;

    /// <summary>Ordering a graph, spread over the iterations, costs about this for each of its edges.</summary>
    private const double OrderingCost = 300;

    /// <summary>A border needs more regularisation, and so more refinement: up to this much more work when it is as large as the rest.</summary>
    private const double Fragility = 0.6;

    /// <summary>The normal equations, the same with a border of dense columns, or the augmented system: whichever is cheapest.</summary>
    public static BorderChoice Choose(Weights weights, SparseMatrix byRow, BorderUse use, SolveContext context)
    {
        SparseMatrix b = weights.Columns;
        bool[]? pinned = use == BorderUse.Nodes ? weights.Basis?.LongConeMembers() : null;
        BorderChoice? best = null;
        foreach (int longest in Thresholds(b, use))
        {
            List<int> border = [];
            double products = 0, edges = 0, clique = 0;
            for (int j = 0; j < b.Columns; j++)
            {
                double count = b.CountIn(j);
                if (j >= weights.Matrix.Columns || (count > longest && pinned?[j] != true))
                {
                    border.Add(j);
                    edges += count;
                    continue;
                }

                products += count * (count + 1) / 2;
                clique = Math.Max(clique, count);
            }

            double updates = use == BorderUse.Nodes ? 0 : UpdateCost(border.Count, b.Rows);
            double least = (ProductCost * products) + updates + CliqueCost(clique) + ((OrderingCost + EntryCost) * (edges + b.Rows + border.Count));
            double fragility = use == BorderUse.Nodes && border.Count > 0 ? 1 + (Fragility * Math.Min(1, 0.2 + ((double)border.Count / b.Rows))) : 1;
            if (best is not null && (fragility * least >= best.Cost || border.Count == best.Border.Length))
                continue;
            int[] columns = [.. border];
            SymmetricPattern graph = SystemGraph.Build(b, byRow, columns, use == BorderUse.Nodes, context.Cancellation);
            EliminationOrder order = FillOrdering.Quick(graph, context.Cancellation);
            double cost = order.Flops + (EntryCost * (order.Entries + graph.Order)) + (ProductCost * products) + updates
                + (use == BorderUse.Nodes ? 0 : columns.Length * ProductCost * (double)order.Entries);
            cost *= fragility;
            if (best is null || cost < best.Cost)
                best = new BorderChoice(columns, graph, order, cost);
        }

        return best! with { Order = FillOrdering.Improve(best.Graph, best.Order, context.Team, context.Cancellation) };
    }

    private static double CliqueCost(double size) => (size * size * size / 3) + (EntryCost * size * size / 2);

    private static double UpdateCost(double columns, double rows) => ((ProductCost * columns) + (2 * EntryCost)) * columns * rows;

    /// <summary>The longest column to keep in the product, for each candidate, likeliest first.</summary>
    private static int[] Thresholds(SparseMatrix b, BorderUse use)
    {
        if (use == BorderUse.ConesOnly)
            return [int.MaxValue];
        int dense = DenseThreshold(b);
        return use == BorderUse.Nodes ? [dense, int.MaxValue, 1] : [dense, int.MaxValue];
    }

    /// <summary>
    /// A column in the product makes a clique of its rows, and one in the border at worst a full row of the factor.
    /// Finds the length at which the entries of the two, summed over all columns, are fewest.
    /// </summary>
    private static int DenseThreshold(SparseMatrix b)
    {
        var withLength = new int[b.Rows + 1];
        for (int j = 0; j < b.Columns; j++)
            withLength[b.CountIn(j)]++;
        double rows = b.Rows, entries = 0, longer = b.Columns, fewest = double.PositiveInfinity;
        int threshold = int.MaxValue;
        for (int length = 0; longer > 0; length++)
        {
            entries += withLength[length] * (double)length * length / 2;
            longer -= withLength[length];
            double total = Math.Min(entries, rows * rows / 2) + (longer * (rows + (longer / 2)));
            if (total < fewest && length > 0)
                (fewest, threshold) = (total, length);
        }

        return threshold;
    }
}
