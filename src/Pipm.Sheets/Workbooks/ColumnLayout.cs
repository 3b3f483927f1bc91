namespace Pipm.Sheets.Workbooks;

/// <summary>The widths and number formats of a sheet's columns, from a pass over its rows.</summary>
internal sealed class ColumnLayout
{
    /// <summary>In characters. Longer text is still in its cell.</summary>
    private const int NarrowestColumn = 6, WidestColumn = 100;

    /// <summary>Letters are wider than the digits that widths count in, and a header is bold and has a filter's button.</summary>
    private const double TextScale = 1.1, Margin = 2, ButtonWidth = 3;

    private readonly OutputSheet _sheet;
    private readonly List<double> _widths = [];
    private readonly List<AmountFormat> _formats = [];

    public ColumnLayout(OutputSheet sheet, CancellationToken cancellation)
    {
        _sheet = sheet;
        Measure(sheet.Header, isHeader: true);
        foreach (object?[] row in sheet.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            Measure(row, isHeader: false);
            Rows++;
        }
    }

    public int Rows { get; }

    public int Columns => _widths.Count;

    public string FormatOf(int column) => _formats[column].Code;

    public double WidthOf(int column) =>
        Math.Clamp(Math.Max(_widths[column], _formats[column].Width) + Margin, NarrowestColumn, WidestColumn);

    /// <summary>East Asian characters take two places.</summary>
    private static double WidthOf(string text) => TextScale * text.Sum(c => c >= '\u2E80' ? 2 : 1);

    private void Measure(object?[] row, bool isHeader)
    {
        for (int column = 0; column < row.Length; column++)
        {
            if (column == Columns)
            {
                _widths.Add(0);
                _formats.Add(_sheet.Kind == SheetKind.Grid && column > _sheet.LabelColumns ? _formats[^1] : new AmountFormat());
            }

            bool isAmount = !isHeader && column >= _sheet.LabelColumns;
            if (row[column] is double amount && isAmount && _sheet.Kind != SheetKind.Summary)
            {
                _formats[column].Add(amount);
                continue;
            }

            double width = row[column] switch
            {
                Remark => 0,
                Heading heading => WidthOf(heading.Text),
                double figure when isAmount => AmountFormat.Of(figure).Width,
                var cell => WidthOf(SheetRow.TextOf(cell)),
            };
            _widths[column] = Math.Max(_widths[column], width + (isHeader && _sheet.Kind == SheetKind.List ? ButtonWidth : 0));
        }
    }
}
