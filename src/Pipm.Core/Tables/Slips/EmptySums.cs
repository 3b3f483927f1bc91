using Pipm.Model;
using Pipm.Tables.Binding;

namespace Pipm.Tables.Slips;

/// <summary>
/// Finds the sums that have no member because a key of their row matches none. A window or an inequality may well be empty in some
/// rows, and so may one side of a flow balance, so those count only when they are empty in every row.
/// </summary>
internal sealed class EmptySums(List<MemberSelection> selections)
{
    private readonly SumState[] _sums =
        [.. selections.Where(sum => sum.IsSum && sum.Family.Count > 0).Select(sum => new SumState(sum))];
    private readonly List<string> _empty = [];

    /// <summary>After the selections have moved to the row.</summary>
    public void Note(int row)
    {
        bool anyLacks = false;
        foreach (SumState sum in _sums)
        {
            sum.WasFilled |= sum.IsFilled;
            anyLacks |= sum.Lacks(row);
        }

        if (anyLacks)
            NoteLacking(row);
    }

    public void Warn(SlipLog slips)
    {
        _empty.AddRange(
            _sums.Where(sum => sum is { WasFilled: false, WasReported: false, IsNarrowed: true }).Select(sum => sum.Selection.Text));
        if (_empty.Count > 0)
            slips.Warn(Slip.EmptySum, $"a sum has no member: {Listing.Quoted(_empty)}. Check the spelling of its keys.");
    }

    private void NoteLacking(int row)
    {
        ILookup<string, string> filled = _sums.Where(sum => sum.IsFilled).ToLookup(sum => sum.Columns, sum => sum.Layout);
        foreach (SumState sum in _sums.Where(sum => sum.Lacks(row)))
        {
            sum.IsNarrowed = true;
            if (filled[sum.Columns].Any(layout => layout != sum.Layout))
                continue;
            sum.WasReported = true;
            _empty.Add(sum.Selection.Describe(row) + string.Concat(sum.Pairs.Select(pair => Describe(pair.Row))));
        }

        string Describe(Cell cell) => $" for {cell.Column.Header} {cell.Column.TextOf(cell.RowAt(row, 0))}";
    }

    private sealed class SumState
    {
        public SumState(MemberSelection selection)
        {
            Selection = selection;
            Pairs = LeftOutMembers.KeyPairsOf(selection);
            (string Place, string Column)[] uses =
            [
                .. selection.Keys.Index()
                    .Where(key => key.Item?.From.Cell is not null)
                    .Select(key => ($"{key.Index}", key.Item!.From.Starts.Name)),
                .. Pairs.Select(pair => (pair.Member.Column.Header, pair.Row.Column.Header)),
            ];
            Columns = string.Join('\n', uses.Select(use => use.Column).Order(StringComparer.Ordinal));
            Layout = string.Join('\n', uses);
            IsNarrowed = selection.Condition is not null || Array.Exists(selection.Slots, slot => slot.IsRange);
        }

        public MemberSelection Selection { get; }

        public (Cell Member, Cell Row)[] Pairs { get; }

        /// <summary>The row's columns that it takes as keys.</summary>
        public string Columns { get; }

        /// <summary>Where it takes them. The two sides of a flow balance have the same columns in other places.</summary>
        public string Layout { get; }

        /// <summary>Whether anything but a step past the end can have left it empty.</summary>
        public bool IsNarrowed { get; set; }

        public bool WasFilled { get; set; }

        public bool WasReported { get; set; }

        public bool IsFilled => Selection.Members.Count + Selection.Initials.Count > 0;

        public bool Lacks(int row)
        {
            if (IsFilled)
                return false;
            foreach ((Cell member, Cell own) in Pairs)
            {
                KeyColumn texts = own.Column.Texts;
                if (!own.IsBlank(row, 0) && texts.IdsIn(member.Column.Texts)[texts.Ids[own.RowAt(row, 0)]] == KeyColumn.Absent)
                    return true;
            }

            return Selection.IsLacking && !(Array.Exists(Selection.Slots, slot => slot.IsRange) && Selection.KnowsKeys);
        }
    }
}
