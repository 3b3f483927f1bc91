using System.Globalization;

namespace Pipm.Tables;

/// <summary>
/// Reads the cells of a table as numbers. A cell such as <c>1,250</c> is a fraction or a thousand, so the table's other numbers
/// must settle which.
/// </summary>
internal sealed class TableNumbers(Table table)
{
    private readonly Dictionary<TableColumn, string> _currencies = [];
    private Dictionary<TableColumn, DecimalMarks>? _marks;
    private DecimalMarks _seen;

    /// <summary>A warning about a cell that was read though it may mean something else; or null.</summary>
    public string? Doubt { get; private set; }

    /// <summary>A number that may be infinite.</summary>
    public double Read(int row, TableColumn column)
    {
        object? cell = column.Cells[row];
        var number = FormattedNumber.Of(cell);
        if (!number.IsNumber)
            throw table.InvalidCell(row, column, "expected a number" + AdviceOn(cell));
        if (number.Unit is not ("" or "%") && !_currencies.TryAdd(column, number.Unit) && _currencies[column] != number.Unit)
            Doubt ??= table.Describe(row, column, $"other cells are in {_currencies[column]}, and no currency is converted");
        return number.HasTwoMeanings ? Settle(number, row, column) : number.Value;
    }

    public double ReadFinite(int row, TableColumn column) =>
        Read(row, column) is double value && double.IsFinite(value)
            ? value
            : throw table.InvalidCell(row, column, "expected a finite number");

    private static string AdviceOn(object? cell) => cell switch
    {
        string and ['#', ..] => ", not a spreadsheet's error",
        string text when text.Any(char.IsAsciiDigit) => ", with no word or unit but a currency or %",
        _ => "",
    };

    private double Settle(FormattedNumber number, int row, TableColumn column)
    {
        _marks ??= Survey();
        string text = (string)column.Cells[row]!;
        bool hasComma = text.Contains(',');
        bool points = _seen.HasFlag(DecimalMarks.Point), commas = _seen.HasFlag(DecimalMarks.Comma);
        bool mayGroup = !_marks.GetValueOrDefault(column).HasFlag(DecimalMarks.Ungrouped);
        if (points && (!hasComma || (!commas && mayGroup)))
            return number.WithPoint;
        if (commas && !points && (hasComma || mayGroup))
            return number.WithComma;

        if (!points && !commas)
        {
            // Nobody writes a thousand per cent so, nor dollars or pounds with a decimal comma and three places.
            if (hasComma ? number.Unit is "$" or "£" : number.Unit is "%")
                return number.WithPoint;
            if (!hasComma && number.Unit is "" or "$" or "£")
            {
                if (!_seen.HasFlag(DecimalMarks.Ungrouped))
                    Doubt ??= table.Describe(row, column, $"it is read with a decimal point, but could be {Readings(number)}");
                return number.WithPoint;
            }
        }

        string doubt = hasComma ? "its comma could be a decimal comma or separate thousands" : "its point could separate thousands";
        throw table.InvalidCell(row, column, $"{doubt}, so it is {Readings(number)}");
    }

    private static string Readings(FormattedNumber number) => string.Create(
        CultureInfo.InvariantCulture,
        $"{number.WithPoint} or {number.WithComma}. Write it so, or say which with Import-PipmTable -Culture");

    /// <summary>The marks in the columns of numbers. Keys and notes may hold anything, so they prove nothing.</summary>
    private Dictionary<TableColumn, DecimalMarks> Survey()
    {
        Dictionary<TableColumn, DecimalMarks> marks = table.Columns
            .Where(column => column.Keys is null)
            .ToDictionary(column => column, column => DecimalMarkSurvey.Of(column.Cells));
        _seen = marks.Values.Aggregate(DecimalMarks.None, (all, own) => all | own);
        return marks;
    }
}
