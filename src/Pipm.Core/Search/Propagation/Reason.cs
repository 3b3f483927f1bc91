namespace Pipm.Search.Propagation;

internal enum ReasonKind : byte
{
    /// <summary>A choice, or a deduction that cannot be explained by earlier bounds.</summary>
    None,

    /// <summary>The index is an inequality's.</summary>
    Row,

    Nogood,

    /// <summary>The index is the place on the trail of the one bound that it follows from.</summary>
    Condition,
}

internal readonly record struct Reason(ReasonKind Kind, int Index);

/// <summary>An entry of a domain's trail.</summary>
/// <param name="Before">The literal's least value until then.</param>
/// <param name="Previous">The place of the literal's change before this one, or −1.</param>
internal readonly record struct BoundChange(Bound Bound, double Before, int Previous, Reason Reason)
{
    public double Rise => Bound.Least - Before;
}
