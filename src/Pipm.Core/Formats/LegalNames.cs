using System.Globalization;
using System.Text;

namespace Pipm.Formats;

/// <summary>Replaces the names that a format cannot hold by unique ones that it can, as near the original as may be.</summary>
/// <param name="isLegal">
/// The format's rule. It must accept every short name of letters, digits and underscores that starts with an underscore.
/// </param>
/// <param name="longest">The length that a replacement may have.</param>
internal sealed class LegalNames(Func<string, bool> isLegal, int longest)
{
    /// <summary>The most that CPLEX, Gurobi and GLPK read.</summary>
    public const int PortableBytes = 255;

    private int _replaced, _suffix;
    private string _example = "";

    /// <summary>Whether a name is one word of valid text that the text source passes on unchanged.</summary>
    public static bool IsWord(string name)
    {
        foreach (Rune rune in name.EnumerateRunes())
        {
            if (Rune.IsWhiteSpace(rune) || Rune.IsControl(rune) || rune.Value is 0xFEFF or 0x200B || rune == Rune.ReplacementChar)
                return false;
        }

        return name.Length > 0 && Encoding.UTF8.GetByteCount(name) <= PortableBytes;
    }

    /// <summary>The start of a name, with an underscore for all but ASCII letters and digits.</summary>
    public static string Plain(string name, int length)
    {
        char[] text = name.ToCharArray(0, Math.Min(name.Length, length));
        for (int k = 0; k < text.Length; k++)
            text[k] = char.IsAsciiLetterOrDigit(text[k]) ? text[k] : '_';
        return new string(text);
    }

    /// <summary>Legal names for <paramref name="names"/>, all of which are added to <paramref name="taken"/>.</summary>
    public string[] Convert(string[] names, HashSet<string> taken)
    {
        var legal = new string[names.Length];
        for (int k = 0; k < names.Length; k++)
        {
            if (isLegal(names[k]) && taken.Add(names[k]))
                legal[k] = names[k];
        }

        for (int k = 0; k < names.Length; k++)
            legal[k] ??= Replace(names[k], taken);
        return legal;
    }

    /// <summary>A legal name for the objective, which some readers count among the rows.</summary>
    public string ConvertObjective(string name, HashSet<string> taken) =>
        name.Length == 0 ? Invent("obj", taken) : Convert([name], taken)[0];

    /// <summary>A new legal name like <paramref name="wanted"/>.</summary>
    public string Invent(string wanted, HashSet<string> taken)
    {
        string stem = Plain(wanted, longest);
        if (!isLegal(stem))
            stem = Plain("_" + stem, longest);

        // One counter for all names keeps this linear when many share a stem.
        string name = stem;
        while (!isLegal(name) || !taken.Add(name))
        {
            string suffix = "_" + (++_suffix).ToString(CultureInfo.InvariantCulture);
            if (suffix.Length > longest)
                throw new PipmException(
                    "UnsupportedByFormat", "The program has too many names that the format cannot hold. Write it as free MPS.");
            name = stem[..Math.Min(stem.Length, longest - suffix.Length)] + suffix;
        }

        return name;
    }

    public void Report(TextSink sink)
    {
        if (_replaced > 0)
        {
            (string names, string were) = _replaced == 1 ? ("1 name", "was") : ($"{_replaced} names", "were");
            sink.Warnings.Add($"{names} that the format cannot hold {were} replaced, starting with {_example}.");
        }
    }

    private string Replace(string name, HashSet<string> taken)
    {
        string replacement = Invent(name, taken);
        if (_replaced++ == 0)
            _example = $"'{TextSource.Excerpt(Encoding.UTF8.GetBytes(name.ReplaceLineEndings(" ")))}' by '{replacement}'";
        return replacement;
    }
}
