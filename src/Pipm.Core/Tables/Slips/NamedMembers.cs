using Pipm.Tables.Binding;

namespace Pipm.Tables.Slips;

/// <summary>The members whose keys some row of a rule names, with or without its steps. The key of a range does not count.</summary>
internal sealed class NamedMembers
{
    private readonly int[] _places, _ids;

    public NamedMembers(MemberSelection selection)
    {
        _places = [.. Enumerable.Range(0, selection.Slots.Length).Where(place => !selection.Slots[place].IsRange)];
        _ids = new int[_places.Length];
        Groups = selection.Family.GroupsBy(_places.Select(place => selection.Slots[place].Key));
        IsNamed = new bool[Groups.Count];
    }

    public KeyGroups Groups { get; }

    public bool[] IsNamed { get; }

    /// <param name="slots">At this row.</param>
    public void Note(Slot[] slots, int row)
    {
        bool hasStep = false;
        for (int k = 0; k < _ids.Length; k++)
        {
            _ids[k] = slots[_places[k]].StartAt(row);
            hasStep |= slots[_places[k]].Order is not null;
        }

        Mark();
        if (!hasStep)
            return;
        for (int k = 0; k < _ids.Length; k++)
            _ids[k] = slots[_places[k]].Ids is [int id] ? id : KeyColumn.Absent;
        Mark();
    }

    private void Mark()
    {
        if (Groups.Find(_ids) is >= 0 and int group)
            IsNamed[group] = true;
    }
}
