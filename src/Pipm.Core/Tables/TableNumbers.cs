using System.Text;
using Pipm.Formats;
using Pipm.Model;

namespace Pipm.Tables;

/// <summary>
/// Reads the cells of a table as numbers, by the rules of a model file. A cell such as <c>1,250</c> is a fraction or a thousand,
/// so the table's other columns of numbers must settle which.
/// </summary>
internal sealed class TableNumbers(Table table)
{
    // Longer than any number that a spreadsheet writes.
    private const int BufferBytes = 64;

    private readonly NumberReader _reader = new(new TextSource("", ""));
    private readonly byte[] _buffer = new byte[BufferBytes];
    private Marks? _seen;

    [Flags]
    private enum Marks
    {
        None = 0,
        DecimalPoint = 1,
        DecimalComma = 2,
        DoubtfulPoint = 4,
        DoubtfulComma = 8,

        /// <summary>Four digits in a row, which show that thousands are not separated.</summary>
        Ungrouped = 16,
    }

    /// <summary>
    /// A warning about a point that was read as a decimal point though nothing in the table shows it to be one; or null.
    /// </summary>
    public string? Doubt { get; private set; }

    private Marks Seen => _seen ??= Survey();

    /// <summary>A number that may be infinite.</summary>
    public double Read(int row, TableColumn column)
    {
        object? cell = column.Cells[row];
        if (!TryRead(cell, out double value))
            throw table.InvalidCell(row, column, "expected a number" + AdviceOn(cell));

        Marks mark = MarkOf(cell);
        if (mark == Marks.DoubtfulComma && (Seen & ~(Marks.DoubtfulComma | Marks.Ungrouped)) != Marks.DecimalComma)
        {
            throw table.InvalidCell(
                row, column, "its comma could be a decimal comma or separate thousands, so write it with a decimal point and no comma");
        }

        if (mark == Marks.DoubtfulPoint && !Seen.HasFlag(Marks.DecimalPoint))
        {
            if (Seen.HasFlag(Marks.DecimalComma))
                throw table.InvalidCell(
                    row, column, "other cells have a decimal comma, so its point could separate thousands; leave it out");
            if (!Seen.HasFlag(Marks.Ungrouped))
                Doubt ??= table.Describe(row, column, "it is read with a decimal point, so leave the point out if it separates thousands");
        }

        return value;
    }

    public double ReadFinite(int row, TableColumn column) =>
        Read(row, column) is double value && double.IsFinite(value)
            ? value
            : throw table.InvalidCell(row, column, "expected a finite number");

    private static string AdviceOn(object? cell) =>
        cell is string text && text.Any(char.IsAsciiDigit) ? ", with no unit, no % and no separator of thousands" : "";

    private static Marks MarkOf(object? cell)
    {
        ReadOnlySpan<char> digits = (cell as string).AsSpan().TrimStart("+-\u2212");
        int position = digits.IndexOfAny('.', ',');
        if (position < 0)
            return digits.Length > 3 && !digits.ContainsAnyExceptInRange('0', '9') ? Marks.Ungrouped : Marks.None;
        bool couldGroup = position is >= 1 and <= 3 && digits[0] != '0' && digits.Length == position + 4
            && !digits[^3..].ContainsAnyExceptInRange('0', '9');
        if (digits[position] == '.')
            return couldGroup ? Marks.DoubtfulPoint : Marks.DecimalPoint;
        return couldGroup ? Marks.DoubtfulComma : Marks.DecimalComma;
    }

    private bool TryRead(object? cell, out double value)
    {
        if (cell is string text)
        {
            text = text.Replace("∞", "inf");
            bool fits = Encoding.UTF8.TryGetBytes(text, _buffer, out int length);
            return _reader.TryRead(fits ? _buffer.AsSpan(0, length) : Encoding.UTF8.GetBytes(text), out value);
        }

        value = cell is Enum ? double.NaN : BoxedNumber.ValueOf(cell) ?? double.NaN;
        return !double.IsNaN(value);
    }

    /// <summary>The marks in the columns of numbers. Keys and notes may hold anything, so they prove nothing.</summary>
    private Marks Survey()
    {
        Marks seen = Marks.None;
        foreach (TableColumn column in table.Columns.Where(column => column.Keys is null))
        {
            Marks marks = Marks.None;
            int balance = 0;
            foreach (object cell in column.Cells.OfType<object>())
            {
                bool isNumber = TryRead(cell, out _);
                balance += isNumber ? 1 : -1;
                marks |= isNumber ? MarkOf(cell) : Marks.None;
            }

            if (balance >= 0)
                seen |= marks;
        }

        return seen;
    }
}
