using Pipm.Model;

namespace Pipm.Verification;

internal static class ConeDistance
{
    /// <summary>How far the head must rise (for a rotated cone, along both heads) to put a point in its cone.</summary>
    public static double Violation(ConeKind kind, ReadOnlySpan<double> v)
    {
        bool rotated = kind == ConeKind.Rotated;
        CompensatedSum squares = default;
        foreach (double entry in v[(rotated ? 2 : 1)..])
            squares.Add(entry, entry);
        if (!rotated)
            return Math.Sqrt(squares.Value) - v[0];
        double head = (v[0] + v[1]) * Math.Sqrt(0.5), tail = Math.Sqrt(squares.Value + ((v[0] - v[1]) * (v[0] - v[1]) / 2));
        if (!(head > 0))
            return tail - head;

        // With one head far above the other, tail − head would be all rounding. The difference of their squares is not.
        squares.Add(-2 * v[0], v[1]);
        return squares.Value / (tail + head);
    }
}
