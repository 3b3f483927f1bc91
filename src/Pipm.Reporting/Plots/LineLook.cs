using OxyPlot;

namespace Pipm.Reporting.Plots;

/// <summary>How a line is drawn, and its name in the legend.</summary>
/// <param name="Label">The name in the legend.</param>
/// <param name="Number">Lines with different numbers look different. An algorithm's number is its value.</param>
internal readonly record struct LineLook(string Label, int Number)
{
    /// <summary>The number of colours.</summary>
    public const int Variety = 8;

    // Okabe and Ito's colours, which colour-blind readers can tell apart, with a violet for their yellow, which is faint on white.
    private static readonly string[] Colors = ["#000000", "#E69F00", "#0072B2", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#6A3D9A"];
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    /// <summary>Each further round of the palette is shifted, so that a repeated run differs in colour from the first.</summary>
    public OxyColor Color => OxyColor.Parse(Colors[(Number + (Number / Variety)) % Variety]);

    public MarkerType Marker => Markers[Number % Markers.Length];

    /// <summary>The algorithms with conjugate gradients are the dashed ones, with hollow markers.</summary>
    public double[]? Dashes => Number >= Variety ? [1, 2] : Number >= Markers.Length ? [4, 3] : null;

    public OxyColor MarkerFill => Dashes is null ? Color : OxyColors.White;
}
