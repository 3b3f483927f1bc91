namespace Pipm;

/// <summary>One difference between two programs.</summary>
public sealed class ProgramChange
{
    internal ProgramChange(string kind, string name, string property, object? before, object? after)
    {
        Kind = kind;
        Name = name;
        Property = property;
        Before = before;
        After = after;
    }

    /// <summary>
    /// <c>Objective</c>, <c>Variable</c>, <c>Constraint</c>, <c>Coefficient</c>, <c>Quadratic</c>, <c>Cone</c> or <c>Set</c>.
    /// </summary>
    public string Kind { get; }

    /// <summary>The objective, variable or constraint; for a term, where it stands; for a cone, its head.</summary>
    public string Name { get; }

    /// <summary>What differs, such as <c>Cost</c>, <c>UpperBound</c> or <c>Exists</c>; for a term, its variables.</summary>
    public string Property { get; }

    /// <summary>The value in the first program; null when that lacks the variable, constraint or cone.</summary>
    public object? Before { get; }

    /// <summary>The value in the second program; null when that lacks the variable, constraint or cone.</summary>
    public object? After { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {Property}";
}
