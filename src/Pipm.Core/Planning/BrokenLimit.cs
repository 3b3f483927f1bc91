namespace Pipm;

/// <summary>A limit that a plan does not keep.</summary>
public sealed class BrokenLimit
{
    internal BrokenLimit(string kind, string name, double value, double limit)
    {
        Kind = kind;
        Name = name;
        Value = value;
        Limit = limit;
    }

    /// <summary><c>Constraint</c>, <c>Variable</c>, <c>Cone</c>, <c>Integer</c>, <c>Lot</c> or <c>Set</c>.</summary>
    public string Kind { get; }

    /// <summary>The constraint, variable or ordered set; for a cone, its head.</summary>
    public string Name { get; }

    /// <summary>The activity or value under the plan; under uncertainty, in the worst case.</summary>
    public double Value { get; }

    /// <summary>The limit that the value passes; for a cone, the length of its tail; for a fraction, the nearest whole number.</summary>
    public double Limit { get; }

    /// <summary>How far the value lies beyond the limit.</summary>
    public double Violation => Math.Abs(Value - Limit);

    /// <inheritdoc/>
    public override string ToString() => Name;
}
