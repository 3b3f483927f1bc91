using Pipm.Model;
using Pipm.Reporting.Content;
using Pipm.Sheets;
using Pipm.Sheets.Workbooks;

namespace Pipm.Reporting.Workbook;

/// <summary>The sheets of one result: a summary that lists the others, then the plan and what limits it, or why there is none.</summary>
/// <param name="prefix">Tells the sheets of several results apart.</param>
internal sealed class ResultSheets(Result result, SheetNames names, string prefix, CancellationToken cancellation)
{
    private readonly LinearProgram _program = result.LinearProgram;
    private readonly List<OutputSheet> _sheets = [];
    private readonly List<object?[]> _summary = [], _contents = [];

    public List<OutputSheet> Compose(Plan? before)
    {
        WriteOutcome(Outcome.Objectives(result, before));
        if (result.Outcome == Status.Infeasible)
            AddConflict(new ConflictSummary(result, cancellation));
        else if (result.Outcome == Status.Unbounded)
            AddRay();
        else if (Outcome.HasPlan(result))
            AddPlan(before);

        if (_contents.Count > 0)
            Section(["Sheet", "Rows"], _contents);
        Section(
            ["The solve", "Value"],
            [
                ["Variables", (double)_program.Columns],
                ["Constraints", (double)_program.Rows],
                ["Algorithm", result.Algorithm],
                ["Seconds", result.Seconds],
            ]);

        // The families have claimed their names by now, and one of them may be called Summary.
        string name = names.Claim(prefix + "Summary");
        return [new(name, [result.Problem, result.Status], _summary, 1) { Kind = SheetKind.Summary }, .. _sheets];
    }

    private static object[] HeaderWith(string[] keys, params string[] own)
    {
        var taken = new HashSet<string>([.. own, "Name"], KeyComparer.Instance);
        return ["Name", .. keys.Select(key => DefaultNames.Claim(taken.Contains(key) ? "Key" + key : key, taken)), .. own];
    }

    /// <summary>A cell does not wrap, so each sentence gets a row.</summary>
    private static string[] Sentences(string text) => text.Replace(". ", ".\n").Split('\n');

    private void Section(string[] headings, IEnumerable<object?[]> rows) =>
        _summary.AddRange([[], [.. headings.Select(text => new Heading(text))], .. rows]);

    private void Add(
        string name, object[] header, int labels, int count, IEnumerable<object?[]> rows, string about, SheetKind kind = SheetKind.List)
    {
        _sheets.Add(new OutputSheet(names.Claim(prefix + name), header, rows, labels) { Kind = kind });
        _contents.AddRange(Sentences(about).Select((sentence, k) => (object?[])
            [k == 0 ? _sheets[^1].Name : null, k == 0 ? (double)count : null, new Remark("  " + sentence)]));
    }

    private void WriteOutcome(ObjectiveLine[] objectives)
    {
        _summary.Add([new Remark(Outcome.Sentence(result))]);
        bool hasBefore = Array.Exists(objectives, line => !double.IsNaN(line.Before));
        if (objectives.Length > 0)
        {
            Section(
                hasBefore ? ["Objective", "Value", "Sense", "Before"] : ["Objective", "Value", "Sense"],
                objectives.Select(line => (object?[])[line.Name, line.Value, line.Sense, line.Before]));
        }

        if (Outcome.IsSearch(result))
            Section(["The search", "Value"], Outcome.SearchFigures(result).Select(fact => (object?[])[fact.Label, fact.Value]));
    }

    private void AddPlan(Plan? before)
    {
        List<PlanPart> parts = PlanPart.Of(_program, cancellation);
        foreach (PlanPart part in parts.OrderBy(part => part.Family is null))
        {
            IEnumerable<object?[]> rows = part.Columns.Select((column, member) => (object?[])
                [_program.ColumnNames[column], .. part.Keys.Select(key => key.CellOf(member)), result.X[column]]);
            string whole = Array.TrueForAll(part.Columns, _program.Data.IsInteger) ? ", in whole numbers" : "";
            string name = part.Family?.Name ?? (parts.Count == 1 ? "Plan" : "Other variables");
            Add(name, HeaderWith(part.KeyNames, "Value"), 1 + part.Keys.Length, part.Columns.Length, rows, $"The plan{whole}.");
        }

        parts.ForEach(AddGrid);
        AddBinding(new BindingLimits(result, cancellation));
        if (before is not null)
            AddChanges(Changes.Of(before, result));
    }

