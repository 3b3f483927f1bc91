using System.Globalization;
using System.Text;

namespace Pipm.Formats;

/// <summary>Replaces the names that some reader of a format refuses or misreads by unique ones, as near the original as may be.</summary>
/// <param name="isLegal">
/// The format's rule. It must accept every short name of letters, digits and underscores that starts with an underscore.
/// </param>
/// <param name="respell">The character that the format has for another.</param>
/// <param name="longest">The bytes that a name may have.</param>
internal sealed class LegalNames(Func<string, bool> isLegal, Func<char, char> respell, int longest = LegalNames.PortableLength)
{
    /// <summary>The most that Clp and Cbc read.</summary>
    public const int PortableLength = 100;

    // An underscore and the digits of any count.
    private const int LongestSuffix = 11;

    private readonly Dictionary<string, HashSet<string>> _taken = new() { [NameNotes.Row] = [], [NameNotes.Column] = [] };
    private readonly List<(string Kind, string Written, string Original)> _replaced = [];
    private int _suffix;

    /// <summary>Whether a character is no blank, and one that the text source passes on unchanged.</summary>
    public static bool IsVisible(char c) =>
        !char.IsWhiteSpace(c) && !char.IsControl(c) && !char.IsSurrogate(c) && c is not ('\uFEFF' or '\u200B' or '\uFFFD');

    /// <summary>The start of a name, with an underscore for all but ASCII letters and digits.</summary>
    public static string Plain(string name, int length)
    {
        char[] text = name.ToCharArray(0, Math.Min(name.Length, length));
        for (int k = 0; k < text.Length; k++)
            text[k] = char.IsAsciiLetterOrDigit(text[k]) ? text[k] : '_';
        return new string(text);
    }

    /// <summary>Legal names that differ from all earlier ones of their kind, <see cref="NameNotes.Row"/> or the other.</summary>
    public string[] Convert(string kind, string[] names)
    {
        var legal = new string[names.Length];
        for (int k = 0; k < names.Length; k++)
        {
            if (Fits(names[k], longest) && _taken[kind].Add(names[k]))
                legal[k] = names[k];
        }

        for (int k = 0; k < names.Length; k++)
        {
            if (legal[k] == null)
                _replaced.Add((kind, legal[k] = Invent(kind, names[k]), names[k]));
        }

        return legal;
    }

    /// <summary>A legal name for the objective, which some readers count among the rows.</summary>
    public string ConvertObjective(string name) => name.Length == 0 ? Invent(NameNotes.Row, "obj") : Convert(NameNotes.Row, [name])[0];

    /// <summary>A new legal name like <paramref name="wanted"/>.</summary>
    public string Invent(string kind, string wanted)
    {
        string near = new(Array.ConvertAll(wanted.ToCharArray(), c => respell(c))), plain = Plain(wanted, longest);
        string stem = Fits(near, longest - LongestSuffix) ? near
            : Fits("_" + near, longest - LongestSuffix) ? "_" + near
            : Fits(plain, longest) ? plain
            : Plain("_" + plain, longest);

        // One counter for all names keeps this linear when many share a stem.
        string name = stem;
        while (!Fits(name, longest) || !_taken[kind].Add(name))
        {
            string suffix = "_" + (++_suffix).ToString(CultureInfo.InvariantCulture);
            if (suffix.Length > longest)
                throw new PipmException(
                    "UnsupportedByFormat", "The program has too many names that the format cannot hold. Write it as free MPS.");
            name = stem[..Math.Min(stem.Length, longest - suffix.Length)] + suffix;
        }

        return name;
    }

    /// <param name="comment">The sign that opens a comment line.</param>
    public void WriteNotes(TextSink sink, char comment)
    {
        foreach ((string kind, string written, string original) in _replaced)
            NameNotes.Write(sink, comment, kind, written, original);
    }

    /// <summary>For a format in which a user may no longer know a name by its replacement.</summary>
    public void Report(TextSink sink)
    {
        if (_replaced is not [(_, string written, string original), ..])
            return;
        (string names, string were) = _replaced.Count == 1 ? ("1 name", "was") : ($"{_replaced.Count} names", "were");
        string shown = TextSource.Excerpt(Encoding.UTF8.GetBytes(original.ReplaceLineEndings(" ")));
        sink.Warnings.Add($"{names} that the format cannot hold {were} replaced, starting with "
            + $"'{shown}' by '{written}'. Pipm reads the old ones back.");
    }

    private bool Fits(string name, int bytes) => name.Length > 0 && Encoding.UTF8.GetByteCount(name) <= bytes && isLegal(name);
}
