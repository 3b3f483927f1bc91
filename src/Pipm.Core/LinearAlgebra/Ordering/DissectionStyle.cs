namespace Pipm.LinearAlgebra.Ordering;

/// <summary>The settings of one attempt at a separator. None suits every graph, so attempts take them in turn.</summary>
/// <param name="LargestShare">The most that one side may hold of the two.</param>
/// <param name="CoarsestShare">The share of the nodes at which coarsening stops.</param>
/// <param name="Rule">How the sides are ordered.</param>
internal sealed record DissectionStyle(double LargestShare, double CoarsestShare, PivotRule Rule)
{
    // Graphs of linear programs often have one cheap, very uneven split, which deep coarsening hides. Meshes want the reverse.
    public static DissectionStyle OfAttempt(int number) => (number % 4) switch
    {
        0 => new(0.9, 0.3, PivotRule.DampedFill),
        1 => new(0.8, 0, PivotRule.MeanFill),
        2 => new(0.8, 0.3, PivotRule.MeanFill),
        _ => new(0.9, 0, PivotRule.DampedFill),
    };
}
