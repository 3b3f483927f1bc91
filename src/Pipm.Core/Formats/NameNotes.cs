using System.Globalization;
using System.Text;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>
/// The comments by which Pipm gets back the names that it changed for other readers, such as
/// <c>Pipm: column ship(north,ashby) "ship[north,ashby]"</c>. Objectives and sets count as rows.
/// </summary>
internal sealed class NameNotes
{
    public const string Column = "column", Row = "row";

    /// <summary>Opens each of our notes, after the sign of a comment.</summary>
    public const string Prefix = "Pipm: ";

    private const string Continued = "and";

    // With a written name and every character escaped, a line stays below the 510 characters that CPLEX reads.
    private const int PieceLength = 60;

    private const int EscapeDigits = 4;

    private readonly Dictionary<string, StringBuilder> _columns = [], _rows = [];
    private StringBuilder? _last;

    /// <param name="comment">The sign that opens a comment line.</param>
    public static void Write(TextSink sink, char comment, string kind, string written, string original)
    {
        string subject = $"{kind} {written}";
        foreach (char[] piece in original.Chunk(PieceLength))
        {
            sink.EndLine($"{comment} {Prefix}{subject} \"{Escape(piece)}\"");
            subject = Continued;
        }
    }

    /// <summary>Looks at the text of a comment, and ignores any that is no such note.</summary>
    public void Read(ReadOnlySpan<byte> comment)
    {
        comment = comment.Trim(" \t"u8);
        if (comment.Length <= Prefix.Length || !Ascii.Equals(comment[..Prefix.Length], Prefix))
            return;
        string note = Encoding.UTF8.GetString(comment[Prefix.Length..]);
        int quote = note.AsSpan()[..^1].LastIndexOf(" \"");
        if (quote < 0 || note[^1] != '"' || quote + 2 == note.Length - 1)
            return;

        string piece = Unescape(note.AsSpan()[(quote + 2)..^1]);
        switch (note[..quote].Split(' '))
        {
            case [Continued]:
                _last?.Append(piece);
                break;
            case [var kind and (Column or Row), string written]:
                (kind == Row ? _rows : _columns)[written] = _last = new StringBuilder(piece);
                break;
        }
    }

    public LinearProgram Restore(LinearProgram program)
    {
        if (_columns.Count + _rows.Count == 0)
            return program;
        ProgramData data = program.Data.WithObjectives(
            [.. program.Data.Objectives.Select(objective => objective with { Name = OriginalOf(objective.Name) })]);
        if (data.Discrete is { } rules)
            data = data.WithDiscrete(rules with { Sets = [.. rules.Sets.Select(set => set with { Name = OriginalOf(set.Name) })] });
        string[] rowNames = Restore(program.RowNames, _rows), columnNames = Restore(program.ColumnNames, _columns);
        return new LinearProgram(program.Name, data, rowNames, columnNames, OriginalOf(program.ObjectiveName));
    }

    private string OriginalOf(string row) => _rows.GetValueOrDefault(row)?.ToString() ?? row;

    // In a file that has been edited, the old name may by now be another's.
    private static string[] Restore(string[] names, Dictionary<string, StringBuilder> notes)
    {
        HashSet<string> taken = [.. names];
        return Array.ConvertAll(names, name => notes.GetValueOrDefault(name)?.ToString() is { } old && taken.Add(old) ? old : name);
    }

    private static string Escape(char[] piece)
    {
        var text = new StringBuilder();
        foreach (char c in piece)
        {
            if (c is '"' or '\\' || (c != ' ' && !LegalNames.IsVisible(c)))
                text.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}");
            else
                text.Append(c);
        }

        return text.ToString();
    }

    private static string Unescape(ReadOnlySpan<char> piece)
    {
        var text = new StringBuilder();
        for (int p = 0; p < piece.Length; p++)
        {
            if (piece[p..] is ['\\', 'u', .. var rest] && rest.Length >= EscapeDigits
                && ushort.TryParse(rest[..EscapeDigits], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out ushort code))
            {
                text.Append((char)code);
                p += 1 + EscapeDigits;
            }
            else
            {
                text.Append(piece[p]);
            }
        }

        return text.ToString();
    }
}
