using Pipm.Analysis;
using Pipm.Model;
using Pipm.Planning;

namespace Pipm.Reporting.Page;

/// <summary>The plan of a result: a table for each family of variables, and one for the rest.</summary>
internal static class PlanTables
{
    public static void Write(HtmlPage page, Result result, CancellationToken cancellation)
    {
        LinearProgram program = result.LinearProgram;
        var index = NameIndex.OfVariables(program);
        var zeros = new ZeroValues(result);
        int[] own = [.. Enumerable.Range(0, program.Columns).Where(column => !RobustProgram.IsHelper(program.ColumnNames[column]))];
        foreach (IGrouping<Family?, int> members in own.GroupBy(column => index.FamilyOf(program.ColumnNames[column], out _)))
        {
            cancellation.ThrowIfCancellationRequested();
            if (index.Families.Length > 0)
                page.Subheading(members.Key?.Name ?? "Other variables");
            WriteFamily(page, result, members.Key, members.Count(), [.. members.Where(column => !zeros.Contains(column))]);
        }

        if (own.Length < program.Columns)
            page.Paragraph($"Left out: {PlainText.Count(program.Columns - own.Length, "helper variable")} of the robust program.", "note");
    }

    private static void WriteFamily(HtmlPage page, Result result, Family? family, int members, int[] used)
    {
        LinearProgram program = result.LinearProgram;
        double[] x = result.X, cost = program.Data.Cost;
        string share = $"In use: {PlainText.Number(used.Length, "N0")} of {PlainText.Count(members, "variable")}.";
        page.Paragraph(
            family is null || used.Length == 0 ? share : $"{share} Their total is {Amounts.Text(used.Sum(column => x[column]))}.", "note");
        if (used.Length == 0)
            return;

        string[] keys = family?.KeyNames ?? ["Variable"];
        string[] headers = program.Data.Maximize ? ["Value", "Unit gain", "Gain"] : ["Value", "Unit cost", "Cost"];
        IEnumerable<int> shown = LongTable.Cut(page, used, column => Math.Abs(x[column]), "largest", "Get-PipmVariable");
        page.Table([.. keys, .. headers], keys.Length, shown.Select(column => (Cell[])
        [
            .. (family?.KeysOf(program.ColumnNames[column]) ?? [program.ColumnNames[column]]).Select(Cell.Name),
            new(Amounts.Text(x[column]), "lead"),
            Amounts.Cell(cost[column]),
            Amounts.Cell(cost[column] * x[column]),
        ]));
    }
}
