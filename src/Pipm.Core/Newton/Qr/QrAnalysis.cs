using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.Newton.Structure;
using static Pipm.Newton.NewtonTuning.Stretches;

namespace Pipm.Newton.Qr;

/// <summary>
/// The side to factor, and how its dense columns are kept from filling R. A program with dense rows as well as dense columns
/// has a border on either side. Stretching then serves it, if its augmented system has a much sparser factor.
/// </summary>
/// <param name="Dual">Null for the primal side.</param>
internal sealed record QrAnalysis(DualPattern? Dual, int[] Border, Stretching? Stretching, SymbolicFactor Symbolic)
{
    /// <summary>Ordering the augmented system, spread over the iterations, costs about this for each entry of the matrix.</summary>
    private const double OrderingCost = 400;

    public static QrAnalysis Of(Weights weights, SolveContext context)
    {
        SystemStructure structure = SystemStructure.ForQr(weights, BorderUse.UpdatesOnEitherSide, context);
        var best = new QrAnalysis(structure.Dual, structure.Border, null, structure.Symbolic);
        SparseMatrix b = weights.Columns;
        double cost = EliminationOrder.CostOf(structure.Symbolic.Entries, structure.Symbolic.Flops);
        bool hasLongCones = b.Columns > weights.Matrix.Columns;
        if (structure.Border.Length < LongBorder || hasLongCones || cost < LeastGain * OrderingCost * b.Nonzeros)
            return best;

        DualPattern dual = structure.Dual ?? DualPattern.Of(b);
        SymmetricPattern augmented = SystemGraph.Build(b, Patterns.Transpose(b), dual.Columns, asNodes: true, context.Cancellation);
        if (OrderWithin(augmented, cost / LeastGain, context.Cancellation) is not { } order)
            return best;

        var position = new int[augmented.Order];
        int[] postorder = new EliminationTree(augmented, order.Permutation, context.Cancellation).Node;
        for (int k = 0; k < postorder.Length; k++)
            position[postorder[k]] = k;

        Consider(null, Stretching.Along(b, i => position[i], j => position[b.Rows + Array.BinarySearch(dual.Columns, j)]));
        Consider(dual, Stretching.Along(dual.Transposed, k => position[b.Rows + k], i => position[i]));
        return best;

        void Consider(DualPattern? side, Stretching stretching)
        {
            SparseMatrix c = stretching.Matrix;
            SymmetricPattern graph = SystemGraph.Build(c, Patterns.Transpose(c), [], asNodes: false, context.Cancellation);
            if (OrderWithin(graph, cost, context.Cancellation) is not { } found)
                return;

            cost = EliminationOrder.CostOf(found.Entries, found.Flops);
            best = new QrAnalysis(side, [], stretching, SymbolicFactor.Analyze(graph, found.Permutation, context.Cancellation));
        }
    }

    /// <summary>A quick order, or null as soon as that is sure to cost more than <paramref name="most"/>.</summary>
    private static EliminationOrder? OrderWithin(SymmetricPattern graph, double most, CancellationToken cancellation)
    {
        using var tooDear = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        try
        {
            EliminationOrder order = FillOrdering.Quick(graph, StopIfTooDear, tooDear.Token);
            return order.Cost <= most ? order : null;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return null;
        }

        void StopIfTooDear(OrderingProgress progress)
        {
            if (EliminationOrder.CostOf(progress.Entries, progress.Flops) > most)
                tooDear.Cancel();
        }
    }
}
