namespace Pipm;

/// <summary>How a new plan is held near an old one.</summary>
public sealed record ReplanOptions
{
    /// <summary>
    /// The charge for each unit that a variable moves, in the objective's units. Null seeks the nearest optimal plan instead.
    /// </summary>
    public double? ChangeCost { get; init; }

    /// <summary>The names, families or wildcards of the variables whose moves count; null for all.</summary>
    public IReadOnlyList<string>? Keep { get; init; }

    internal void Validate()
    {
        string? fault =
            ChangeCost is < 0 or double.NaN or double.PositiveInfinity ? "The change cost must be a finite number that is not negative."
            : Keep is { Count: 0 } ? "Keep needs at least one name. Leave it out to keep all variables near."
            : null;
        if (fault is not null)
            throw new PipmException("InvalidOption", fault);
    }
}
