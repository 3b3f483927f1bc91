using System.Globalization;
using Pipm.Model;

namespace Pipm.Tables;

/// <summary>What a column holds beside its blanks.</summary>
internal enum CellKind
{
    Text,
    Number,

    /// <summary>Numbers, with some text among them such as n/a.</summary>
    MostlyNumbers,
    Date,

    /// <summary>ISO weeks or months.</summary>
    Period,
    TimeOfDay,
}

/// <summary>A column of a table. A blank cell is null, and text has no outer spaces.</summary>
/// <param name="isRepeated">Whether a row has two cells under headers that differ only by case or outer spaces.</param>
internal sealed class TableColumn(string header, List<object?> cells, bool isRepeated)
{
    // Beyond 2^53 a double would change the digits of an id.
    private const double LargestExactInteger = 1L << 53;

    // A number of more digits is an id, which a double would confuse with its neighbours.
    private const int MostDigits = 15;

    private KeyColumn? _texts;
    private CellKind? _kind;

    public string Header => header;

    public List<object?> Cells => cells;

    public bool IsRepeated => isRepeated;

    /// <summary>Whether each cell is known to be blank, text or a double, which spares a pass over them.</summary>
    public bool IsPlain { get; init; }

    /// <summary>Set once the column has been read as keys.</summary>
    public KeyColumn? Keys { get; set; }

    /// <summary>The text of each cell, numbered; empty for a blank.</summary>
    public KeyColumn Texts => _texts ??= ReadTexts();

    /// <summary>The numbers that have been read so far, and NaN for the others.</summary>
    public double[]? Numbers { get; set; }

    public CellKind Kind => _kind ??= ReadKind();

    public bool IsBlank => cells.TrueForAll(cell => cell is null);

    /// <param name="text">One of <see cref="Texts"/>.</param>
    public Moment? MomentOf(string text) => Texts.Times?.MomentOf(text) ?? Moment.OfText(text) ?? KeyOrder.PeriodOf(text);

    /// <summary>The cells in the few types that a program keeps and stores.</summary>
    public List<object?> PlainCells() => IsPlain ? cells : [.. Enumerable.Range(0, cells.Count).Select(PlainCell)];

    /// <summary>The cell as text that is the same in every culture; empty when it is blank.</summary>
    public string TextOf(int row) => cells[row] switch
    {
        string text => text,
        DateTime time => time.ToString(time.TimeOfDay == TimeSpan.Zero ? Moment.IsoDay : Moment.IsoTime, CultureInfo.InvariantCulture),
        DateTimeOffset time => time.ToString(Moment.IsoTime + "K", CultureInfo.InvariantCulture),
        DateOnly day => day.ToString(Moment.IsoDay, CultureInfo.InvariantCulture),
        var other => TableDraft.Trim(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };

    private KeyColumn ReadTexts()
    {
        var texts = new KeyColumn(header);
        texts.Ids.Capacity = cells.Count;
        for (int row = 0; row < cells.Count; row++)
        {
            string text = TextOf(row);
            if (!IsPlain && Moment.OfTyped(cells[row]) is Moment moment)
                text = (texts.Times ??= new()).Add(text, moment);
            texts.Add(text);
        }

        return texts;
    }

    private CellKind ReadKind()
    {
        Dictionary<CellKind, int> counts = Texts.Values.Where(text => text.Length > 0).CountBy(KindOf).ToDictionary();
        if (counts.Count == 1)
            return counts.Keys.Single();
        return 2 * counts.GetValueOrDefault(CellKind.Number) > counts.Values.Sum() ? CellKind.MostlyNumbers : CellKind.Text;
    }

    private CellKind KindOf(string text)
    {
        if (FormattedNumber.Of(text).IsNumber)
            return text.Length > MostDigits && text.All(char.IsAsciiDigit) ? CellKind.Text : CellKind.Number;
        if (KeyOrder.PeriodOf(text) is not null)
            return CellKind.Period;
        return MomentOf(text) is Moment moment ? (moment.IsTimeOfDay ? CellKind.TimeOfDay : CellKind.Date) : CellKind.Text;
    }

    private object? PlainCell(int row) => cells[row] switch
    {
        null or string or double or DateTime or DateTimeOffset => cells[row],
        not Enum and var cell when BoxedNumber.ValueOf(cell) is double number && Math.Abs(number) < LargestExactInteger => number,
        _ => TextOf(row) is { Length: > 0 } text ? text : null,
    };
}
