using Pipm.Model;

namespace Pipm.Verification;

/// <summary>How far a vector lies outside a second-order or rotated cone.</summary>
internal static class ConeDistance
{
    /// <summary>In a proof, a head below this share of its terms is zero. Rows that hold to rounding cannot fake as much.</summary>
    private const double ZeroHead = 10 * Allowance.Rounding;

    /// <summary>How far the head must rise (for a rotated cone, along both heads) to put a point in its cone.</summary>
    public static double Violation(ConeKind kind, ReadOnlySpan<double> v)
    {
        bool rotated = kind == ConeKind.Rotated;
        CompensatedSum squares = default;
        foreach (double entry in v[(rotated ? 2 : 1)..])
            squares.Add(entry, entry);
        if (!rotated)
            return Math.Sqrt(squares.Value) - v[0];
        double head = (v[0] + v[1]) * Math.Sqrt(0.5);
        double tail = Math.Sqrt(squares.Value + ((v[0] - v[1]) * (v[0] - v[1]) / 2));
        if (!(head > 0))
            return tail - head;

        // With one head far above the other, tail − head would be all rounding. The difference of their squares is not.
        squares.Add(-2 * v[0], v[1]);
        return squares.Value / (tail + head);
    }

    /// <summary>
    /// The violation that members' own allowances account for. A rotated cone's large head earns it little, since raising
    /// that head brings the point hardly any nearer.
    /// </summary>
    public static double Allowed(ConeKind kind, ReadOnlySpan<double> v, ReadOnlySpan<double> allowed)
    {
        double largest = 0, ofTail = 0;
        for (int k = 0; k < v.Length; k++)
        {
            largest = Math.Max(largest, allowed[k]);
            ofTail = k < 2 ? 0 : Math.Max(ofTail, allowed[k]);
        }

        if (kind != ConeKind.Rotated || !(v[0] + v[1] > 0))
            return largest;
        double first = Math.Max(v[0], 0) + allowed[0], second = Math.Max(v[1], 0) + allowed[1];
        double moved = (first * allowed[1]) + (second * allowed[0]) + (Math.Sqrt(2 * first * second) * ofTail);
        return Math.Min(largest, moved / (first + second));
    }

    /// <summary>
    /// What a ray's or certificate's vector misses its cone by, once each member has moved by the rounding of its own terms.
    /// A plain cone is read as a rotated one, whose heads are the sum and difference of its head and its largest other member.
    /// </summary>
    public static double ViolationOfProof(ConeKind kind, ReadOnlySpan<double> v, ReadOnlySpan<double> terms)
    {
        if (v.Length == 1)
            return -v[0] - (Allowance.Rounding * terms[0]);
        int partner = kind == ConeKind.Rotated ? 1 : LargestInTail(v);
        double squares = 0;
        for (int k = 1; k < v.Length; k++)
            squares += k == partner ? 0 : Math.Pow(Math.Max(Math.Abs(v[k]) - (Allowance.Rounding * terms[k]), 0), 2);

        double both = terms[0] + terms[partner];
        double first = kind == ConeKind.Rotated ? Raised(v[0], terms[0]) : Raised(v[0] + Math.Abs(v[partner]), both);
        double second = kind == ConeKind.Rotated ? Raised(v[1], terms[1]) : Raised(v[0] - Math.Abs(v[partner]), both) / 2;
        return first < 0 || second < 0 ? -Math.Min(first, second) : Math.Sqrt(squares) - Math.Sqrt(2 * first * second);

        static double Raised(double head, double terms) =>
            head > ZeroHead * terms ? head + (Allowance.Rounding * terms) : Math.Min(head + (Allowance.Rounding * terms), 0);
    }

    /// <summary>The position of the largest member after the first.</summary>
    public static int LargestInTail(ReadOnlySpan<double> v)
    {
        int largest = 1;
        for (int k = 2; k < v.Length; k++)
            largest = Math.Abs(v[k]) > Math.Abs(v[largest]) ? k : largest;
        return largest;
    }
}
