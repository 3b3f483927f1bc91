namespace Pipm;

/// <summary>One constraint of a result, or the crossed bounds of a variable in a conflict.</summary>
public sealed class ConstraintRow
{
    internal ConstraintRow(string problem, string name, double activity, double dual, double lowerBound, double upperBound)
    {
        Problem = problem;
        Name = name;
        Activity = activity;
        Dual = dual;
        LowerBound = lowerBound;
        UpperBound = upperBound;
    }

    /// <summary>The program's name.</summary>
    public string Problem { get; }

    /// <summary>The constraint's name.</summary>
    public string Name { get; }

    /// <summary>The value of its left-hand side.</summary>
    public double Activity { get; }

    /// <summary>The change in the objective per unit of right-hand side, or its weight in a proof of infeasibility.</summary>
    public double Dual { get; }

    /// <summary>The distance to the nearest limit; negative when the constraint is violated.</summary>
    public double Slack => Math.Min(Activity - LowerBound, UpperBound - Activity);

    /// <summary>Its lower limit, or −∞.</summary>
    public double LowerBound { get; }

    /// <summary>Its upper limit, or ∞.</summary>
    public double UpperBound { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
