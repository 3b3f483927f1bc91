using System.Text.RegularExpressions;
using Pipm.Tables;

namespace Pipm.Sheets.Text;

/// <summary>
/// Finds a text file's separator. Under the right one, a run of lines has the same number of cells. A decimal comma makes such a run
/// too, but that one starts below the header.
/// </summary>
internal static partial class Separators
{
    // Titles and notes take a few lines, so this many show the table.
    private const int SampledRows = 200;

    // The comma is last, since it is the likeliest to stand in a cell.
    private const string Candidates = "\t;|,";

    /// <summary>The separator in Excel's first line <c>sep=;</c>, if the text has one.</summary>
    public static char? Declared(string text) => Declaration().Match(text) is { Success: true } match ? match.Groups[1].Value[0] : null;

    public static char Find(string text, string source)
    {
        if (Declared(text) is char declared)
            return declared;

        Run[] runs = [.. Candidates.Select(separator => LongestRun(text, separator)).Where(run => run.Rows > 0)];
        if (runs.Length == 0)
            return ',';
        Run longest = runs.MaxBy(run => (run.Rows > 1, run.Rows * run.Width))!;
        Run[] rivals = [.. runs
            .Where(run => 2 * run.Rows > longest.Rows && run.FirstLine <= longest.LastLine && run.LastLine >= longest.FirstLine)
            .OrderBy(run => (run.FirstLine, -run.Rows))];
        if (rivals is [Run first, Run second, ..] && (first.FirstLine, first.Rows) == (second.FirstLine, second.Rows))
        {
            throw new PipmException(
                "AmbiguousTable",
                $"{source} has two readings: {first.Width} columns with -Delimiter {HeaderErrors.AsArgument(first.Separator)}, "
                + $"and {second.Width} with -Delimiter {HeaderErrors.AsArgument(second.Separator)}. Say which.");
        }

        // One line is no run. Unless it is a header without rows, its separator is part of a single column's text.
        return longest.Rows > 1 || longest.CouldBeHeader ? rivals[0].Separator : ',';
    }

    private static Run LongestRun(string text, char separator)
    {
        var parser = new CsvParser(text, separator);
        Run none = new(separator, 0, 0, 0, 0), best = none, current = none;
        for (int count = 0; count < SampledRows && parser.Next() is SheetRow row; count++)
        {
            if (row.Width < 2 || parser.HadStrayQuote)
                current = none;
            else if (row.Width == current.Width)
                current = current with { Rows = current.Rows + 1, LastLine = row.Number };
            else
                current = new Run(separator, row.Width, 1, row.Number, row.Number) { CouldBeHeader = count == 0 || !row.IsSpaced };
            best = current.Rows > best.Rows ? current : best;
        }

        return best;
    }

    [GeneratedRegex("""^"?sep=(.)"?[,;\t ]*(\r|\n|$)""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    private sealed record Run(char Separator, int Width, int Rows, int FirstLine, int LastLine)
    {
        public bool CouldBeHeader { get; init; }
    }
}
