using Pipm.Model;

namespace Pipm.Tables;

/// <summary>The members that a term such as <c>ship[Depot,*]</c> stands for in each row of a table.</summary>
internal sealed class MemberSelection
{
    private readonly RuleWord _word;

    // Null for a key that is a *.
    private readonly Selector?[] _keys;
    private readonly Selector[] _selectors;
    private readonly KeyGroups _groups;
    private readonly int[] _ids;

    // The groups that some row names, with or without its steps.
    private readonly bool[] _named;

    /// <param name="earlier">The rule's other terms. Those that differ from this one only in their steps share its groups.</param>
    public MemberSelection(RuleWord word, FamilyMembers members, Table? from, IEnumerable<MemberSelection> earlier)
    {
        _word = word;
        Members = members;
        _keys = [.. word.Keys!.Select((key, k) => key.Spelling == Spelling.Star ? null : Bind(key, members.Keys[k], from))];
        _selectors = [.. _keys.OfType<Selector>()];
        _ids = new int[_selectors.Length];

        MemberSelection? twin = earlier.FirstOrDefault(other => other.Members == members && other._keys.Zip(_keys).All(HaveSameSource));
        _groups = twin?._groups ?? new KeyGroups(Array.ConvertAll(_selectors, selector => selector.Key), members.Count);
        _named = twin?._named ?? new bool[_groups.Count];
        SharesGroups = twin is not null;
    }

    public FamilyMembers Members { get; }

    /// <summary>The keys that have a +k or -k.</summary>
    public IEnumerable<KeyColumn> SteppedKeys => _selectors.Where(selector => selector.Steps != 0).Select(selector => selector.Key);

    public string Text => _word.Text;

    public bool IsSum => _selectors.Length < _keys.Length;

    private bool SharesGroups { get; }

    /// <summary>False when the row names what the family lacks. A step past either end gives true, and no members.</summary>
    public bool TrySelect(int row, out ReadOnlySpan<int> members)
    {
        for (int k = 0; k < _ids.Length; k++)
            _ids[k] = _selectors[k].Unshifted[_selectors[k].StartOf(row)];
        int group = FindAndMarkGroup();

        members = [];
        if (Array.Exists(_selectors, selector => selector.Steps != 0))
        {
            for (int k = 0; k < _ids.Length; k++)
                _ids[k] = _selectors[k].Shifted[_selectors[k].StartOf(row)];
            if (_ids.Contains(KeyOrder.PastEnd))
                return !_ids.Contains(KeyColumn.Absent);
            group = FindAndMarkGroup();
        }

        if (group != KeyColumn.Absent)
            members = _groups[group];
        return group != KeyColumn.Absent;
    }

    /// <summary>The term with the row's keys in it.</summary>
    public string Describe(int row) => $"{_word.Name}[{string.Join(',', _keys.Select(key => key?.Describe(row) ?? "*"))}]";

    /// <summary>After all rows: the members that fit the term's fixed keys, and whose other keys are in no row.</summary>
    public List<string> LeftOut()
    {
        List<string> names = [];
        if (SharesGroups || !Array.Exists(_selectors, selector => selector.Column is not null))
            return names;
        Selector[] fixedKeys = Array.FindAll(_selectors, selector => selector.Column is null);
        for (int group = 0; group < _groups.Count; group++)
        {
            if (_named[group] || !Fits(fixedKeys, _groups[group][0]))
                continue;
            foreach (int member in _groups[group])
                names.Add(Members.NameOf(member));
        }

        return names;
    }

    private static bool Fits(Selector[] fixedKeys, int member) => fixedKeys.All(key => key.Key.Ids[member] == key.Shifted[0]);

    private static bool HaveSameSource((Selector? First, Selector? Second) pair) =>
        pair.First?.Column == pair.Second?.Column && (pair.First?.Column is not null || pair.First?.Starts[0] == pair.Second?.Starts[0]);

    private int FindAndMarkGroup()
    {
        int group = _groups.Find(_ids);
        if (group != KeyColumn.Absent)
            _named[group] = true;
        return group;
    }

    /// <summary>A bare key is a column, or else one of the key's values, so that a member's own name works in a rule.</summary>
    private Selector Bind(RuleKey given, KeyColumn key, Table? from)
    {
        if (given.Spelling == Spelling.Quoted)
            return new Selector(key, null, [given.Name], given.Steps);
        if (from?.Find(given.Name) is TableColumn column)
            return new Selector(key, from.KeysOf(column), from.KeysOf(column).Values, given.Steps);
        if (given.Spelling == Spelling.Bare && key.IdOf(given.Text) != KeyColumn.Absent)
            return new Selector(key, null, [given.Text], steps: 0);

        string complaint = $"In '{_word.Text}', -Rule has '{given.Name}', which is "
            + (given.Spelling == Spelling.Bare ? $"neither a column of -From nor a key of '{_word.Name}'." : "no column of -From.");
        throw Table.UnknownColumn(from is null ? [] : [from], given.Name, complaint);
    }

    /// <param name="column">Null for a fixed key, which is the only start.</param>
    private sealed class Selector(KeyColumn key, KeyColumn? column, List<string> starts, int steps)
    {
        public KeyColumn Key { get; } = key;

        public KeyColumn? Column => column;

        public List<string> Starts { get; } = starts;

        public int Steps { get; } = steps;

        public int[] Unshifted { get; } = KeyOrder.Shift(key, starts, 0);

        public int[] Shifted { get; } = KeyOrder.Shift(key, starts, steps);

        public int StartOf(int row) => column?.Ids[row] ?? 0;

        public string Describe(int row)
        {
            int start = StartOf(row);
            if (Shifted[start] >= 0)
                return MemberName.Quote(Key.Values[Shifted[start]]);
            return MemberName.Quote(Starts[start]) + (Steps == 0 ? "" : FormattableString.Invariant($"{Steps:+0;-0}"));
        }
    }
}
