using Pipm.Model;

namespace Pipm.Formats;

/// <summary>A token of typed text, and whether the next one follows it without a space.</summary>
internal readonly record struct TypedToken(LpToken Kind, string Text, bool TouchesNext);

/// <summary>
/// Finds what is valid in typed text but probably not what was meant: a name with a hyphen, which is arithmetic, and one name
/// in two spellings, which is two variables.
/// </summary>
internal sealed class LpSlips
{
    // A few examples of a kind show the habit.
    private const int MostShown = 5;

    private readonly List<Join> _joins = [];
    private readonly HashSet<string> _standAlone = [];
    private readonly HashSet<(string, string)> _sideBySide = [];

    /// <summary>Takes the tokens of one piece of text.</summary>
    public void Note(List<TypedToken> tokens)
    {
        bool spacesPlus = tokens.Exists(token => token is { Kind: LpToken.Plus, TouchesNext: false });
        bool spacesSigns = spacesPlus || tokens.Exists(token => token is { Kind: LpToken.Minus, TouchesNext: false });
        var spellings = new Dictionary<string, string>();
        for (int k = 0; k < tokens.Count; k++)
        {
            if (tokens[k].Kind != LpToken.Name)
                continue;
            string name = tokens[k].Text;
            if (!spellings.TryAdd(Folded(name), name))
                _sideBySide.Add(Pair(spellings[Folded(name)], name));

            int last = JoinEnd(tokens, k, spacesPlus);
            if (last == k)
                _standAlone.Add(name);
            else
                _joins.Add(new Join(tokens.GetRange(k, last - k + 1), spacesSigns));
            k = last;
        }
    }

    /// <param name="names">The variables of the text.</param>
    /// <param name="program">The program that the text is added to, if there is one.</param>
    public void Report(string[] names, LinearProgram? program, Action<string> warn)
    {
        NameIndex? existing = program == null ? null : NameIndex.OfVariables(program);
        string[] added = Array.FindAll(
            names, name => existing == null || (existing.IndexOf(name) < 0 && !ObjectivePatterns.IsPattern(name, existing)));
        HashSet<string> onlyJoined = [.. added.Where(name => !_standAlone.Contains(name))];
        Show(_joins.Where(join => IsLikelyOneName(join, onlyJoined)).Select(Describe), warn);
        if (added.Length == 0)
            return;
        Show(OtherSpellings(added, program?.ColumnNames ?? []), warn);
        if (program != null)
            Show(StrayMembers(added, program), warn);
    }

    public static bool StartsLikeAWord(string name) => (char.IsUpper(name[0]) || !IsSymbol(name)) && name[^1] is not (']' or ')');

    // The last token of a run such as Stoke-on-Trent or F-16C. A plus joins only in text that spaces its other ones.
    private static int JoinEnd(List<TypedToken> tokens, int last, bool spacesPlus)
    {
        while (last + 2 < tokens.Count && tokens[last].TouchesNext && tokens[last + 1].TouchesNext
            && (tokens[last + 1].Kind == LpToken.Minus || (tokens[last + 1].Kind == LpToken.Plus && spacesPlus))
            && tokens[last + 2].Kind is LpToken.Name or LpToken.Number)
        {
            last += 2;
            if (tokens[last] is { Kind: LpToken.Number, TouchesNext: true }
                && last + 1 < tokens.Count && tokens[last + 1].Kind == LpToken.Name)
                last++;
        }

        return last;
    }

    // A part that is a variable in its own right appears somewhere on its own.
    private static bool IsLikelyOneName(Join join, HashSet<string> onlyJoined)
    {
        string[] parts = [.. join.Tokens.Where(token => token.Kind == LpToken.Name).Select(token => token.Text)];
        string first = parts[0];
        if (Array.Exists(parts, part => part.Contains('[')))
            return false;
        if (join.Tokens[2].Kind == LpToken.Number && parts.Length == 1)
            return onlyJoined.Contains(first) && (StartsLikeAWord(first) || join.AmongSpacedSigns);
        if (join.Tokens[2].Kind == LpToken.Number)
            return Array.TrueForAll(parts, onlyJoined.Contains) && (!IsSymbol(first) || (char.IsUpper(first[0]) && join.AmongSpacedSigns));

        bool numberedAlike = Array.TrueForAll(parts, part => Stem(part) == Stem(first));
        return !numberedAlike && Array.Exists(parts, part => !IsSymbol(part) && onlyJoined.Contains(part));
    }

    /// <summary>Whether a name is written as mathematics is, like x, y2, x_a or dx, and not as a word.</summary>
    private static bool IsSymbol(string name) => name.TakeWhile(char.IsLetter).Count() switch
    {
        <= 1 => true,
        2 => char.IsLower(name[0]),
        _ => false,
    };

    private static string Stem(string name) => string.Concat(name.Where(c => !char.IsAsciiDigit(c)));

    private static string Describe(Join join)
    {
        string typed = string.Concat(join.Tokens.Select(token => token.Text));
        string read = string.Join(' ', join.Tokens.Select(token => token.Text));
        string oneName = string.Concat(join.Tokens.Select(token => token.Kind is LpToken.Plus or LpToken.Minus ? "_" : token.Text));
        return $"'{typed}' is read as arithmetic: {read}. If it is one name, write {oneName}; if not, put spaces around the sign.";
    }

    // Symbols such as x and X in one expression are meant to differ.
    private IEnumerable<string> OtherSpellings(string[] added, string[] existing)
    {
        var spellings = new Dictionary<string, string>();
        foreach (string name in existing)
            spellings.TryAdd(Folded(name), name);
        foreach (string name in added)
        {
            if (spellings.TryAdd(Folded(name), name))
                continue;
            string other = spellings[Folded(name)];
            string difference = other.Equals(name, StringComparison.OrdinalIgnoreCase) ? "case" : "spaces or case";
            if (!IsSymbol(name) || name.Contains('[') || !_sideBySide.Contains(Pair(other, name)))
                yield return $"'{other}' and '{name}' differ only by {difference}, and are read as two variables. "
                    + "If they are one, spell them alike.";
        }
    }

    private static IEnumerable<string> StrayMembers(string[] added, LinearProgram program) =>
        from name in added
        from family in program.Families
        where !family.OfRows && (name == family.Name || name.StartsWith(family.Name + "[", StringComparison.Ordinal))
        select $"'{name}' is no member of the family '{family.Name}', and is read as a new variable. Check its keys.";

    private static string Folded(string name) => name.Replace(" ", "").ToUpperInvariant();

    private static (string, string) Pair(string one, string other) => string.CompareOrdinal(one, other) < 0 ? (one, other) : (other, one);

    private static void Show(IEnumerable<string> findings, Action<string> warn)
    {
        string[] distinct = [.. findings.Distinct()];
        if (distinct.Length > MostShown)
            distinct[MostShown - 1] += $" There are {distinct.Length - MostShown} more like it.";
        foreach (string finding in distinct.Take(MostShown))
            warn(finding);
    }

    /// <summary>Names and numbers with nothing but signs between them.</summary>
    private sealed record Join(List<TypedToken> Tokens, bool AmongSpacedSigns);
}
