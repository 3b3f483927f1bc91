using Pipm.Model;
using Pipm.Reporting.Content;

namespace Pipm.Reporting.Page;

/// <summary>The binding constraints of a result, with a table for each family.</summary>
internal static class BindingTables
{
    public static void Write(HtmlPage page, Result result, CancellationToken cancellation)
    {
        var limits = new BindingLimits(result, cancellation);
        if (limits.HasPrices)
            page.Paragraph(limits.Explanation, "note");
        foreach (IGrouping<Family?, int> members in limits.RowsByFamily())
        {
            if (Array.Exists(result.LinearProgram.Families, family => family.OfRows))
                page.Subheading(members.Key?.Name ?? "Other constraints");
            int[] binding = [.. members.Where(limits.Binds)];
            page.Paragraph(
                $"At their limit: {PlainText.Number(binding.Length, "N0")} of {PlainText.Count(members.Count(), "constraint")}.", "note");
            if (binding.Length > 0)
                page.FoldIf(binding.Length > LongTable.ScreenRows, "The list", () => WriteRows(page, result, limits, binding));
        }
    }

    private static void WriteRows(HtmlPage page, Result result, BindingLimits limits, int[] rows)
    {
        IEnumerable<int> shown = limits.HasPrices
            ? LongTable.Cut(page, rows, row => Math.Abs(result.Y[row]), "with the largest prices")
            : LongTable.Cut(page, rows, row => Math.Abs(limits.Limit(row)), "largest");
        page.Table(["Constraint", "Limit", .. limits.FigureNames], 1, shown.Select(row => (Cell[])
        [
            Cell.Name(result.LinearProgram.RowNames[row]),
            new($"{limits.Relation(row)} {Amounts.Text(limits.Limit(row))}"),
            .. limits.Figures(row).Select((figure, k) => k == 0 ? Cell.MainAmount(figure) : Cell.Amount(figure)),
        ]));
    }
}
