using System.Globalization;

namespace Pipm.Sheets;

/// <summary>A line of a text file or a row of a worksheet. A cell is trimmed text, a double, a Boolean, or null when blank.</summary>
/// <param name="number">As an editor or a spreadsheet shows it, from 1.</param>
/// <param name="followsGap">Whether the row above is empty.</param>
internal sealed class SheetRow(int number, object?[] cells, bool followsGap = false)
{
    private object?[] _cells = cells;

    public int Number => number;

    public bool FollowsGap => followsGap;

    /// <summary>Whether a space follows each separator of the line, as one follows each comma of a sentence.</summary>
    public bool IsSpaced { get; init; }

    /// <summary>The number of cells, blank ones too.</summary>
    public int Width => _cells.Length;

    public int First => Array.FindIndex(_cells, cell => cell is not null);

    public int Last => Array.FindLastIndex(_cells, cell => cell is not null);

    public int Filled
    {
        get
        {
            int filled = 0;
            foreach (object? cell in _cells)
                filled += cell is null ? 0 : 1;
            return filled;
        }
    }

    /// <summary>The cells that are not blank.</summary>
    public IEnumerable<object> Content => _cells.OfType<object>();

    public object? this[int position]
    {
        get => position < _cells.Length ? _cells[position] : null;
        set
        {
            if (position >= _cells.Length)
                Array.Resize(ref _cells, position + 1);
            _cells[position] = value;
        }
    }

    public static string TextOf(object? cell) => cell as string ?? Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    public bool Repeats(SheetRow other)
    {
        for (int position = 0; position < Math.Max(Width, other.Width); position++)
        {
            if (!Equals(this[position], other[position]))
                return false;
        }

        return true;
    }

    public override string ToString() => Model.Listing.Excerpt(string.Join(", ", Content.Select(TextOf)));
}
