using Pipm.Model;

namespace Pipm.Planning;

/// <summary>Finds the variables that differ between two plans.</summary>
internal static class PlanComparison
{
    /// <summary>Two solves of one program agree to this share of a value.</summary>
    private const double RelativeNoise = 1e-9;

    /// <summary>
    /// What a row may miss by, and so how far a value near 0 can stray. It shrinks with a plan whose values are all small.
    /// </summary>
    private const double AbsoluteNoise = 1e-7;

    /// <param name="tolerance">The largest change that does not count; null leaves out only the noise of solving.</param>
    public static List<PlanChange> Compare(Plan before, Plan after, double? tolerance)
    {
        if (tolerance is not (null or >= 0))
            throw new PipmException("InvalidOption", "The tolerance cannot be negative.");

        double largest = before.Values.Concat(after.Values).Select(Math.Abs).DefaultIfEmpty().Max();
        double floor = AbsoluteNoise * Math.Min(1, largest);
        return [.. Pair(before, after).Where(Counts).OrderByDescending(change => Math.Abs(change.Change))];

        bool Counts(PlanChange change)
        {
            // A variable that a program gained or lost is news whatever its value. A list may just have left out its zeros.
            if ((change.Before is null && before.Source is not null) || (change.After is null && after.Source is not null))
                return true;
            double size = Math.Max(Math.Abs(change.Before ?? 0), Math.Abs(change.After ?? 0));
            return Math.Abs(change.Change) > (tolerance ?? floor + (RelativeNoise * size));
        }
    }

    /// <summary>The families of variables that either plan knows of.</summary>
    public static Family[] FamiliesOf(Plan before, Plan after) =>
    [
        .. (before.Source?.Families ?? []).Concat(after.Source?.Families ?? [])
            .Where(family => !family.OfRows)
            .DistinctBy(family => (family.Name, family.KeyNames.Length)),
    ];

    private static IEnumerable<PlanChange> Pair(Plan before, Plan after)
    {
        int[] earlier = after.PositionsIn(new NameIndex(before.Names, ofRows: false, FamiliesOf(before, after)));
        var later = new double?[before.Names.Length];
        for (int k = 0; k < earlier.Length; k++)
        {
            if (earlier[k] >= 0)
                later[earlier[k]] = after.Values[k];
        }

        for (int k = 0; k < later.Length; k++)
            yield return new PlanChange(before.Names[k], before.Values[k], later[k]);
        for (int k = 0; k < earlier.Length; k++)
        {
            if (earlier[k] < 0)
                yield return new PlanChange(after.Names[k], null, after.Values[k]);
        }
    }
}
