namespace Pipm.Formats;

/// <summary>Where the index of a name ends, and where a label does. Both may hold what is syntax anywhere else.</summary>
internal static class LpNames
{
    /// <summary>The most that CPLEX and Gurobi write, and so the farthest that a bracket which may stay open is followed.</summary>
    public const int LongestName = 255;

    /// <summary>The position of the bracket that closes the one at <paramref name="open"/>, or −1.</summary>
    public static int IndexEnd(ReadOnlySpan<byte> text, int open)
    {
        int depth = 0;
        for (int p = open; p < text.Length; p++)
        {
            if (text[p] == '[')
                depth++;
            else if (text[p] == ']' && --depth == 0)
                return p;
            else if (OpensQuotedKey(text, p))
                p = Math.Max(p, QuotedKeyEnd(text, p));
        }

        return -1;
    }

    /// <summary>
    /// The position of the round bracket that closes the one at <paramref name="open"/>, or −1. Between them may be blanks, or signs of
    /// relations as in <c>flow(DE->FR)</c>, but not both: that is a constraint.
    /// </summary>
    public static int ParenthesisEnd(ReadOnlySpan<byte> text, int open)
    {
        int depth = 0;
        bool hasBlank = false, hasRelation = false;
        for (int p = open; p < text.Length && !(hasBlank && hasRelation); p++)
        {
            hasBlank |= text[p] <= ' ';
            hasRelation |= text[p] is (byte)'<' or (byte)'=' or (byte)'>';
            if (text[p] == '(')
                depth++;
            else if (text[p] == ')' && --depth == 0)
                return p;
        }

        return -1;
    }

    /// <summary>The position of the colon that ends the label of a statement, or −1 if it has none.</summary>
    /// <param name="text">From the start of the statement to the end of its line.</param>
    public static int LabelEnd(ReadOnlySpan<byte> text)
    {
        int wordsAfterRelation = -1;
        bool inWord = false, parenthesesClose = true;
        for (int p = 0; p < text.Length && wordsAfterRelation < 2; p++)
        {
            char c = (char)text[p];
            if (c is ':' or '\\')
                return c == ':' ? p : -1;

            // In "x <= 4 cap: y <= 2" a whole constraint stands before the label.
            bool isRelation = c is '<' or '=' || (c == '>' && text[..p] is not [.., (byte)'-']);
            bool separates = isRelation || c is <= ' ' or ',' or ';';
            if (isRelation)
                wordsAfterRelation = Math.Max(wordsAfterRelation, 0);
            else if (wordsAfterRelation >= 0 && !separates && !inWord)
                wordsAfterRelation++;
            inWord = !separates;

            if (c == '[' && (p = IndexEnd(text, p)) < 0)
                return -1;
            if (c == '(' && parenthesesClose)
            {
                int close = ParenthesisEnd(text, p);
                parenthesesClose = close >= 0;
                p = Math.Max(p, close);
            }
        }

        return -1;
    }

    private static bool OpensQuotedKey(ReadOnlySpan<byte> text, int p) =>
        text[p] == '\'' && text[..p].TrimEnd((byte)' ') is [.., (byte)'[' or (byte)','];

    // A quote that does not end with its key is an apostrophe, as in x['s-Hertogenbosch].
    private static int QuotedKeyEnd(ReadOnlySpan<byte> text, int open)
    {
        for (int p = open + 1; p < text.Length; p++)
        {
            if (text[p] != '\'')
                continue;
            if (text[(p + 1)..] is not [(byte)'\'', ..])
                return text[(p + 1)..].TrimStart((byte)' ') is [(byte)',' or (byte)']', ..] ? p : -1;
            p++;
        }

        return -1;
    }
}
