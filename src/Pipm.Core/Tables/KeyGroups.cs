using System.Runtime.InteropServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Tables;

/// <summary>Rows or members, grouped by the values of some of their keys.</summary>
internal sealed class KeyGroups
{
    private readonly KeyColumn[] _keys;

    // Each key splits the groups of the keys before it. The first key's groups are its values, and need no map.
    private readonly Dictionary<long, int>[] _splits;
    private readonly Buckets _groups;

    public KeyGroups(KeyColumn[] keys, int items)
    {
        _keys = keys;
        _splits = new Dictionary<long, int>[keys.Length];
        int[] groupOf = keys.Length > 0 ? [.. keys[0].Ids] : new int[items];
        Count = keys.Length > 0 ? keys[0].Values.Count : 1;
        for (int k = 1; k < keys.Length; k++)
        {
            Dictionary<long, int> split = _splits[k] = new(items);
            for (int item = 0; item < items; item++)
            {
                ref int group = ref CollectionsMarshal.GetValueRefOrAddDefault(
                    split, Pair(groupOf[item], k, keys[k].Ids[item]), out bool known);
                if (!known)
                    group = split.Count - 1;
                groupOf[item] = group;
            }

            Count = split.Count;
        }

        _groups = new Buckets(groupOf, items, Count);
    }

    public int Count { get; }

    public int Items => _groups.Items.Length;

    /// <summary>The items of a group, in order.</summary>
    public ReadOnlySpan<int> this[int group] => _groups[group];

    /// <summary>The group with these values of the keys, or <see cref="KeyColumn.Absent"/>.</summary>
    public int Find(int[] ids)
    {
        int group = ids.Length > 0 ? ids[0] : 0;
        for (int k = 1; k < ids.Length && group != KeyColumn.Absent; k++)
        {
            if (ids[k] == KeyColumn.Absent || !_splits[k].TryGetValue(Pair(group, k, ids[k]), out group))
                return KeyColumn.Absent;
        }

        return group;
    }

    /// <summary>The first group with several items; empty if there is none.</summary>
    public ReadOnlySpan<int> FirstRepeat()
    {
        for (int group = 0; group < Count && Count < _groups.Items.Length; group++)
        {
            if (this[group].Length > 1)
                return this[group];
        }

        return [];
    }

    private long Pair(int group, int key, int id) => (long)group * _keys[key].Values.Count + id;
}
