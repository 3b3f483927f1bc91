using System.Globalization;
using Pipm.Model;
using Pipm.Tables;

namespace Pipm.Reporting.Content;

/// <summary>The value of one key in each of some members. Each distinct value has an id, counted as they first appear.</summary>
internal sealed class KeyValues
{
    /// <summary>A spreadsheet keeps this many digits, and a longer number is a code.</summary>
    private const int MostDigits = 15;

    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

    private readonly Dictionary<string, int> _ids = new(KeyComparer.Instance);
    private readonly List<int> _members = [];
    private object[]? _cells;

    public List<string> Distinct { get; } = [];

    /// <summary>By id: numbers if all the values are plain numbers, which spell themselves back; else text, as 007 is.</summary>
    public object[] Cells => _cells ??= Distinct.TrueForAll(text => PlainNumber(text) is not null)
        ? [.. Distinct.Select(text => (object)PlainNumber(text)!)]
        : [.. Distinct];

    public string this[int member] => Distinct[_members[member]];

    public static double? PlainNumber(string text) =>
        text.Length <= MostDigits && text != "-0"
        && double.TryParse(text, Plain, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number) && number.ToString(CultureInfo.InvariantCulture) == text
            ? number
            : null;

    public void Add(string value)
    {
        if (_ids.TryAdd(value, Distinct.Count))
            Distinct.Add(value);
        _members.Add(_ids[value]);
    }

    public int IdOf(int member) => _members[member];

    public object CellOf(int member) => Cells[_members[member]];

    /// <summary>The ids in the order that a rule's steps follow.</summary>
    public int[] Order() => [.. KeyOrder.Sorted(Distinct).Select(value => _ids[value])];
}
