using System.Buffers;

namespace Pipm.Formats;

/// <summary>The names that every reader of the LP format takes for names.</summary>
internal static class LpSpelling
{
    // Those of CPLEX, without the slash, which HiGHS refuses, and the bar, for which Cbc drops all names.
    private static readonly SearchValues<char> Characters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!\"#$%&(),.;?@_`'{}~");

    public static char Respell(char c) => c switch { '[' => '(', ']' => ')', _ => Characters.Contains(c) ? c : '_' };

    public static bool IsLegal(string name)
    {
        if (name.AsSpan().ContainsAnyExcept(Characters) || char.IsAsciiDigit(name[0]) || name[0] is '.' or ',' or ';' or '('
            || name[^1] is ',' or ';' || !AreBalanced(name))
            return false;

        // HiGHS reads the start of "inflow" and "nancy" as a number.
        string word = name.ToUpperInvariant();
        return word is not (['I', 'N', 'F', ..] or ['N', 'A', 'N', ..] or "FREE" or "SUBJECT" or "SUCH" or "LAZY" or "USER")
            && LpSyntax.SectionOf(word, default, out _) == LpSection.None;
    }

    // An open bracket would reach into the next name.
    private static bool AreBalanced(string name)
    {
        int depth = 0;
        foreach (char c in name)
        {
            if (c == '(')
                depth++;
            else if (c == ')' && --depth < 0)
                return false;
        }

        return depth == 0;
    }
}
