namespace Pipm.Model;

/// <summary>Guesses what a misspelt name was meant to be.</summary>
internal static class NearestName
{
    // Comparing names costs the product of their lengths, and their starts tell enough.
    private const int ComparedLength = 64;

    /// <summary>Null when no name is near: more than half of its letters would have to change.</summary>
    public static string? Among(IEnumerable<string> names, string name)
    {
        string wanted = Folded(name);
        string? nearest = null;
        int least = Math.Max(1, wanted.Length / 2) + 1;
        foreach (string candidate in names)
        {
            if (Math.Abs(Math.Min(candidate.Length, ComparedLength) - wanted.Length) >= least)
                continue;
            int distance = Distance(wanted, Folded(candidate));
            if (distance < least)
                (nearest, least) = (candidate, distance);
        }

        return nearest;
    }

    private static string Folded(string name) => name[..Math.Min(name.Length, ComparedLength)].ToUpperInvariant();

    /// <summary>The fewest insertions, deletions, changes and swaps of neighbours that turn one text into the other.</summary>
    private static int Distance(string from, string to)
    {
        Span<int> older = stackalloc int[to.Length + 1], old = stackalloc int[to.Length + 1], current = stackalloc int[to.Length + 1];
        for (int j = 0; j <= to.Length; j++)
            current[j] = j;
        for (int i = 1; i <= from.Length; i++)
        {
            Span<int> spare = older;
            older = old;
            old = current;
            current = spare;
            current[0] = i;
            for (int j = 1; j <= to.Length; j++)
            {
                current[j] = Math.Min(Math.Min(old[j], current[j - 1]) + 1, old[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                    current[j] = Math.Min(current[j], older[j - 2] + 1);
            }
        }

        return current[to.Length];
    }
}
