using System.Globalization;

namespace Pipm.Sheets.Workbooks;

/// <summary>Gives out the names of a workbook's sheets: legal, short enough, and unique whatever their letter case.</summary>
internal sealed class SheetNames
{
    private const int LongestName = 31;

    // Excel keeps this name for itself.
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase) { "History" };

    /// <summary>The name of the second or a later sheet of one table.</summary>
    public static string Continuation(string name, int number) =>
        WithSuffix(name, string.Create(CultureInfo.InvariantCulture, $" ({number})"));

    public string Claim(string wanted)
    {
        string legal = string.Concat(wanted.Select(c => char.IsControl(c) || char.IsSurrogate(c) || @"\/?*[]:'()".Contains(c) ? '_' : c));
        string name = WithSuffix(legal, "");
        for (int number = 2; !_taken.Add(name); number++)
            name = WithSuffix(legal, string.Create(CultureInfo.InvariantCulture, $" {number}"));
        return name;
    }

    private static string WithSuffix(string name, string suffix) => name[..Math.Min(name.Length, LongestName - suffix.Length)] + suffix;
}
