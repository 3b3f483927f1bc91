using Pipm.Tables.Slips;
using Pipm.Tables.Syntax;

namespace Pipm.Tables.Binding;

/// <summary>The members that a term such as <c>ship[Depot,*]</c> stands for in each row of a table.</summary>
internal sealed class MemberSelection
{
    private readonly Reference _reference;
    private readonly RuleContext _context;
    private readonly KeyGroups _groups;
    private readonly MemberLookup _lookup;
    private readonly int[] _ids;

    // For each slot along which the family has an initial value, whether each member is the first.
    private readonly bool[]?[] _isFirst;

    /// <param name="keys">One for each key; null for a *.</param>
    public MemberSelection(RuleContext context, Reference reference, FamilyMembers family, Slot?[] keys, Condition? condition)
    {
        _context = context;
        _reference = reference;
        Family = family;
        Keys = keys;
        Condition = condition;
        Slots = [.. keys.OfType<Slot>()];
        IsSum = Slots.Length < keys.Length || Array.Exists(Slots, slot => slot.IsRange);
        _ids = new int[Slots.Length];
        _groups = family.GroupsBy(Slots.Select(slot => slot.Key));
        _lookup = new MemberLookup(_groups, condition, context.Cancellation);
        bool hasInitial = family.Family.Cells?.Initial is not null;
        _isFirst = Array.ConvertAll(Slots, slot => hasInitial && slot.HasBeginning ? FirstAlong(slot) : null);
    }

    public FamilyMembers Family { get; }

    /// <summary>One for each key; null for a *.</summary>
    public Slot?[] Keys { get; }

    public Slot[] Slots { get; }

    public Condition? Condition { get; }

    public string Text => _reference.Text;

    public bool IsSum { get; }

    /// <summary>The members for the current row.</summary>
    public List<int> Members { get; } = [];

    /// <summary>The first members whose step before is named by the current row, and counts as their initial value.</summary>
    public List<int> Initials { get; } = [];

    /// <summary>Whether the current row names what the family lacks. A step past either end does not.</summary>
    public bool IsLacking { get; private set; }

    /// <summary>Whether each key has the value that the current row names, if not all in one member.</summary>
    public bool KnowsKeys { get; private set; }

    /// <summary>Told of each row, so that members which none names are found.</summary>
    public NamedMembers? Named { get; set; }

    public void MoveTo(int row)
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        Members.Clear();
        Initials.Clear();
        bool isKnown = true, isPastEnd = false;
        foreach (Slot slot in Slots)
        {
            isKnown &= slot.MoveTo(row);
            isPastEnd |= slot.Ids.Count == 0;
        }

        KnowsKeys = isKnown;
        Named?.Note(Slots, row);
        bool isFound = isKnown && Gather(0, row, Members);
        for (int k = 0; k < Slots.Length; k++)
        {
            if (_isFirst[k] is bool[] isFirst)
                AddInitials(Slots[k], isFirst, row);
        }

        IsLacking = !isFound && Initials.Count == 0 && !(isKnown && isPastEnd);
        if (IsLacking && !IsSum && !_context.MissingAsZero)
            throw Missing(row);
    }

    /// <summary>The term with the row's keys in it.</summary>
    public string Describe(int row)
    {
        string keys = string.Join(',', Keys.Select(slot => slot?.Describe(row) ?? "*"));
        return $"{_reference.Family}[{keys}{(Condition is null ? "" : $" where {_reference.Condition!.Text}")}]";
    }

    private PipmException Missing(int row)
    {
        string twins = string.Concat(
            Slots.Select(slot => KeySpellings.Hint(KeyColumn.Of("", [slot.From.Starts.Values[slot.From.StartOf(row)]]), slot.Key)));
        return new PipmException(
            "MissingMember",
            $"{_context.PlaceOf(row)} needs '{Describe(row)}', which the program lacks.{twins} -MissingAsZero leaves such terms out.");
    }

    /// <summary>Adds the members for each choice of the slots' values, and returns whether the family has any such keys.</summary>
    private bool Gather(int slot, int row, List<int> members)
    {
        if (slot == Slots.Length)
        {
            int group = _groups.Find(_ids);
            if (group != KeyColumn.Absent)
                _lookup.Collect(group, row, members);
            return group != KeyColumn.Absent;
        }

        bool isFound = false;
        foreach (int id in Slots[slot].Ids)
        {
            _ids[slot] = id;
            isFound |= Gather(slot + 1, row, members);
        }

        return isFound;
    }

    private void AddInitials(Slot slot, bool[] isFirst, int row)
    {
        int kept = Initials.Count, start = kept;
        slot.ShiftBy(1);
        Gather(0, row, Initials);
        slot.ShiftBy(0);
        for (int k = start; k < Initials.Count; k++)
        {
            if (isFirst[Initials[k]])
                Initials[kept++] = Initials[k];
        }

        Initials.RemoveRange(kept, Initials.Count - kept);
    }

    private bool[] FirstAlong(Slot slot)
    {
        KeyGroups lines = Family.GroupsBy(Family.Keys.Where(key => key != slot.Key));
        var isFirst = new bool[Family.Count];
        for (int line = 0; line < lines.Count && Family.Count > 0; line++)
        {
            int first = lines[line][0];
            foreach (int member in lines[line])
                first = PlaceOf(member) < PlaceOf(first) ? member : first;
            isFirst[first] = true;
        }

        return isFirst;

        int PlaceOf(int member) => slot.Order!.PlaceOfId[slot.Key.Ids[member]];
    }
}
