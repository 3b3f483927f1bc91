namespace Pipm.Model;

/// <summary>The members of one family with their keys split once, so that a pattern costs little more than its matches.</summary>
internal sealed class MemberSearch
{
    private readonly List<string[]> _keys = [];
    private readonly ILookup<string, int>?[] _byKey;
    private readonly (string[] Values, WildcardSearch Search)?[] _distinct;

    public MemberSearch(Family family, IReadOnlyList<string> names)
    {
        for (int k = 0; k < names.Count; k++)
        {
            if (family.KeysOf(names[k]) is not string[] keys)
                continue;
            Positions.Add(k);
            _keys.Add(keys);
        }

        _byKey = new ILookup<string, int>[family.KeyNames.Length];
        _distinct = new (string[], WildcardSearch)?[family.KeyNames.Length];
    }

    /// <summary>Of all members, in order.</summary>
    public List<int> Positions { get; } = [];

    /// <summary>The positions, in order, of the members whose keys fit.</summary>
    public List<int> Match(MemberName pattern)
    {
        int[] slots = [.. Enumerable.Range(0, pattern.Keys.Length).Where(slot => !IsWildcard(slot) || pattern.Keys[slot] != "*")];
        if (slots.Length == 0)
            return [.. Positions];

        Func<string[], bool>[] tests = Array.ConvertAll(slots, TestOf);
        int[] plain = Array.FindAll(slots, slot => !IsWildcard(slot));
        IEnumerable<int> candidates = plain.Length > 0
            ? plain.Select(slot => ByKey(slot)[pattern.Keys[slot]]).MinBy(members => members.Count())!
            : Fitting(slots[0], KeyComparer.Plain(pattern.Keys[slots[0]])).Order();
        return [.. candidates.Where(member => tests.All(fits => fits(_keys[member]))).Select(member => Positions[member])];

        bool IsWildcard(int slot) => pattern.Wildcards?[slot] == true;

        Func<string[], bool> TestOf(int slot)
        {
            if (!IsWildcard(slot))
                return keys => KeyComparer.Same(pattern.Keys[slot], keys[slot]);
            Func<string, bool> fits = WildcardSearch.Matcher(KeyComparer.Plain(pattern.Keys[slot]), ignoreCase: true);
            return keys => fits(KeyComparer.Plain(keys[slot]));
        }
    }

    private ILookup<string, int> ByKey(int slot) =>
        _byKey[slot] ??= Enumerable.Range(0, _keys.Count).ToLookup(member => _keys[member][slot], KeyComparer.Instance);

    /// <summary>The members whose key in one slot fits a wildcard.</summary>
    private IEnumerable<int> Fitting(int slot, string wildcard)
    {
        if (_distinct[slot] is null)
        {
            string[] distinct = [.. _keys.Select(keys => KeyComparer.Plain(keys[slot])).Distinct(StringComparer.OrdinalIgnoreCase)];
            _distinct[slot] = (distinct, new WildcardSearch(distinct));
        }

        (string[] values, WildcardSearch search) = _distinct[slot]!.Value;
        Func<string, bool> fits = WildcardSearch.Matcher(wildcard, ignoreCase: true);
        return search.Candidates(wildcard).Select(k => values[k]).Where(fits).SelectMany(value => ByKey(slot)[value]).Distinct();
    }
}
