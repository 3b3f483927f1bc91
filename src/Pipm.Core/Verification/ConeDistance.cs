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
        squares.Add((v[0] - v[1]) / 2, v[0] - v[1]);
        return Math.Sqrt(squares.Value) - ((v[0] + v[1]) * Math.Sqrt(0.5));
    }
}
