using Pipm.Model;

namespace Pipm.Tables;

/// <summary>One key of a table's rows or a family's members. Its distinct values are numbered in the order of first appearance.</summary>
internal sealed class KeyColumn(string name)
{
    public const int Absent = -1;

    private readonly Dictionary<string, int> _ids = new(KeyComparer.Instance);
    private Dictionary<KeyColumn, int[]>? _idsInOthers;
    private TimeKeys? _spelledTimes;

    public string Name => name;

    /// <summary>Each in its first spelling.</summary>
    public List<string> Values { get; } = [];

    /// <summary>The value of each row or member.</summary>
    public List<int> Ids { get; } = [];

    /// <summary>The values that were typed dates or times; null when none was.</summary>
    public TimeKeys? Times { get; set; }

    public string this[int item] => Values[Ids[item]];

    public static KeyColumn Of(string name, IEnumerable<string> items, TimeKeys? times = null)
    {
        var key = new KeyColumn(name) { Times = times };
        foreach (string item in items)
            key.Add(item);
        return key;
    }

    public void Add(string key) => Ids.Add(Number(key));

    /// <param name="values">In the order of first appearance.</param>
    /// <param name="ids">Which of them each item has.</param>
    public void AddAll(string[] values, List<int> ids)
    {
        int[] own = Array.ConvertAll(values, Number);
        Ids.EnsureCapacity(Ids.Count + ids.Count);
        foreach (int id in ids)
            Ids.Add(own[id]);
    }

    /// <summary>The number of the value with just this text, apart from case.</summary>
    public int IdOf(string key) => _ids.GetValueOrDefault(key, Absent);

    /// <summary>As <see cref="IdOf"/>, but a typed date or time, here or there, also matches its ISO text.</summary>
    public int Match(string key, Moment? typed = null)
    {
        int id = IdOf(key);
        if (Times is null && typed is null)
            return id;
        bool isOtherInstant = typed is Moment wanted && Times?.MomentOf(key)?.Matches(wanted) == false;
        if ((id != Absent && !isOtherInstant) || (typed ?? Moment.OfText(key)) is not Moment moment)
            return id;
        string? found = Times?.Find(moment) ?? (typed is null ? null : SpelledTimes().Find(moment));
        return found is null ? id : IdOf(found);
    }

    /// <summary>The number that each of these values has in another column. Both must be complete.</summary>
    public int[] IdsIn(KeyColumn other)
    {
        _idsInOthers ??= [];
        if (!_idsInOthers.TryGetValue(other, out int[]? ids))
            _idsInOthers[other] = ids = [.. Values.Select(value => other.Match(value, Times?.MomentOf(value)))];
        return ids;
    }

    /// <summary>The key of some of the items, which may come again and in any order.</summary>
    public KeyColumn Select(int[] items)
    {
        var selected = new KeyColumn(name) { Times = Times };
        selected.Ids.Capacity = items.Length;
        var ids = new int?[Values.Count];
        foreach (int item in items)
            selected.Ids.Add(ids[Ids[item]] ??= selected.Number(this[item]));
        return selected;
    }

    /// <summary>The same items, with their values numbered in the order of another column. Those that it lacks come last.</summary>
    public KeyColumn InOrderOf(KeyColumn other)
    {
        var ordered = new KeyColumn(name) { Times = Times };
        foreach (int id in other.IdsIn(this).Where(id => id != Absent))
            ordered.Number(Values[id]);
        int[] ids = [.. Values.Select(ordered.Number)];
        ordered.Ids.AddRange(Ids.Select(id => ids[id]));
        return ordered;
    }

    private int Number(string key)
    {
        if (!_ids.TryGetValue(key, out int id))
        {
            id = Values.Count;
            _ids.Add(key, id);
            Values.Add(key);
        }

        return id;
    }

    private TimeKeys SpelledTimes()
    {
        if (_spelledTimes is not null)
            return _spelledTimes;
        _spelledTimes = new TimeKeys();
        foreach (string value in Values)
        {
            if (Times?.MomentOf(value) is null && Moment.OfText(value) is Moment moment)
                _spelledTimes.Add(value, moment);
        }

        return _spelledTimes;
    }
}
