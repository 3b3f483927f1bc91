using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Structure;

/// <summary>The first part of a <see cref="SystemStructure"/>: the cheapest border, with a quick order that forecasts its factor.</summary>
internal sealed class QuickAnalysis
{
    private readonly SparseMatrix _columns;
    private readonly BorderCandidate _best;
    private readonly FillOrdering _search;

    public QuickAnalysis(Weights weights, BorderUse use, SolveContext context)
    {
        (_columns, Use) = (weights.Columns, use);
        ByRow = Patterns.Transpose(_columns, out int[] source);
        Source = source;
        _best = BorderChoice.Cheapest(weights, ByRow, use, context);
        _search = _best.Search ?? throw _best.Refusal!;
    }

    public BorderUse Use { get; }

    /// <summary>The pattern of the columns' transpose.</summary>
    public SparseMatrix ByRow { get; }

    /// <summary>Where each entry of <see cref="ByRow"/> lies in the columns.</summary>
    public int[] Source { get; }

    public double Flops => _search.QuickFlops;

    public bool IsOf(Weights weights, BorderUse use) => ReferenceEquals(weights.Columns, _columns) && use == Use;

    /// <summary>Looks for a better order.</summary>
    public BorderChoice Finish(SolveContext context) =>
        new(_best.Border, _search.Graph, _search.Finish(context.Team, context.Cancellation), _best.Side.Dual);
}
