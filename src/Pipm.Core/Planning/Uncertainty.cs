namespace Pipm;

/// <summary>The kinds of numbers in a program that may be wrong.</summary>
[Flags]
public enum UncertainNumbers
{
    /// <summary>The coefficients of inequalities, other than ±1.</summary>
    Matrix = 1,

    /// <summary>The limits of inequalities.</summary>
    Rhs = 2,

    /// <summary>The costs.</summary>
    Cost = 4,
}

/// <summary>
/// How wrong a program's data may be. With neither <see cref="Budget"/> nor <see cref="Ellipsoid"/>, all numbers may be at
/// their worst at once. Equations, cones and quadratic terms are taken as certain.
/// </summary>
/// <param name="Share">Each uncertain number may move by this share of its size.</param>
public sealed record Uncertainty(double Share)
{
    /// <summary>At most this many numbers of a row are at their worst. It may be fractional.</summary>
    public double? Budget { get; init; }

    /// <summary>The errors of a row, each over <see cref="Share"/> times its number, lie in the ball of this radius.</summary>
    public double? Ellipsoid { get; init; }

    /// <summary>Which numbers are uncertain.</summary>
    public UncertainNumbers Target { get; init; } = UncertainNumbers.Matrix;

    /// <summary>The names, families or wildcards of the constraints whose numbers are uncertain; null for all.</summary>
    public IReadOnlyList<string>? Constraints { get; init; }

    internal void Validate()
    {
        if (Budget is not null && Ellipsoid is not null)
            throw new PipmException("ConflictingParameters", "Limit the errors by a budget or by an ellipsoid, not by both.");
        string? fault =
            !(Share >= 0 && double.IsFinite(Share)) ? "The uncertainty must be a share of 0 or more, such as 0.02 for 2%."
            : Budget is not (null or >= 0) ? "The budget must be 0 or more."
            : Ellipsoid is not (null or (>= 0 and < double.PositiveInfinity)) ? "The ellipsoid's radius must be finite, and 0 or more."
            : (int)Target is < 1 or > 7 ? "The target must be a combination of Matrix, Rhs and Cost."
            : null;
        if (fault is not null)
            throw new PipmException("InvalidOption", fault);
    }

    /// <summary>The most that a sum can move, given what each of its terms can move by itself.</summary>
    internal double WorstSum(List<double> moves)
    {
        if (Ellipsoid is double radius)
            return radius * moves.Aggregate(0.0, double.Hypot);
        if (Budget is double budget)
            return moves.OrderDescending().Select((move, rank) => move * Math.Clamp(budget - rank, 0, 1)).Sum();
        return moves.Sum();
    }
}
