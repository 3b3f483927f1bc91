using Pipm.Model;
using Pipm.Tables.Binding;
using Pipm.Tables.Slips;
using Pipm.Tables.Syntax;

namespace Pipm.Tables;

/// <summary>What variables, constraints and objectives from tables share: their rows, and the slips that those may hold.</summary>
internal abstract record TableAddition
{
    public required string Name { get; init; }

    /// <summary>Null for one item.</summary>
    public Table? From { get; init; }

    /// <summary>Further tables, joined to <see cref="From"/> in this order.</summary>
    public IReadOnlyList<Table> Joined { get; init; } = [];

    public IReadOnlyList<string> Key { get; init; } = [];

    /// <summary>A condition on the rows.</summary>
    public string? Where { get; init; }

    /// <summary>The kinds of slip that are meant.</summary>
    public IReadOnlyList<Slip> Expect { get; init; } = [];

    /// <summary>Tables of coefficients.</summary>
    public IReadOnlyList<Table> With { get; init; } = [];

    /// <summary>Whether an absent coefficient or member leaves its term out, and is no error.</summary>
    public bool MissingAsZero { get; init; }

    /// <summary>The keys along which steps wrap round.</summary>
    public IReadOnlyList<string> Cyclic { get; init; } = [];

    /// <summary>What errors call the thing that a row makes.</summary>
    protected abstract string Kind { get; }

    /// <summary>Whether rows need no keys, since all are summed.</summary>
    protected virtual bool SumsRows => false;

    public LinearProgram AddTo(LinearProgram program, Action<string> warn, CancellationToken cancellation)
    {
        var catalog = new FamilyCatalog(program, cancellation);
        var slips = new SlipLog(Name.Trim(), Expect, warn);
        RowSet? rows = ReadRows(catalog, slips, cancellation);
        bool isKeyless = SumsRows && Key.Count == 0;
        MemberKeys? keys = isKeyless ? null : MemberKeys.Read(catalog, rows, Key, Kind, slips);
        if (rows is not null)
            TotalRows.Warn(rows, isKeyless ? null : Key, slips);

        var context = new RuleContext(this, catalog, rows, keys, slips, cancellation);
        LinearProgram grown = Grow(context, warn);
        foreach (Table table in (rows?.Tables ?? []).Concat(With).Concat(catalog.OpenedTables))
        {
            if (table.Numbers.Doubt is string doubt)
                slips.WarnAsIs(Slip.NumberFormat, doubt);
        }

        return grown;
    }

    private protected abstract LinearProgram Grow(RuleContext context, Action<string> warn);

    private RowSet? ReadRows(FamilyCatalog catalog, SlipLog slips, CancellationToken cancellation)
    {
        if (From is null)
            return Where is null ? null : throw InputChecks.Invalid("-Where tests the rows of a table, so it needs -From.");

        Expression? condition = Where is null ? null : RuleParser.ParseCondition(Where, "-Where");
        IEnumerable<string> keys = Key.Count > 0 ? Key.Select(TableDraft.Trim) : catalog.Program.Families.SelectMany(own => own.KeyNames);
        var join = new TableJoin(catalog, header => keys.Contains(header, KeyComparer.Instance), slips, cancellation);
        RowSet rows = join.Join([From, .. Joined], condition);
        if (rows.Count == 0)
            slips.Warn(Slip.EmptyTable, "-Where keeps no row, so nothing is added. Check the spelling of its text.");
        return rows;
    }
}
