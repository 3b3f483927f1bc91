using System.Globalization;
using Pipm.Model;

namespace Pipm.Analysis;

/// <summary>Reads a stability row from named cells, which hold values or their text in any culture.</summary>
internal static class StabilityRowParser
{
    private const string Problem = nameof(StabilityRow.Problem);

    /// <param name="cell">Gives a column's value: empty text for an empty cell, null when there is no such column.</param>
    /// <param name="needsProblem">Whether the row must say which problem it belongs to.</param>
    /// <exception cref="PipmException">A column is missing, or a cell cannot be read.</exception>
    public static StabilityRow Parse(Func<string, object?> cell, bool needsProblem)
    {
        CheckColumns(cell, needsProblem);
        string Text(string column) => Convert.ToString(cell(column), CultureInfo.InvariantCulture)?.Trim() ?? "";
        bool Switch(string column) => ParseSwitch(Text(column)) ?? throw Unreadable(column, "True or False");
        double Number(string column) => ParseNumber(Text(column)) ?? throw Unreadable(column, "a number");
        PipmException Unreadable(string column, string expected)
        {
            string where = Text(Problem) is { Length: > 0 } name ? $" in a run of '{name}'" : "";
            return new("InvalidValue", $"{column} is '{Text(column)}'{where}, which is not {expected}.");
        }

        Algorithm switches = AlgorithmNames.FromSwitches(
            Switch(nameof(StabilityRow.Cg)), Switch(nameof(StabilityRow.Precondition)), Switch(nameof(StabilityRow.Qr)));
        string status = Text(nameof(StabilityRow.Status));
        if (status.Length == 0 || status.Equals(nameof(Status.Optimal), StringComparison.OrdinalIgnoreCase))
            status = nameof(Status.Optimal);

        return new StabilityRow(Text(Problem), switches, status)
        {
            Objective = ParseNumber(Text(nameof(StabilityRow.Objective))) ?? double.NaN,
            Iterations = Number(nameof(Metric.Iterations)),
            Seconds = Number(nameof(Metric.Seconds)),
            Condition = Number(nameof(Metric.Condition)),
            ConditionIsEstimate = ParseSwitch(Text(nameof(StabilityRow.ConditionIsEstimate))) ?? false,
            XVariability = Number(nameof(Metric.XVariability)),
            YVariability = Number(nameof(Metric.YVariability)),
            ZVariability = Number(nameof(Metric.ZVariability)),
        };
    }

    private static void CheckColumns(Func<string, object?> cell, bool needsProblem)
    {
        List<string> required = needsProblem ? [Problem] : [];
        required.AddRange(Components.All.Select(component => component.ToString()));
        required.AddRange(Metrics.All.Select(metric => metric.ToString()));
        List<string> missing = required.FindAll(column => cell(column) is null);
        if (missing.Count == 0)
            return;
        string hint = missing.Count == required.Count
            ? " Pass rows of Measure-PipmStability; if they come from Import-Csv, check its -Delimiter "
                + "and that the header is the first line."
            : "";
        string columns = missing.Count > 1 ? "columns" : "column";
        throw new PipmException("MissingColumn", $"The input has no {string.Join(", ", missing)} {columns}.{hint}");
    }

    private static bool? ParseSwitch(string text) => text switch
    {
        "0" => false,
        "1" => true,
        _ => bool.TryParse(text, out bool value) ? value : null,
    };

    /// <summary>Export-Csv never groups digits, so a comma can only be a decimal mark.</summary>
    private static double? ParseNumber(string text)
    {
        if (text.Length == 0)
            return double.NaN;

        // As NumPy, R and MATLAB write the condition number of a singular matrix.
        if (text.Equals("inf", StringComparison.OrdinalIgnoreCase))
            return double.PositiveInfinity;

        // Besides the comma, cultures bring an Arabic decimal mark, a true minus sign and marks of writing direction.
        string plain = string.Concat(text.Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.Format))
            .Replace(',', '.').Replace('\u066B', '.').Replace('\u2212', '-').Replace("∞", "Infinity", StringComparison.Ordinal);
        if (double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
            return value;

        // Some cultures have words of their own for NaN and infinity.
        foreach (CultureInfo culture in CultureInfo.GetCultures(CultureTypes.NeutralCultures))
        {
            if (double.TryParse(text, culture, out value) && !double.IsFinite(value))
                return value;
        }

        return null;
    }
}
