namespace Pipm;

/// <summary>A variable whose value differs between two plans.</summary>
public sealed class PlanChange
{
    internal PlanChange(string name, double? before, double? after)
    {
        Name = name;
        Before = before;
        After = after;
    }

    /// <summary>The variable's name.</summary>
    public string Name { get; }

    /// <summary>Its value in the first plan; null when that does not have it.</summary>
    public double? Before { get; }

    /// <summary>Its value in the second plan; null when that does not have it.</summary>
    public double? After { get; }

    /// <summary>After less before, with 0 for a side that does not have the variable.</summary>
    public double Change => (After ?? 0) - (Before ?? 0);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
