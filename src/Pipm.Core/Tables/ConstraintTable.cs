using Pipm.Model;

namespace Pipm.Tables;

/// <summary>A constraint for each row of a table, all from one rule.</summary>
internal sealed class ConstraintTable
{
    public required string Name { get; init; }

    public required string Rule { get; init; }

    /// <summary>Null for one constraint.</summary>
    public Table? From { get; init; }

    public IReadOnlyList<string> Key { get; init; } = [];

    /// <summary>Tables of coefficients.</summary>
    public IReadOnlyList<Table> With { get; init; } = [];

    /// <summary>Whether an absent coefficient or member leaves its term out, and is no error.</summary>
    public bool MissingAsZero { get; init; }

    public LinearProgram AddTo(LinearProgram program, Action<string> warn, CancellationToken cancellation)
    {
        Rule rule = RuleParser.Parse(Rule);
        var catalog = new FamilyCatalog(program, cancellation);
        var family = new NewFamily(catalog, Name, ofRows: true, From, Key, warn);
        var binder = new RuleBinder(catalog, From, family.Keys, With);
        BoundTerm[][] sides = Array.ConvertAll(rule.Sides, side => Array.ConvertAll(side, binder.Bind));

        ProgramDraft draft = ProgramDraft.From(program.Data);
        var rows = new RuleExpansion(sides, rule.Relation, From, family.Names, MissingAsZero, draft);
        for (int row = 0; row < family.Names.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            rows.Add(row);
        }

        WarnOfSlips(binder, rows, warn);
        string[] names = [.. program.RowNames, .. family.Names];
        var grown = new LinearProgram(program.Name, draft.ToData(), names, program.ColumnNames, program.ObjectiveName)
        {
            Families = family.Families,
        };
        return ModelChecks.Checked(
            grown, warn, cancellation, isKnownConvex: grown.Data.QuadraticRows.Length == program.Data.QuadraticRows.Length);
    }

    private void WarnOfSlips(RuleBinder binder, RuleExpansion rows, Action<string> warn)
    {
        foreach (string doubt in With.Prepend(From).Select(table => table?.Numbers.Doubt).OfType<string>())
            warn(doubt);
        foreach (string doubt in KeyOrderDoubts.Of(binder.Selections))
            warn($"In '{Name}', {doubt}");
        if (rows.EmptySums.Count > 0)
            warn($"In '{Name}', a sum has no member: {Listing.Quoted(rows.EmptySums)}. Check the spelling of its keys.");
        foreach (MemberSelection selection in binder.Selections)
        {
            if (selection.LeftOut() is { Count: > 0 } leftOut)
                warn($"In '{Name}', {selection.Text} leaves out {Listing.Quoted(leftOut)}, whose key is in no row of -From.");
        }

        // A misspelt key in a table of coefficients would otherwise turn its coefficient into 0 unseen.
        foreach (JoinedColumn join in binder.Joins.Where(join => join.HasMissed).DistinctBy(join => join.Table))
        {
            if (join.UnknownKeys() is { Count: > 0 } unknown)
                warn($"In '{Name}', {join.Table.Source} has keys that match nothing, and so count as 0: {Listing.Quoted(unknown)}.");
        }
    }
}
