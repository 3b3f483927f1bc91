using Pipm.Model;

namespace Pipm.Tables;

/// <summary>One key of a table's rows or a family's members. Its distinct values are numbered in the order of first appearance.</summary>
internal sealed class KeyColumn(string name)
{
    public const int Absent = -1;

    private readonly Dictionary<string, int> _ids = new(KeyComparer.Instance);

    public string Name => name;

    /// <summary>Each in its first spelling.</summary>
    public List<string> Values { get; } = [];

    /// <summary>The value of each row or member.</summary>
    public List<int> Ids { get; } = [];

    public string this[int item] => Values[Ids[item]];

    public void Add(string key)
    {
        if (!_ids.TryGetValue(key, out int id))
        {
            id = Values.Count;
            _ids.Add(key, id);
            Values.Add(key);
        }

        Ids.Add(id);
    }

    public int IdOf(string key) => _ids.GetValueOrDefault(key, Absent);

    /// <summary>The number that each of these values has in another column.</summary>
    public int[] IdsIn(KeyColumn other) => [.. Values.Select(other.IdOf)];
}
