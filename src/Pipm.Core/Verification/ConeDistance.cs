using Pipm.Model;

namespace Pipm.Verification;

/// <summary>How far a vector lies outside a second-order or rotated cone.</summary>
internal static class ConeDistance
{
    /// <summary>In a proof, a head below this share of its terms is zero. Rows that hold to rounding cannot fake as much.</summary>
    private const double ZeroHead = 10 * Allowance.Rounding;

    /// <summary>How far the head must rise (for a rotated cone, along both heads) to put a point in its cone.</summary>
    public static double Violation(ConeKind kind, ReadOnlySpan<double> v) => kind switch
    {
        ConeKind.SecondOrder => Math.Sqrt(SumOfSquares(v[1..]).Value) - v[0],
        ConeKind.Rotated => ViolationOfRotated(v),
    };

    /// <summary>The violation that members' own allowances account for.</summary>
    public static double Allowed(ConeKind kind, ReadOnlySpan<double> v, ReadOnlySpan<double> allowed) => kind switch
    {
        ConeKind.SecondOrder => Largest(allowed),
        ConeKind.Rotated => AllowedInRotated(v, allowed),
    };

    /// <summary>
    /// What a ray's or certificate's vector misses its cone by, once each member has moved by the rounding of its own terms.
    /// A plain cone is read as a rotated one, whose heads are the sum and difference of its head and its largest other member.
    /// </summary>
    public static double ViolationOfProof(ConeKind kind, ReadOnlySpan<double> v, ReadOnlySpan<double> terms)
    {
        if (v.Length == 1)
            return -v[0] - (Allowance.Rounding * terms[0]);
        (int partner, double first, double second) = kind switch
        {
            ConeKind.SecondOrder => RaisedAsRotated(v, terms),
            ConeKind.Rotated => (1, Raised(v[0], terms[0]), Raised(v[1], terms[1])),
        };
        double squares = 0;
        for (int k = 1; k < v.Length; k++)
            squares += k == partner ? 0 : Math.Pow(Math.Max(Math.Abs(v[k]) - (Allowance.Rounding * terms[k]), 0), 2);
        return first < 0 || second < 0 ? -Math.Min(first, second) : Math.Sqrt(squares) - Math.Sqrt(2 * first * second);
    }

    /// <summary>The position of the largest member after the first.</summary>
    public static int LargestInTail(ReadOnlySpan<double> v)
    {
        int largest = 1;
        for (int k = 2; k < v.Length; k++)
            largest = Math.Abs(v[k]) > Math.Abs(v[largest]) ? k : largest;
        return largest;
    }

    private static double ViolationOfRotated(ReadOnlySpan<double> v)
    {
        CompensatedSum squares = SumOfSquares(v[2..]);
        double head = (v[0] + v[1]) * Math.Sqrt(0.5);
        double tail = Math.Sqrt(squares.Value + ((v[0] - v[1]) * (v[0] - v[1]) / 2));
        if (!(head > 0))
            return tail - head;

        // With one head far above the other, tail − head would be all rounding. The difference of their squares is not.
        squares.Add(-2 * v[0], v[1]);
        return squares.Value / (tail + head);
    }

    /// <summary>A large head earns little, since raising it brings the point hardly any nearer.</summary>
    private static double AllowedInRotated(ReadOnlySpan<double> v, ReadOnlySpan<double> allowed)
    {
        if (!(v[0] + v[1] > 0))
            return Largest(allowed);
        double first = Math.Max(v[0], 0) + allowed[0], second = Math.Max(v[1], 0) + allowed[1];
        double moved = (first * allowed[1]) + (second * allowed[0]) + (Math.Sqrt(2 * first * second) * Largest(allowed[2..]));
        return Math.Min(Largest(allowed), moved / (first + second));
    }

    private static (int Partner, double First, double Second) RaisedAsRotated(ReadOnlySpan<double> v, ReadOnlySpan<double> terms)
    {
        int partner = LargestInTail(v);
        double both = terms[0] + terms[partner];
        return (partner, Raised(v[0] + Math.Abs(v[partner]), both), Raised(v[0] - Math.Abs(v[partner]), both) / 2);
    }

    private static double Raised(double head, double terms) =>
        head > ZeroHead * terms ? head + (Allowance.Rounding * terms) : Math.Min(head + (Allowance.Rounding * terms), 0);

    private static CompensatedSum SumOfSquares(ReadOnlySpan<double> values)
    {
        CompensatedSum squares = default;
        foreach (double value in values)
            squares.Add(value, value);
        return squares;
    }

    private static double Largest(ReadOnlySpan<double> values)
    {
        double largest = 0;
        foreach (double value in values)
            largest = Math.Max(largest, value);
        return largest;
    }
}
