using System.Globalization;

namespace Pipm.Formats;

/// <summary>The text of a model file being written, the same in every culture and on every system.</summary>
internal sealed class TextSink(TextWriter writer, CancellationToken cancellation)
{
    /// <summary>The number of characters in the current line.</summary>
    public int Column { get; private set; }

    public List<string> Warnings { get; } = [];

    /// <summary>The shortest text that reads back as the same bits.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

    public static PipmException CannotHold(LinearProgram program, string reason) =>
        new("UnsupportedByFormat", $"Cannot write '{program.Name}': {reason}.");

    /// <summary>A program's name as one word that no format takes for syntax.</summary>
    public static string Title(LinearProgram program)
    {
        const int Longest = 64;
        return program.Name.Length == 0 ? "program" : LegalNames.Plain(program.Name, Longest);
    }

    public TextSink Add(string text)
    {
        writer.Write(text);
        Column += text.Length;
        return this;
    }

    public TextSink Add(int number) => Add(number.ToString(CultureInfo.InvariantCulture));

    public TextSink Add(double number) => Add(Exact(number));

    /// <summary>Moves to a column, counted from 0, or by one space if the line is past it.</summary>
    public TextSink Tab(int column)
    {
        do
        {
            writer.Write(' ');
        }
        while (++Column < column);
        return this;
    }

    public void EndLine(string text = "")
    {
        cancellation.ThrowIfCancellationRequested();
        writer.Write(text);
        writer.Write('\n');
        Column = 0;
    }
}
