namespace Pipm.Formats;

internal enum MpsSection
{
    None,
    Name,
    Sense,
    ObjectiveName,
    Rows,
    Columns,
    Rhs,
    Ranges,
    Bounds,
    Quadratic,
    Cone,
    Sets,
    Indicators,
    Unsupported,
    End,
}

/// <summary>The words that open a section of an MPS file.</summary>
internal static class MpsKeywords
{
    public static MpsSection SectionOf(string keyword) => keyword switch
    {
        "NAME" => MpsSection.Name,
        "OBJSENSE" => MpsSection.Sense,
        "OBJNAME" => MpsSection.ObjectiveName,
        "ROWS" or "LAZYCONS" => MpsSection.Rows,
        "COLUMNS" => MpsSection.Columns,
        "RHS" => MpsSection.Rhs,
        "RANGES" => MpsSection.Ranges,
        "BOUNDS" => MpsSection.Bounds,
        "QUADOBJ" or "QMATRIX" or "QSECTION" or "QCMATRIX" or "QUADS" or "HESSIAN" => MpsSection.Quadratic,
        "CSECTION" => MpsSection.Cone,
        "SOS" or "SETS" => MpsSection.Sets,
        "INDICATORS" => MpsSection.Indicators,
        "ENDATA" => MpsSection.End,
        _ => UnsupportedFeature(keyword) == null ? MpsSection.None : MpsSection.Unsupported,
    };

    public static string? UnsupportedFeature(string keyword) => keyword switch
    {
        "GENCONS" => "general constraints (GENCONS)",
        "PWLOBJ" or "PWLNAM" or "PWLCON" => $"piecewise-linear terms ({keyword})",
        "USERCUTS" => "user cuts (USERCUTS)",
        _ => null,
    };

    /// <summary>Whether a word asks to maximise; null if it names no sense.</summary>
    public static bool? Maximizes(string keyword) => keyword switch
    {
        "MAX" or "MAXIMIZE" or "MAXIMISE" => true,
        "MIN" or "MINIMIZE" or "MINIMISE" => false,
        _ => null,
    };
}
