using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Pipm.Model;

/// <summary>
/// The parts of a name such as <c>ship[north,New York]</c>. A key that holds any of <c>, [ ] ' * ?</c> stands in single
/// quotes, with its own quotes doubled.
/// </summary>
/// <param name="Wildcards">Which keys have a * or ? outside quotes; null when none has.</param>
internal sealed record MemberName(string Family, string[] Keys, bool[]? Wildcards)
{
    // Longer than most names. A longer one borrows a buffer.
    private const int CharactersOnStack = 64;

    private static readonly SearchValues<char> Special = SearchValues.Create(",[]'*?");

    public static string Compose(string family, ReadOnlySpan<string> keys)
    {
        // A large family's names are most of its garbage, so each is put together on the stack.
        var name = new DefaultInterpolatedStringHandler(0, 0, provider: null, stackalloc char[CharactersOnStack]);
        name.AppendLiteral(family);
        name.AppendLiteral("[");
        for (int k = 0; k < keys.Length; k++)
        {
            name.AppendLiteral(k > 0 ? "," : "");
            name.AppendLiteral(Quote(keys[k]));
        }

        name.AppendLiteral("]");
        return name.ToStringAndClear();
    }

    /// <summary>What stands before a name's keys; all of a name that has none.</summary>
    public static string StemOf(string name) => name.IndexOf('[') is > 0 and int open ? name[..open] : name;

    public static bool NeedsQuotes(string key) => key.AsSpan().ContainsAny(Special);

    public static string Quote(string key) => NeedsQuotes(key) ? $"'{key.Replace("'", "''")}'" : key;

    /// <summary>Takes what people type, too: spaces around a key, and quotes that it does not need.</summary>
    public static bool TrySplit(string name, [NotNullWhen(true)] out MemberName? member)
    {
        member = null;
        int open = name.IndexOf('[');
        if (open <= 0 || name[^1] != ']')
            return false;

        ReadOnlySpan<char> rest = name.AsSpan()[(open + 1)..^1];
        var keys = new string[rest.Count(',') + 1];
        bool[]? wildcards = null;
        for (int count = 1; ; count++)
        {
            rest = rest.TrimStart();
            bool quoted = rest.StartsWith('\'');
            if ((quoted ? TakeQuoted(ref rest) : TakePlain(ref rest)) is not { Length: > 0 } key)
                return false;
            keys[count - 1] = key;
            if (!quoted && key.AsSpan().ContainsAny('*', '?'))
                (wildcards ??= new bool[keys.Length])[count - 1] = true;

            rest = rest.TrimStart();
            if (rest.IsEmpty)
            {
                member = new MemberName(name[..open], count == keys.Length ? keys : keys[..count], wildcards);
                return true;
            }

            if (rest[0] != ',')
                return false;
            rest = rest[1..];
        }
    }

    /// <summary>Reads a key in quotes from the start of the text, and moves past it. Null if the quote is not closed.</summary>
    public static string? TakeQuoted(ref ReadOnlySpan<char> text)
    {
        for (int p = 1; p < text.Length; p++)
        {
            if (text[p] != '\'')
                continue;
            if (text[(p + 1)..].StartsWith('\''))
            {
                p++;
                continue;
            }

            string key = text[1..p].Trim().ToString().Replace("''", "'");
            text = text[(p + 1)..];
            return key;
        }

        return null;
    }

    /// <summary>The name in its one proper spelling.</summary>
    public override string ToString() => Compose(Family, Keys);

    private static string? TakePlain(ref ReadOnlySpan<char> text)
    {
        int comma = text.IndexOf(',');
        ReadOnlySpan<char> key = comma < 0 ? text : text[..comma];
        text = text[key.Length..];
        return key.ContainsAny('[', ']') ? null : key.TrimEnd().ToString();
    }
}
