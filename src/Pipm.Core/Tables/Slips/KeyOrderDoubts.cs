using System.Globalization;

namespace Pipm.Tables.Slips;

/// <summary>Finds signs that <c>Day-1</c> is not the day before, in a key that is ordered by first appearance.</summary>
internal static class KeyOrderDoubts
{
    /// <summary>A clause on the first such sign, or null.</summary>
    public static string? Of(FamilyMembers members, KeyColumn key)
    {
        List<int>[] descentsByReading =
        [
            .. Enumerable.Range(0, WrittenDates.Readings)
                .Select(reading => Descents(key, text => WrittenDates.TicksOf(text, reading)))
                .OfType<List<int>>(),
        ];
        if (descentsByReading.MinBy(descents => descents.Count) is [int descent, ..])
            return Misplaced(key, descent);

        // Dates that rise however they are read are in the right order, whatever the order of the later rows.
        if (descentsByReading.Length > 0 && Array.TrueForAll(descentsByReading, descents => descents.Count == 0))
            return null;
        return Contradiction(members, key) ?? CalendarOrder.Doubt(key) ?? SortedAsText(key);
    }

    /// <summary>A clause on a value that should stand before the one above it.</summary>
    public static string Misplaced(KeyColumn key, int id) => $"which puts '{key.Values[id - 1]}' before '{key.Values[id]}'";

    /// <summary>Two members that differ only in this key, and stand the other way round.</summary>
    private static string? Contradiction(FamilyMembers members, KeyColumn key)
    {
        KeyGroups groups = members.GroupsBy(members.Keys.Where(other => other != key));
        for (int group = 0; group < groups.Count; group++)
        {
            ReadOnlySpan<int> own = groups[group];
            for (int k = 1; k < own.Length; k++)
            {
                if (key.Ids[own[k]] < key.Ids[own[k - 1]])
                    return $"but the variable's table has '{members.NameOf(own[k - 1])}' before '{members.NameOf(own[k])}'";
            }
        }

        return null;
    }

    /// <summary>Such as W1, W10, W2.</summary>
    private static string? SortedAsText(KeyColumn key)
    {
        List<string> values = key.Values;
        string stem = values[0].TrimEnd("0123456789".ToCharArray());
        long? NumberOf(string text) =>
            text.StartsWith(stem, StringComparison.OrdinalIgnoreCase)
            && long.TryParse(text.AsSpan(stem.Length), NumberStyles.None, CultureInfo.InvariantCulture, out long number)
                ? number
                : null;

        bool isSorted = values.Zip(values.Skip(1), StringComparer.OrdinalIgnoreCase.Compare).All(order => order < 0);
        return isSorted && Descents(key, NumberOf) is [int descent, ..] ? Misplaced(key, descent) : null;
    }

    /// <summary>The values that rank below the one before them. Null unless all have a rank.</summary>
    private static List<int>? Descents(KeyColumn key, Func<string, long?> rank)
    {
        List<int> descents = [];
        long previous = long.MinValue;
        for (int id = 0; id < key.Values.Count; id++)
        {
            if (rank(key.Values[id]) is not long own)
                return null;
            if (own < previous)
                descents.Add(id);
            previous = own;
        }

        return descents;
    }
}
