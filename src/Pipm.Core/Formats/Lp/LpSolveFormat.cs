using System.Text.RegularExpressions;

namespace Pipm.Formats;

/// <summary>Recognises the format of lp_solve, which shares the extension .lp with CPLEX's, so that it is refused as what it is.</summary>
internal static partial class LpSolveFormat
{
    private const string Cause = "the file is in lp_solve's own LP format, and Pipm reads that of CPLEX; "
        + "convert it with: lp_solve -parse model.lp -wfmps model.mps";

    /// <summary>Throws if the text opens with an objective that a semicolon ends.</summary>
    /// <param name="source">At its start.</param>
    /// <param name="isCalledLp">Whether the file was taken for LP, so that the objective need not start with min: or max:.</param>
    public static void Refuse(TextSource source, bool isCalledLp)
    {
        bool inComment = false, started = false;
        while (source.NextLine())
        {
            string code = WithoutComments(System.Text.Encoding.UTF8.GetString(source.Line), ref inComment).Trim();
            if (code.Length == 0)
                continue;
            if (!started && !Sense().IsMatch(code) && (!isCalledLp || OtherOpening().IsMatch(code)))
                return;
            started = true;
            int end = code.AsSpan().IndexOfAny(";<=>");
            if (end >= 0 && code[end] == ';')
                throw source.Error(Cause, ModelFormatException.Unsupported);
            if (end >= 0)
                return;
        }
    }

    private static string WithoutComments(string line, ref bool inComment)
    {
        var code = new System.Text.StringBuilder();
        for (int p = 0; p < line.Length; p++)
        {
            if (line.AsSpan(p).StartsWith(inComment ? "*/" : "/*"))
            {
                inComment = !inComment;
                p++;
            }
            else if (!inComment)
            {
                if (line[p] == '\\' || line.AsSpan(p).StartsWith("//"))
                    break;
                code.Append(line[p]);
            }
        }

        return code.ToString();
    }

    [GeneratedRegex(@"^(min|max)[a-z]*\s*:", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Sense();

    // The openings of CPLEX LP, and of modelling languages, whose statements also end in semicolons.
    [GeneratedRegex(@"^((min|max)[a-z]*|var|set|param)\b|^[#<]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherOpening();
}
