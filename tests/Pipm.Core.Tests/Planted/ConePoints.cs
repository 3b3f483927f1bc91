using Pipm.Model;

namespace Pipm.Tests.Planted;

/// <summary>Points of a cone with exact coordinates.</summary>
internal static class ConePoints
{
    /// <summary>Integer vectors whose first entry is the length of the rest.</summary>
    private static readonly int[][] Pythagorean = [[1, 1], [2, 2], [5, 3, 4], [3, 1, 2, 2], [7, 2, 3, 6], [2, 1, 1, 1, 1], [5, 1, 2, 2, 4]];

    public static double[] OnBoundary(Random random, ConeKind kind, int size)
    {
        var point = new double[size];
        if (kind == ConeKind.Rotated)
        {
            for (int k = 2; k < size; k++)
                point[k] = random.Next(-2, 3);
            int head = random.Next(2);
            point[head] = 1 << random.Next(3);
            point[1 - head] = DenseRows.Dot(point[2..], point[2..]) / (2 * point[head]);
            return point;
        }

        int[][] fitting = [.. Pythagorean.Where(vector => vector.Length <= size)];
        int[] chosen = fitting[random.Next(fitting.Length)];
        point[0] = chosen[0];
        for (int k = 1; k < chosen.Length; k++)
            point[k] = random.Next(2) == 0 ? chosen[k] : -chosen[k];
        random.Shuffle(point.AsSpan(1));
        return point;
    }

    public static double[] Inside(Random random, ConeKind kind, int size)
    {
        double[] point = OnBoundary(random, kind, size);
        point[0] += random.Next(1, 3);
        if (kind == ConeKind.Rotated)
            point[1] += random.Next(1, 3);
        return point;
    }

    /// <summary>The boundary point that is orthogonal to the given one.</summary>
    public static double[] Opposite(ConeKind kind, double[] boundary) => kind == ConeKind.Rotated
        ? [boundary[1], boundary[0], .. boundary[2..].Select(value => -value)]
        : [boundary[0], .. boundary[1..].Select(value => -value)];

    /// <summary>A value and a dual that are complementary: slack, on the boundary, or at the apex.</summary>
    public static (double[] Value, double[] Dual) Complementary(Random random, ConeKind kind, int size, bool degenerate)
    {
        double[] zero = new double[size], boundary = OnBoundary(random, kind, size);
        return random.Next(degenerate ? 7 : 4) switch
        {
            0 => (Inside(random, kind, size), zero),
            1 => (zero, Inside(random, kind, size)),
            2 or 3 => (boundary, Opposite(kind, boundary)),
            4 => (boundary, zero),
            5 => (zero, boundary),
            _ => (zero, zero),
        };
    }
}
