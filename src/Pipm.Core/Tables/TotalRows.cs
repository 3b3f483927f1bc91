using Pipm.Model;

namespace Pipm.Tables;

/// <summary>Recognises the row in which a spreadsheet sums up the others.</summary>
internal static class TotalRows
{
    private static readonly HashSet<string> Words = new(
        ["total", "totals", "grand total", "subtotal", "sub-total", "sum", "summe", "gesamt", "gesamtergebnis", "totaal", "totale", "Σ"],
        KeyComparer.Instance);

    /// <summary>Whether a key is a word for a total, such as <c>Total</c> or <c>Sum:</c>.</summary>
    public static bool IsTotalWord(string key) => Words.Contains(key.TrimEnd(':', ' '));
}
