using System.Globalization;
using Pipm.Tables;

namespace Pipm.Reporting.Content;

/// <summary>The value of one key in each of some members. Each distinct value has an id, counted as they first appear.</summary>
internal sealed class KeyValues
{
    /// <summary>A spreadsheet keeps this many digits, and a longer number is a code.</summary>
    private const int MostDigits = 15;

    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

    private readonly KeyColumn _key = new("");
    private object[]? _cells;

    public List<string> Distinct => _key.Values;

    /// <summary>By id: numbers if all the values are plain numbers, which spell themselves back; else text, as 007 is.</summary>
    public object[] Cells => _cells ??= Distinct.TrueForAll(text => PlainNumber(text) is not null)
        ? [.. Distinct.Select(text => (object)PlainNumber(text)!)]
        : [.. Distinct];

    public string this[int member] => _key[member];

    public static double? PlainNumber(string text) =>
        text.Length <= MostDigits && text != "-0"
        && double.TryParse(text, Plain, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number) && number.ToString(CultureInfo.InvariantCulture) == text
            ? number
            : null;

    public void Add(string value) => _key.Add(value);

    public int IdOf(int member) => _key.Ids[member];

    public object CellOf(int member) => Cells[_key.Ids[member]];

    /// <summary>The ids in the order that a rule's steps follow.</summary>
    public int[] Order() => new KeyOrder(_key).IdAt;
}
