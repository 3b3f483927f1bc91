using System.Drawing;
using System.Globalization;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Pipm.Sheets.Workbooks;

/// <summary>Writes tables as an xlsx workbook, a row at a time. Numbers are numbers, and text is never a formula.</summary>
internal sealed partial class WorkbookWriter
{
    private const int LongestText = 32767;

    /// <summary>The format that keeps a cell text when somebody edits it.</summary>
    private const string TextFormat = "@", PlainFormat = "General";

    private static readonly Color HeaderFill = Color.FromArgb(0xE2, 0xEF, 0xF8);

    private readonly Spreadsheet _book;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<(string Format, bool IsLabel, bool IsHeader), StyleId> _styles = [];

    private WorkbookWriter(Spreadsheet book, CancellationToken cancellation) => (_book, _cancellation) = (book, cancellation);

    /// <param name="rowsPerSheet">With the header. A longer table goes on in further sheets.</param>
    public static void Write(
        Stream file, IEnumerable<OutputSheet> sheets, CancellationToken cancellation, int rowsPerSheet = CellBlock.MostRows) =>
        WriteAsync(file, sheets, rowsPerSheet, cancellation).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream file, IEnumerable<OutputSheet> sheets, int rowsPerSheet, CancellationToken cancellation)
    {
        var options = new SpreadCheetahOptions { WriteCellReferenceAttributes = true };
        using Spreadsheet book = await Spreadsheet.CreateNewAsync(file, options, cancellation).ConfigureAwait(false);
        var writer = new WorkbookWriter(book, cancellation);
        foreach (OutputSheet sheet in sheets)
            await writer.WriteAsync(sheet, rowsPerSheet - 1).ConfigureAwait(false);
        await book.FinishAsync(cancellation).ConfigureAwait(false);
    }

    private static WorksheetOptions OptionsFor(OutputSheet sheet, ColumnLayout layout, int rows)
    {
        var options = new WorksheetOptions { FrozenRows = 1, FrozenColumns = sheet.Kind == SheetKind.Grid ? sheet.LabelColumns : null };
        if (sheet.Kind == SheetKind.List && rows > 0)
            options.AutoFilter = new AutoFilterOptions(new CellBlock(1, 0, rows + 1, layout.Columns - 1).ToString());
        for (int column = 0; column < layout.Columns; column++)
            options.Column(column + 1).Width = Math.Round(layout.WidthOf(column), 1);
        return options;
    }

    /// <summary>A workbook spells what XML cannot hold as _x0001_, so text that looks like that is spelt out too.</summary>
    private static string Escape(string text) => Unsafe().Replace(
        text[..Math.Min(text.Length, LongestText)], match => string.Create(CultureInfo.InvariantCulture, $"_x{(int)match.Value[0]:X4}_"));

    [GeneratedRegex(@"[\0-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unsafe();

    private async Task WriteAsync(OutputSheet sheet, int rowsPerSheet)
    {
        var layout = new ColumnLayout(sheet, _cancellation);
        string[] formats = [.. Enumerable.Range(0, layout.Columns).Select(layout.FormatOf)];
        using IEnumerator<object?[]> rows = sheet.Rows.GetEnumerator();
        for (int number = 1, left = layout.Rows; number == 1 || left > 0; number++, left -= rowsPerSheet)
        {
            int count = Math.Min(left, rowsPerSheet);
            string name = number == 1 ? sheet.Name : SheetNames.Continuation(sheet.Name, number);
            await _book.StartWorksheetAsync(name, OptionsFor(sheet, layout, count), _cancellation).ConfigureAwait(false);
            await _book.AddRowAsync(CellsOf(sheet.Header, sheet, formats, isHeader: true), _cancellation).ConfigureAwait(false);
            for (int row = 0; row < count && rows.MoveNext(); row++)
                await _book.AddRowAsync(CellsOf(rows.Current, sheet, formats, isHeader: false), _cancellation).ConfigureAwait(false);
        }
    }

    private StyledCell[] CellsOf(object?[] row, OutputSheet sheet, string[] formats, bool isHeader)
    {
        var cells = new StyledCell[row.Length];
        for (int column = 0; column < row.Length; column++)
        {
            bool isLabel = column < sheet.LabelColumns;
            StyledCell Text(string text, bool isBold) => new(Escape(text), StyleOf(TextFormat, isLabel, isBold));
            cells[column] = row[column] switch
            {
                null or double.NaN => default,
                double.PositiveInfinity => Text("∞", isHeader),
                double.NegativeInfinity => Text("-∞", isHeader),
                double key when isLabel || isHeader => new(key, StyleOf(PlainFormat, isLabel, isHeader)),
                double amount => new(
                    amount + 0.0, StyleOf(sheet.Kind == SheetKind.Summary ? AmountFormat.Of(amount).Code : formats[column], false, false)),
                Heading heading => Text(heading.Text, isBold: true),
                Remark remark => new(Escape(remark.Text), null),
                var text => Text(SheetRow.TextOf(text), isHeader),
            };
        }

        return cells;
    }

    private StyleId StyleOf(string format, bool isLabel, bool isHeader)
    {
        if (_styles.TryGetValue((format, isLabel, isHeader), out StyleId? known))
            return known;
        var style = new Style { Format = NumberFormat.Custom(format) };
        style.Alignment.Horizontal = isLabel ? HorizontalAlignment.Left : HorizontalAlignment.Right;
        style.Font.Bold = isHeader;
        style.Fill.Color = isHeader ? HeaderFill : null;
        return _styles[(format, isLabel, isHeader)] = _book.AddStyle(style);
    }
}
