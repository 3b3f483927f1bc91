using System.Runtime.CompilerServices;

namespace Pipm.Presolve;

/// <summary>
/// The least or the greatest value that ranges on its unknowns allow a line. The largest term is kept apart, so that
/// it can be left out again without cancellation, also when it is infinite.
/// </summary>
internal struct ActivityBound
{
    public double Peak, Rest, RestSize;
    public int PeakIndex;

    public readonly double Value => Peak + Rest;

    /// <summary>The sum of the terms' magnitudes.</summary>
    public readonly double Size => Math.Abs(Peak) + RestSize;

    /// <summary>Returns the entries visited: it stops once both extremes have two infinite terms.</summary>
    public static int Find(ReadOnlySpan<Entry> line, double[] lower, double[] upper, out ActivityBound least, out ActivityBound greatest)
    {
        ActivityBound low = new() { PeakIndex = -1 }, high = low;
        int visited = 0;
        foreach (ref readonly Entry entry in line)
        {
            double atLower = entry.Value * lower[entry.Index], atUpper = entry.Value * upper[entry.Index];
            low.Add(entry.Index, double.MinNative(atLower, atUpper));
            high.Add(entry.Index, double.MaxNative(atLower, atUpper));
            visited++;
            if (low.Rest == double.NegativeInfinity && high.Rest == double.PositiveInfinity)
                break;
        }

        (least, greatest) = (low, high);
        return visited;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int index, double term)
    {
        if (Math.Abs(term) > Math.Abs(Peak))
        {
            (Peak, term) = (term, Peak);
            PeakIndex = index;
        }

        Rest += term;
        RestSize += Math.Abs(term);
    }
}
