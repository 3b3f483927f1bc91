namespace Pipm.Newton.Structure;

/// <summary>Keeps the latest analysis, so that another attempt or a warm start on the same pattern need not order it again.</summary>
internal sealed class StructureCache(SystemStructure? earlier)
{
    public SystemStructure? Latest { get; private set; } = earlier;

    /// <param name="withMaps">Whether the factor assembles the product, as LDLᵀ does and QR does not.</param>
    public SystemStructure For(Weights weights, BorderUse use, bool withMaps, SolveContext context)
    {
        if (Latest is null || !Latest.Fits(weights, use, withMaps))
        {
            context.Scratch.Release();
            Latest = new SystemStructure(weights, use, withMaps, context);
        }

        context.Scratch.Release();
        return Latest;
    }
}
