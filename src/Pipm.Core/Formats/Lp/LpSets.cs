using System.Text;

namespace Pipm.Formats;

/// <summary>Reads special ordered sets, <c>name: S2:: x:1 y:2</c>, in a section of their own or among the constraints.</summary>
internal sealed class LpSets(LpLexer lexer, LpModel model, LpTerms terms, DiscreteMarks discrete)
{
    /// <summary>Whether a set starts at the token. MOSEK's range <c>S1:: 1 &lt;= x &lt;= 4</c> is none.</summary>
    public bool IsAhead() => FindHead() is { } head && !HasRelation(lexer.Ahead[head.End..]);

    public void ReadSection()
    {
        while (!terms.AtSectionEnd())
            Read(amongConstraints: false);
    }

    public void Read(bool amongConstraints)
    {
        discrete.Require(DiscreteMarks.Sets);
        Head head = FindHead() ?? throw lexer.Expected("a set, such as name: S1:: x:1 y:2");
        SetDraft set = discrete.OpenSet(Encoding.UTF8.GetString(lexer.Ahead[..head.NameLength].TrimEnd(" \t"u8)), head.Width);
        lexer.SkipAhead(head.End);
        while (!terms.AtSectionEnd() && !(lexer.StartsLine && (FindHead() != null || (amongConstraints && !IsMemberAhead()))))
        {
            if (lexer.Kind == LpToken.Name && lexer.Text.LastIndexOf((byte)':') is > 0 and int colon)
                lexer.TakeLabel(colon);
            if (lexer.Kind != LpToken.Label)
                throw lexer.Expected("a variable, a colon and its weight, as in x:1");
            int column = model.DeclaredColumnOf(lexer, "A set's member");
            lexer.Advance();
            double sign = terms.ReadSigns();
            set.Add(column, sign * (lexer.Kind == LpToken.Number ? terms.ReadNumber() : throw lexer.Expected("the member's weight")));
            lexer.Advance();
        }
    }

    /// <summary>Where <c>S1::</c> ends, if it stands at <paramref name="start"/>.</summary>
    private static Head? TypeAt(ReadOnlySpan<byte> text, int start, int nameLength)
    {
        ReadOnlySpan<byte> rest = text[start..].TrimStart(" \t"u8);
        int width = rest.Length > 2 ? SetDraft.WidthOf(rest[..2]) : 0;
        return width > 0 && rest[2..].TrimStart(" \t"u8) is [(byte)':', (byte)':', .. var members]
            ? new Head(nameLength, width, text.Length - members.Length)
            : null;
    }

    private static bool HasRelation(ReadOnlySpan<byte> text) => text.ContainsAny("<=>"u8);

    private Head? FindHead() =>
        TypeAt(lexer.Ahead, 0, 0) ?? (lexer.LabelEnd() is >= 0 and int colon ? TypeAt(lexer.Ahead, colon + 1, colon) : null);

    private bool IsMemberAhead() => lexer.Kind == LpToken.Label && model.Columns.Find(lexer.Text) >= 0 && !HasRelation(lexer.Rest);

    private readonly record struct Head(int NameLength, int Width, int End);
}
