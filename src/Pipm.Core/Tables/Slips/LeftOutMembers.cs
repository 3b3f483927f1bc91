using Pipm.Model;
using Pipm.Tables.Binding;

namespace Pipm.Tables.Slips;

/// <summary>Finds the members whose key is in no row of a rule, as a lane from <c>nrth</c> escapes every capacity.</summary>
internal sealed class LeftOutMembers
{
    private readonly RuleContext _context;

    // Terms that differ only in their steps cover the members together, so the first stands for all.
    private readonly List<MemberSelection> _watched = [];

    /// <summary>Before the first row.</summary>
    public LeftOutMembers(RuleContext context, List<MemberSelection> selections)
    {
        _context = context;
        foreach (IGrouping<string, MemberSelection> twins in selections.Where(TakesKeyFromRow).GroupBy(SourcesOf))
        {
            var named = new NamedMembers(twins.First());
            foreach (MemberSelection twin in twins)
                twin.Named = named;
            _watched.AddRange(twins.Where(twin => twin.Condition is null).Take(1));
            _watched.AddRange(twins.Where(twin => twin.Condition is not null));
        }
    }

    /// <summary>The cells that the term's condition matches as keys.</summary>
    public static (Cell Member, Cell Row)[] KeyPairsOf(MemberSelection selection) =>
        [.. (selection.Condition?.Conjuncts ?? []).OfType<CellComparison>().Select(test => test.KeyPair).OfType<(Cell, Cell)>()];

    /// <summary>After the last row.</summary>
    public void Warn()
    {
        foreach (MemberSelection selection in _context.Count == 0 ? [] : _watched)
        {
            if (LeftOut(selection) is { Count: > 0 } names)
                _context.Slips.Warn(Slip.LeftOut, $"{selection.Text} leaves out {Listing.Quoted(names)}, whose key is in no row of -From.");
        }
    }

    private static bool TakesKeyFromRow(MemberSelection selection) =>
        selection.Family.Count > 0
        && (Array.Exists(selection.Slots, slot => slot is { IsRange: false, From.Cell: not null }) || KeyPairsOf(selection).Length > 0);

    private static string SourcesOf(MemberSelection selection) => string.Join('\n', selection.Keys.Select(slot => slot switch
    {
        null => "*",
        { IsRange: true } => "..",
        { From.Cell: null } => "'" + slot.From.Starts.Values[0],
        _ => "{" + slot.From.Starts.Name,
    }).Prepend(selection.Family.Family.Name));

    private static bool IsStray(KeyColumn own, int item, Cell rowCell) =>
        own[item].Length > 0 && own.IdsIn(rowCell.Column.Texts)[own.Ids[item]] == KeyColumn.Absent;

    private List<string> LeftOut(MemberSelection selection)
    {
        NamedMembers named = selection.Named!;
        Slot[] points = Array.FindAll(selection.Slots, slot => !slot.IsRange);
        Slot[] fixedKeys = Array.FindAll(points, slot => slot.From.Cell is null), columns = [.. points.Except(fixedKeys)];
        (Cell Member, Cell Row)[] pairs = KeyPairsOf(selection);
        Condition[] ownTests = Array.FindAll(selection.Condition?.Conjuncts ?? [], test => !test.UsesRow);
        List<string> names = [];
        for (int group = 0; group < named.Groups.Count; group++)
        {
            if ((named.IsNamed[group] && pairs.Length == 0) || !Fits(named.Groups[group][0]))
                continue;
            foreach (int member in named.Groups[group])
            {
                if (Condition.AllHold(ownTests, 0, member) && IsLeftOut(member, named.IsNamed[group]))
                    names.Add(selection.Family.NameOf(member));
            }
        }

        return names;

        bool Fits(int member) => Array.TrueForAll(fixedKeys, slot => slot.Ids is [int id] && slot.Key.Ids[member] == id);

        bool IsLeftOut(int member, bool isNamed) =>
            Array.Exists(pairs, pair => HasStrayCell(member, pair.Member, pair.Row))
            || (!isNamed && Array.Exists(columns, slot => !_context.IsFiltered || IsMisspelt(member, slot)));
    }

    private static bool HasStrayCell(int member, Cell own, Cell ofRow) =>
        own.RowAt(0, member) is >= 0 and int row && IsStray(own.Column.Texts, row, ofRow);

    /// <summary>Whether its key is text that not even the rows which <c>-Where</c> left out have.</summary>
    private static bool IsMisspelt(int member, Slot slot) =>
        slot.From.Cell is { Column.Kind: CellKind.Text } ofRow && IsStray(slot.Key, member, ofRow);
}
