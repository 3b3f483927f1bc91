namespace Pipm.Newton.Structure;

/// <summary>Keeps the latest analysis, so that another attempt or a warm start on the same pattern need not order it again.</summary>
internal sealed class StructureCache(SystemStructure? earlier)
{
    private QuickAnalysis? _begun;

    public SystemStructure? Latest { get; private set; } = earlier;

    /// <summary>The operations of an LDLᵀ, in a quick order. <see cref="For"/> goes on from what this has done.</summary>
    public double ForecastFlops(Weights weights, BorderUse use, SolveContext context)
    {
        if (Latest is not null && Latest.Fits(weights, use, withMaps: true))
            return Latest.Symbolic.Flops;
        _begun = Begin(weights, use, context);
        return _begun.Flops;
    }

    /// <param name="withMaps">Whether the factor assembles the product, as LDLᵀ does and QR does not.</param>
    public SystemStructure For(Weights weights, BorderUse use, bool withMaps, SolveContext context)
    {
        if (Latest is null || !Latest.Fits(weights, use, withMaps))
            Latest = new SystemStructure(weights, Begin(weights, use, context), withMaps, context);
        context.Scratch.Release();
        return Latest;
    }

    private QuickAnalysis Begin(Weights weights, BorderUse use, SolveContext context)
    {
        (QuickAnalysis? begun, _begun) = (_begun, null);
        if (begun is not null && begun.IsOf(weights, use))
            return begun;
        context.Scratch.Release();
        return new QuickAnalysis(weights, use, context);
    }
}
