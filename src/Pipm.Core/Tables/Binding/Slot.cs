using Pipm.Model;

namespace Pipm.Tables.Binding;

/// <summary>The values of one key that a term names in each row: one, or those of a range.</summary>
internal sealed class Slot
{
    // Further than any key is long, and near enough to add without overflow.
    private const double FarthestStep = 1e15;

    // A shift may outlast its cycle, but a window that goes round more often than this is a slip.
    private const int MostRounds = 100;

    private readonly RuleContext _context;
    private readonly SlotPoint? _to;
    private readonly int[] _unshifted, _fromPlaces = [], _toPlaces = [];
    private readonly bool _isCyclic;

    // The places that the current row names, before they are cut to the key's ends.
    private long _low, _high;

    /// <param name="to">Null unless it is a range.</param>
    public Slot(RuleContext context, KeyColumn key, SlotPoint from, SlotPoint? to)
    {
        _context = context;
        _to = to;
        Key = key;
        From = from;
        _unshifted = from.Starts.IdsIn(key);
        if (from.Steps is null && to is null)
            return;

        KeyColumn ends = (to ?? from).Starts;
        Order = context.OrderOf(key, from.Starts, ends);
        _fromPlaces = Order.PlacesOf(from.Starts);
        _toPlaces = to is null ? _fromPlaces : Order.PlacesOf(ends);
        _isCyclic = context.IsCyclic(key.Name, from.Starts.Name, ends.Name);
    }

    public KeyColumn Key { get; }

    public SlotPoint From { get; }

    public bool IsRange => _to is not null;

    /// <summary>Null unless it takes steps.</summary>
    public KeyOrder? Order { get; }

    /// <summary>Whether a step may lead to the one before a first member.</summary>
    public bool HasBeginning => Order is not null && !_isCyclic;

    /// <summary>The most places that a step has gone so far.</summary>
    public long LongestStep { get; private set; }

    /// <summary>The values for the current row; none past an end.</summary>
    public List<int> Ids { get; } = [];

    /// <summary>The value from which the row's steps start, or absent.</summary>
    public int StartAt(int row) => _unshifted[From.StartOf(row)];

    /// <summary>Finds the row's values. False when the row names one that the key lacks.</summary>
    public bool MoveTo(int row)
    {
        Ids.Clear();
        (_low, _high) = (0, -1);
        if (Order is null)
        {
            Ids.Add(StartAt(row));
            return Ids[0] != KeyColumn.Absent;
        }

        int from = _fromPlaces[From.StartOf(row)], to = _toPlaces[(_to ?? From).StartOf(row)];
        if (from == KeyColumn.Absent || to == KeyColumn.Absent)
            return false;
        _low = from + StepsOf(From, row);
        _high = _to is null ? _low : to + StepsOf(_to, row);
        if (_isCyclic)
            AddRounds(row, wraps: to < from);
        else
            AddBetween(_low, _high);
        bool isInGap = !IsRange && Ids.Count == 0 && (_isCyclic || (_low >= Order.First && _low <= Order.Last));
        return !isInGap;
    }

    /// <summary>Replaces <see cref="Ids"/> by the values that lie so many places after those that the current row names.</summary>
    public void ShiftBy(int places)
    {
        Ids.Clear();
        AddBetween(_low + places, _high + places);
    }

    /// <summary>The slot with the row's key in it.</summary>
    public string Describe(int row)
    {
        if (_to is not null)
            return $"{Describe(From, row)}..{Describe(_to, row)}";
        return MoveTo(row) && Ids is [int id] ? MemberName.Quote(Key.Values[id]) : Describe(From, row);
    }

    private string Describe(SlotPoint point, int row) => MemberName.Quote(point.Starts.Values[point.StartOf(row)])
        + (point.Steps is null ? "" : FormattableString.Invariant($"{StepsOf(point, row):+0;-0}"));

    private long StepsOf(SlotPoint point, int row)
    {
        double steps = point.Steps?.At(row, 0) ?? 0;
        if (!double.IsInteger(steps))
        {
            throw new PipmException(
                "InvalidCell",
                FormattableString.Invariant($"{_context.PlaceOf(row)} steps by {steps} along '{Key.Name}'; expected a whole number."));
        }

        long whole = (long)Math.Clamp(steps, -FarthestStep, FarthestStep);
        LongestStep = Math.Max(LongestStep, Math.Abs(whole));
        return whole;
    }

    private void AddBetween(long low, long high)
    {
        for (long place = Math.Max(low, Math.Max(0, Order!.First)); place <= Math.Min(high, Order.Last); place++)
            Add(place);
    }

    /// <param name="wraps">Whether the range ends before it starts, as Fri..Mon does.</param>
    private void AddRounds(int row, bool wraps)
    {
        int length = Order!.IdAt.Length;
        long high = wraps ? _high + length : _high;
        if (high - _low > (long)MostRounds * length)
            throw new PipmException("InvalidCell", $"{_context.PlaceOf(row)} goes round '{Key.Name}' more than {MostRounds} times.");
        for (long place = _low; place <= high; place++)
            Add((place % length + length) % length);
    }

    private void Add(long place)
    {
        if (Order!.IdAt[place] != KeyColumn.Absent)
            Ids.Add(Order.IdAt[place]);
    }
}
