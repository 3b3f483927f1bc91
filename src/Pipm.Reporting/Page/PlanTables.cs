using Pipm.Analysis;
using Pipm.Reporting.Content;

namespace Pipm.Reporting.Page;

/// <summary>The plan of a result: for each family of variables a grid if it has two keys, and a list of those in use.</summary>
internal sealed class PlanTables(HtmlPage page, Result result)
{
    /// <summary>A year of weeks. A wider grid is scrolled more than read.</summary>
    private const int MostGridColumns = 53;

    /// <summary>Fewer than in a list, so that a quarter's weeks fit side by side.</summary>
    private const int GridDigits = 4;

    private readonly ZeroValues _zeros = new(result);

    public void Write(CancellationToken cancellation)
    {
        LinearProgram program = result.LinearProgram;
        List<PlanPart> parts = PlanPart.Of(program, cancellation);
        foreach (PlanPart part in parts)
        {
            cancellation.ThrowIfCancellationRequested();
            if (parts.Exists(other => other.Family is not null))
                page.Subheading(part.Family?.Name ?? "Other variables");
            WritePart(part);
        }

        if (program.Columns - parts.Sum(part => part.Columns.Length) is > 0 and int helpers)
            page.Paragraph($"Left out: {PlainText.Count(helpers, "helper variable")}.", "note");
    }

    private void WritePart(PlanPart part)
    {
        int[] used = [.. Enumerable.Range(0, part.Columns.Length).Where(member => !_zeros.Contains(part.Columns[member]))];
        int whole = part.Columns.Count(result.LinearProgram.Data.IsInteger);
        page.Paragraph(
            $"In use: {PlainText.Number(used.Length, "N0")} of {PlainText.Count(part.Columns.Length, "variable")}."
            + (part.Family is null || used.Length == 0 ? "" : $" Their total is {Amounts.Text(used.Sum(member => ValueOf(part, member)))}.")
            + (whole == 0 ? "" : $" Whole numbers: {(whole == part.Columns.Length ? "all" : PlainText.Number(whole, "N0"))}."),
            "note");
        if (used.Length == 0)
            return;

        // With one entry to a row, as in an assignment, the list reads better than the grid.
        int gridRows = WriteGrid(part);
        page.FoldIf(gridRows > 0 && used.Length > gridRows, "The same as a list", () => WriteList(part, used));
    }

    private double ValueOf(PlanPart part, int member) => result.X[part.Columns[member]];

    /// <returns>Its rows; 0 for a part that has no grid.</returns>
    private int WriteGrid(PlanPart part)
    {
        if (PlanGrid.OfTwoKeys(part, MostGridColumns, out int across) is not PlanGrid grid
            || (grid.Rows.Length > LongTable.MostRows && !page.ShowsAll))
        {
            return 0;
        }

        Cell CellOf(int column) => column == PlanGrid.Absent ? new("")
            : _zeros.Contains(column) ? new("0", "zero")
            : new(Amounts.Text(result.X[column], GridDigits), "used");
        page.Grid(
            [$"{part.KeyNames[1 - across]} \\ {part.KeyNames[across]}", .. grid.Across.Select(id => part.Keys[across].Distinct[id])],
            grid.Rows.Select(row => (Cell[])[Cell.Name(part.Keys[1 - across][row[0]]), .. grid.ColumnsOf(row).Select(CellOf)]));
        return grid.Rows.Length;
    }

    private void WriteList(PlanPart part, int[] used)
    {
        LinearProgram program = result.LinearProgram.Folded;
        double[] cost = program.Data.Cost;
        bool hasCosts = Array.Exists(part.Columns, column => cost[column] != 0);
        string[] keys = part.Family?.KeyNames ?? ["Variable"];
        string[] costs = !hasCosts ? [] : program.Data.Maximize ? ["Unit gain", "Gain"] : ["Unit cost", "Cost"];
        IEnumerable<int> shown = LongTable.Cut(page, used, member => Math.Abs(ValueOf(part, member)), "largest");
        page.Table([.. keys, "Value", .. costs], keys.Length, shown.Select(member =>
        {
            int column = part.Columns[member];
            IEnumerable<string> names = part.Family is null ? [program.ColumnNames[column]] : part.Keys.Select(key => key[member]);
            double[] amounts = hasCosts ? [cost[column], cost[column] * result.X[column]] : [];
            return (Cell[])[.. names.Select(Cell.Name), Cell.MainAmount(result.X[column]), .. amounts.Select(Cell.Amount)];
        }));
    }
}
