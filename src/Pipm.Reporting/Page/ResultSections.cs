using Pipm.Model;
using Pipm.Reporting.Content;

namespace Pipm.Reporting.Page;

/// <summary>What an operator needs of one result: what came out, what changed, the plan and what limits it, or why there is none.</summary>
internal static class ResultSections
{
    /// <param name="suffix">Tells the headings of several results apart.</param>
    public static void Write(HtmlPage page, Result result, Plan? before, string suffix, CancellationToken cancellation)
    {
        bool isProved = result.Outcome is Status.Optimal or Status.Feasible;
        string unproved = Outcome.HasPlan(result) ? "finding caution" : "finding failure";
        page.Paragraph(Outcome.Sentence(result), isProved ? "finding" : unproved);
        WriteObjectives(page, Outcome.Objectives(result, before));
        string[] figures = [.. Outcome.SearchFigures(result).Select(fact => $"{fact.Label}: {Amounts.Objective(fact.Value)}.")];
        if (figures.Length > 0)
            page.Paragraph(string.Join(' ', figures), "note");

        if (result.Outcome == Status.Infeasible)
        {
            page.Heading("The conflict" + suffix);
            WriteConflict(page, new ConflictSummary(result, cancellation));
        }
        else if (result.Outcome == Status.Unbounded)
        {
            page.Heading("What grows without end" + suffix);
            WriteRay(page, result);
        }
        else if (Outcome.HasPlan(result))
        {
            if (before is not null)
            {
                page.Heading("What changed" + suffix);
                WriteChanges(page, Changes.Of(before, result));
            }

            page.Heading("The plan" + suffix);
            new PlanTables(page, result).Write(cancellation);
            page.Heading("Binding constraints" + suffix);
            BindingTables.Write(page, result, cancellation);
        }
    }

    private static void WriteObjectives(HtmlPage page, ObjectiveLine[] objectives)
    {
        bool hasBefore = Array.Exists(objectives, line => !double.IsNaN(line.Before));
        if (objectives.Length < 2 && !hasBefore)
            return;
        string[] headers = ["Objective", "Sense", "Value", "Before"];
        page.Table(hasBefore ? headers : headers[..^1], 2, objectives.Select(line =>
        {
            Cell[] cells = [Cell.Name(line.Name), Cell.Word(line.Sense), new(Amounts.Objective(line.Value), "lead")];
            return hasBefore ? [.. cells, new(Amounts.Objective(line.Before))] : cells;
        }));
    }

    private static void WriteChanges(HtmlPage page, List<PlanChange> changes)
    {
        page.Paragraph(Changes.Sentence(changes), "note");
        if (changes.Count == 0)
            return;
        IEnumerable<PlanChange> shown = LongTable.Cut(page, changes, change => Math.Abs(change.Change), "largest");
        page.Table(["Variable", "Before", "After", "Change"], 1, shown.Select(change => (Cell[])
        [
            Cell.Name(change.Name),
            Cell.Amount(change.Before ?? double.NaN),
            Cell.Amount(change.After ?? double.NaN),
            new((change.Change > 0 ? "+" : "") + Amounts.Text(change.Change), "lead"),
        ]));
    }

    private static void WriteConflict(HtmlPage page, ConflictSummary conflict)
    {
        page.Paragraph(conflict.Sentence, conflict.Limits.Count > 0 ? "note" : "warning");
        bool isLong = conflict.Limits.Count > LongTable.ScreenRows;
        if (isLong)
        {
            if (conflict.Shortage() is string shortage)
                page.Paragraph(shortage, "lead");
            IEnumerable<ConflictGroup> groups = LongTable.Cut(page, conflict.Groups(), group => group.Count, "largest");
            page.Table(["Family", "Kind", "Limits", "Their sum"], 2, groups.Select(group => (Cell[])
                [Cell.Name(group.Name), Cell.Word(group.Kind), Cell.Amount(group.Count), LimitCell(group.Relation, group.Total)]));
        }

        if (conflict.Limits.Count > 0)
            page.FoldIf(isLong, "Each limit", () => WriteLimits(page, conflict));
    }

    private static void WriteLimits(HtmlPage page, ConflictSummary conflict)
    {
        int columns = conflict.HasWeights ? 4 : 3;
        IEnumerable<ConflictRow> shown = LongTable.Cut(page, conflict.Limits, limit => limit.Weight, "heaviest");
        string[] headers = ["Name", "Kind", "Limit", "Weight"];
        page.Table(headers[..columns], 2, shown.Select(limit => new[]
        {
            Cell.Name(limit.Name),
            Cell.Word(limit.Kind),
            LimitCell(ConflictSummary.RelationOf(limit), limit.Limit),
            Cell.Amount(limit.Weight),
        }[..columns]));
    }

    private static Cell LimitCell(string relation, double limit) => new($"{relation} {Amounts.Text(limit)}", "lead");

    private static void WriteRay(HtmlPage page, Result result)
    {
        double[] ray = result.Ray;
        int[] moving = [.. Enumerable.Range(0, ray.Length).Where(column => ray[column] != 0)];
        page.Paragraph("Any multiple of these changes can be added to a plan, and it stays feasible and gets better.", "note");
        IEnumerable<int> shown = LongTable.Cut(page, moving, column => Math.Abs(ray[column]), "largest");
        page.Table(["Variable", "Change"], 1, shown.Select(column => (Cell[])
            [Cell.Name(result.LinearProgram.ColumnNames[column]), Cell.Amount(ray[column])]));
    }
}
