namespace Pipm.Presolve;

/// <summary>
/// The ranges of some unknowns, narrowed by one constraint at a time from the given ranges of the others. It serves
/// for values under the rows and for duals under the columns. A narrowed end keeps its witness: the constraint that
/// gave it, with the unknown's coefficient there.
/// </summary>
internal sealed class ImpliedRanges
{
    private readonly double[] _givenLower, _givenUpper;

    /// <summary>The lower end of unknown k at 2k, and the upper one at 2k + 1.</summary>
    private readonly double[] _ends;

    /// <summary>For each end, its witness's number plus one, or zero. The coefficient is set only where there is a witness.</summary>
    private readonly int[] _witnesses;
    private readonly double[] _coefficients;

    public ImpliedRanges(double[] lower, double[] upper)
    {
        (_givenLower, _givenUpper) = (lower, upper);
        double[] ends = _ends = GC.AllocateUninitializedArray<double>(2 * lower.Length);
        _coefficients = GC.AllocateUninitializedArray<double>(ends.Length);
        _witnesses = new int[ends.Length];
        for (int k = 0; k < lower.Length; k++)
            (ends[2 * k], ends[(2 * k) + 1]) = (lower[k], upper[k]);
    }

    /// <summary>Uses lower ≤ line ≤ upper, where the line's extremes are those over the given ranges.</summary>
    public void Narrow(
        int witness, ReadOnlySpan<Entry> line, double lower, double upper, in ActivityBound least, in ActivityBound greatest)
    {
        if (double.IsFinite(upper) && least.RestSize < Precision.Huge)
            NarrowSide(witness, line, 1, upper, least);
        if (double.IsFinite(lower) && greatest.RestSize < Precision.Huge)
            NarrowSide(witness, line, -1, lower, greatest);
    }

    public bool[] Witnesses(int constraints)
    {
        var isWitness = new bool[constraints];
        foreach (int witness in _witnesses)
        {
            if (witness > 0)
                isWitness[witness - 1] = true;
        }

        return isWitness;
    }

    /// <summary>Whether the narrowed ranges keep a line at or below a limit (side 1), or at or above it (side -1).</summary>
    public bool StaysWithin(ReadOnlySpan<Entry> line, double side, double limit)
    {
        double sum = 0, size = 0;
        foreach (ref readonly Entry entry in line)
        {
            double term = entry.Value * _ends[EndOf(entry, side)];
            if (double.IsInfinity(term))
                return false;
            sum += term;
            size += Math.Abs(term);
        }

        return side * (sum - limit) <= Precision.Allowance(size);
    }

    /// <summary>The combination of witnesses by which <see cref="StaysWithin"/> held.</summary>
    public SavedLine SaveSources(PostsolveStack stack, ReadOnlySpan<Entry> line, double side)
    {
        SavedLine sources = stack.Save(line);
        int count = 0;
        foreach (ref readonly Entry entry in line)
        {
            int end = EndOf(entry, side);
            if (_witnesses[end] > 0)
                stack.Entries[sources.Start + count++] = new Entry(_witnesses[end] - 1, 0, entry.Value / _coefficients[end]);
        }

        return new SavedLine(sources.Start, count);
    }

    private static int EndOf(in Entry entry, double side) => 2 * entry.Index + (side * entry.Value > 0 ? 1 : 0);

    private void NarrowSide(int witness, ReadOnlySpan<Entry> line, double side, double limit, in ActivityBound extreme)
    {
        bool onlyPeak = !(Math.Abs(extreme.Peak) < Precision.Huge);
        foreach (ref readonly Entry entry in line)
        {
            double others = extreme.Rest, a = entry.Value;
            if (entry.Index != extreme.PeakIndex)
            {
                if (onlyPeak)
                    continue;
                others += extreme.Peak - a * (side * a > 0 ? _givenLower : _givenUpper)[entry.Index];
            }

            int end = EndOf(entry, side);
            if (side * (limit - others - a * _ends[end]) < 0)
                (_ends[end], _coefficients[end], _witnesses[end]) = ((limit - others) / a, a, witness + 1);
        }
    }
}