    private void AddGrid(PlanPart part)
    {
        if (PlanGrid.OfTwoKeys(part, CellBlock.MostColumns - 1, out int across) is not PlanGrid grid)
            return;
        object? ValueOf(int column) => column == PlanGrid.Absent ? null : result.X[column];
        Add(
            $"{part.Family!.Name} grid",
            [part.KeyNames[1 - across], .. grid.Across.Select(id => part.Keys[across].Cells[id])],
            labels: 1,
            grid.Rows.Length,
            grid.Rows.Select(row => (object?[])[part.Keys[1 - across].CellOf(row[0]), .. grid.ColumnsOf(row).Select(ValueOf)]),
            $"{part.Family.Name} with {part.KeyNames[across]} across.",
            SheetKind.Grid);
    }

    private void AddBinding(BindingLimits limits)
    {
        (string? Family, int Row, double[] Figures)[] binding =
        [
            .. from rows in limits.RowsByFamily()
               from row in rows
               where limits.Binds(row)
               select (rows.Key?.Name, row, limits.Figures(row)),
        ];
        Add(
            "Binding",
            ["Name", "Family", "Relation", "Limit", .. limits.FigureNames],
            labels: 3,
            binding.Length,
            binding.Select(entry => (object?[])
                [_program.RowNames[entry.Row], entry.Family, limits.Relation(entry.Row), limits.Limit(entry.Row), .. entry.Figures]),
            $"The constraints at their limit. {limits.Explanation}".TrimEnd());
    }

    private void AddChanges(List<PlanChange> changes)
    {
        var index = NameIndex.OfVariables(_program);
        var members = changes.ConvertAll(change => (Change: change, Family: index.FamilyOf(change.Name, out string[] keys), Keys: keys));
        string[] keyNames = [.. members.SelectMany(member => member.Family?.KeyNames ?? []).Distinct(KeyComparer.Instance)];
        static string? KeyOf(Family? family, string[] keys, string name) =>
            Array.FindIndex(family?.KeyNames ?? [], key => KeyComparer.Same(key, name)) is >= 0 and int position ? keys[position] : null;
        bool[] isNumeric = Array.ConvertAll(keyNames, name => members.TrueForAll(
            member => KeyOf(member.Family, member.Keys, name) is not string key || KeyValues.PlainNumber(key) is not null));
        IEnumerable<object?[]> rows = members.Select(member => (object?[])
        [
            member.Change.Name,
            .. keyNames.Select(name => KeyOf(member.Family, member.Keys, name))
                .Select((key, k) => key is not null && isNumeric[k] ? KeyValues.PlainNumber(key) : (object?)key),
            member.Change.Before,
            member.Change.After,
            member.Change.Change,
        ]);
        object[] header = HeaderWith(keyNames, "Before", "After", "Change");
        Add("Changes", header, 1 + keyNames.Length, changes.Count, rows, Changes.Sentence(changes));
    }

    private void AddConflict(ConflictSummary conflict)
    {
        _summary.AddRange(Sentences($"{conflict.Sentence} {conflict.Shortage()}".TrimEnd()).Select(text => (object?[])[new Remark(text)]));
        if (conflict.Limits.Count == 0)
            return;
        Section(
            ["Family", "Limits", "Kind", "Relation", "Their sum"],
            conflict.Groups().Select(group => (object?[])[group.Name, (double)group.Count, group.Kind, group.Relation, group.Total]));
        int columns = conflict.HasWeights ? 5 : 4;
        IEnumerable<object?[]> rows = conflict.Limits.Select(limit =>
            new object?[] { limit.Name, limit.Kind, ConflictSummary.RelationOf(limit), limit.Limit, limit.Weight }[..columns]);
        object[] header = ["Name", "Kind", "Relation", "Limit", "Weight"];
        Add("Conflict", header[..columns], labels: 3, conflict.Limits.Count, rows, "Each limit of the conflict.");
    }

    private void AddRay()
    {
        object?[][] rows = [.. result.Ray.Index()
            .Where(step => step.Item != 0)
            .Select(step => (object?[])[_program.ColumnNames[step.Index], step.Item])];
        Add("Ray", ["Name", "Change"], labels: 1, rows.Length, rows, "Any multiple of these changes improves a plan, within its limits.");
    }
}
