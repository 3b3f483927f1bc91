using Pipm.Model;

namespace Pipm.Reporting.Page;

/// <summary>What an operator needs of one result: what came out, the plan, what limits it, or why there is none.</summary>
internal static class ResultSections
{
    /// <summary>A page should not keep its writer waiting; a conflict that is cut short is still a conflict.</summary>
    private const double ConflictSeconds = 20;

    /// <param name="suffix">Tells the headings of several results apart.</param>
    public static void Write(HtmlPage page, Result result, string suffix, CancellationToken cancellation)
    {
        page.Paragraph(Outcome(result), result.Outcome is Status.Optimal or Status.Feasible ? "finding" : "finding failure");
        if (result.Outcome == Status.Infeasible)
        {
            page.Heading("The conflict" + suffix);
            WriteConflict(page, result, cancellation);
        }
        else if (result.Outcome == Status.Unbounded)
        {
            page.Heading("What grows without end" + suffix);
            WriteRay(page, result);
        }
        else if (result.IsFeasible || result.Outcome == Status.Optimal)
        {
            page.Heading("The plan" + suffix);
            PlanTables.Write(page, result, cancellation);
        }

        if (result.Outcome == Status.Optimal)
        {
            page.Heading("Binding constraints" + suffix);
            BindingTables.Write(page, result, cancellation);
        }
    }

    private static string Outcome(Result result)
    {
        string objective = Amounts.Objective(result.Objective), best = result.LinearProgram.Data.Maximize ? "greatest" : "least";
        return $"{result.Problem}: {result.Status}. " + result.Outcome switch
        {
            Status.Optimal => $"The objective is {objective}, the {best} that the limits allow.",
            Status.Feasible => $"The objective is {objective}, and no plan can do better than {Amounts.Objective(result.DualObjective)}.",
            Status.Infeasible => "No plan keeps every limit.",
            Status.Unbounded => "The objective improves without end, so a limit is missing.",
            _ when result.IsFeasible =>
                $"The plan keeps every limit, with an objective of {objective}, but it is not proved to be the best.",
            _ => "The solve ended without a plan that keeps every limit.",
        };
    }

    private static void WriteConflict(HtmlPage page, Result result, CancellationToken cancellation)
    {
        Conflict conflict;
        try
        {
            conflict = Conflict.Find(result, ConflictSeconds, cancellation);
        }
        catch (PipmException obstacle)
        {
            page.Paragraph($"The conflict cannot be shown. {obstacle.Message}", "warning");
            return;
        }

        page.Paragraph(
            $"These limits, {PlainText.Number(conflict.Limits.Count, "N0")} in all, cannot hold together. "
            + (conflict.IsIrreducible ? "Without any one of them, the others can." : "Fewer of them may be enough to show it."),
            "note");
        IEnumerable<ConflictRow> shown = LongTable.Cut(page, conflict.Limits, limit => limit.Weight, "heaviest", "Get-PipmConflict");
        page.Table(["Name", "Kind", "Limit", "Weight"], 2, shown.Select(limit => (Cell[])
        [
            Cell.Name(limit.Name),
            Cell.Word(limit.Kind),
            new($"{(limit.Side == "Upper" ? "≤" : "≥")} {Amounts.Text(limit.Limit)}", "lead"),
            Amounts.Cell(limit.Weight),
        ]));
    }

    private static void WriteRay(HtmlPage page, Result result)
    {
        double[] ray = result.Ray;
        int[] moving = [.. Enumerable.Range(0, ray.Length).Where(column => ray[column] != 0)];
        page.Paragraph("Any multiple of these changes can be added to a plan, and it stays feasible and gets better.", "note");
        IEnumerable<int> shown = LongTable.Cut(page, moving, column => Math.Abs(ray[column]), "largest", "The result's Ray");
        page.Table(["Variable", "Change"], 1, shown.Select(column => (Cell[])
            [Cell.Name(result.LinearProgram.ColumnNames[column]), Amounts.Cell(ray[column])]));
    }
}
