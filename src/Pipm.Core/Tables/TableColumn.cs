using System.Globalization;
using Pipm.Model;

namespace Pipm.Tables;

/// <summary>A column of a table. A blank cell is null, and text has no outer spaces.</summary>
/// <param name="isRepeated">Whether a row has two cells under headers that differ only by case or outer spaces.</param>
internal sealed class TableColumn(string header, List<object?> cells, bool isRepeated)
{
    // Beyond 2^53 a double would change the digits of an id.
    private const double LargestExactInteger = 1L << 53;

    public string Header => header;

    public List<object?> Cells => cells;

    public bool IsRepeated => isRepeated;

    /// <summary>Set once the column has been read as keys.</summary>
    public KeyColumn? Keys { get; set; }

    /// <summary>The cells in the few types that a program keeps and stores.</summary>
    public List<object?> PlainCells() =>
        cells.TrueForAll(cell => cell is null or string or double) ? cells : [.. Enumerable.Range(0, cells.Count).Select(PlainCell)];

    /// <summary>The cell as text that is the same in every culture; empty when it is blank.</summary>
    public string TextOf(int row) => cells[row] switch
    {
        string text => text,
        DateTime time =>
            time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-ddTHH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        DateTimeOffset time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture),
        DateOnly day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        var other => TableDraft.Trim(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };

    private object? PlainCell(int row) => cells[row] switch
    {
        null or string or double or DateTime or DateTimeOffset => cells[row],
        not Enum and var cell when BoxedNumber.ValueOf(cell) is double number && Math.Abs(number) < LargestExactInteger => number,
        _ => TextOf(row) is { Length: > 0 } text ? text : null,
    };
}
