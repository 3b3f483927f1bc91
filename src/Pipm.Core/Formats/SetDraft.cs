using Pipm.Model;

namespace Pipm.Formats;

/// <summary>A special ordered set while its members are being read.</summary>
internal sealed class SetDraft(string name, int width, TextSource source)
{
    private readonly int _line = source.LineNumber;
    private readonly HashSet<int> _columns = [];
    private readonly List<(int Column, double Weight)> _members = [];
    private bool _hasWeights;

    public string Name => name;

    public bool IsEmpty => _members.Count == 0;

    /// <summary>1 for <c>S1</c>, 2 for <c>S2</c>, and 0 for any other word.</summary>
    public static int WidthOf(ReadOnlySpan<byte> type) => type is [(byte)'S' or (byte)'s', (byte)'1' or (byte)'2'] ? type[1] - '0' : 0;

    public bool Contains(int column) => _columns.Contains(column);

    /// <param name="weight">Null where the members stand in their order.</param>
    public void Add(int column, double? weight)
    {
        if (!_columns.Add(column))
            throw source.Error("the variable is already a member of this set");
        if (!IsEmpty && _hasWeights != weight.HasValue)
            throw source.Error("expected a weight for every member of the set, or for none");
        _hasWeights = weight.HasValue;
        _members.Add((column, weight ?? _members.Count));
    }

    public OrderedSet ToSet(string uniqueName)
    {
        if (width == 2 && _members.DistinctBy(member => member.Weight).Count() < _members.Count)
            throw source.ErrorAt(_line, $"two members of the set '{uniqueName}' have the same weight, so their order is not known");
        return new OrderedSet(uniqueName, width, [.. _members.OrderBy(member => member.Weight).Select(member => member.Column)]);
    }
}
