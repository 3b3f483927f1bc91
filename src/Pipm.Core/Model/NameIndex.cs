namespace Pipm.Model;

/// <summary>Finds a program's variables or constraints by name, and suggests the nearest name for one that is unknown.</summary>
internal sealed class NameIndex(IReadOnlyList<string> names, bool ofRows)
{
    // Comparing names costs the product of their lengths, and their starts tell enough.
    private const int ComparedLength = 64;

    private readonly Dictionary<string, int> _positions = [];
    private int _indexed;

    /// <summary>The name's position, or −1. The list of names may grow between calls.</summary>
    public int IndexOf(string name)
    {
        for (; _indexed < names.Count; _indexed++)
            _positions[names[_indexed]] = _indexed;
        return _positions.GetValueOrDefault(name, -1);
    }

    /// <param name="name">The name to find.</param>
    /// <param name="asker">What the error calls the source of the name.</param>
    public int Find(string name, string asker)
    {
        int index = IndexOf(name);
        if (index >= 0)
            return index;

        string advice = Nearest(name) is not string nearest ? ""
            : $" Did you mean '{nearest}'?{(nearest.Equals(name, StringComparison.OrdinalIgnoreCase) ? " Names are case-sensitive." : "")}";
        throw new PipmException(ofRows ? "UnknownConstraint" : "UnknownVariable", $"{asker} names the unknown {(ofRows ? "constraint" : "variable")} '{name}'.{advice}");
    }

    private string? Nearest(string name)
    {
        string wanted = Folded(name);
        string? nearest = null;
        int least = int.MaxValue;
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
