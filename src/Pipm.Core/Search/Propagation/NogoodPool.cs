using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pipm.Search.Propagation;

/// <summary>
/// Sets of bounds that no plan still sought keeps together. Each watches its first two, which do not hold, so that it costs nothing
/// until one of them does (Moskewicz and others, 2001).
/// </summary>
internal sealed class NogoodPool(Domain domain)
{
    /// <summary>When there are more, the half that was of use longest ago goes.</summary>
    private const int Capacity = 6000;

    private readonly List<Watch>?[] _watches = new List<Watch>?[domain.Least.Length];
    private readonly List<Bound[]> _nogoods = [];
    private readonly List<long> _lastUse = [];
    private readonly List<Bound> _units = [];
    private int _watched;
    private long _uses;

    /// <summary>Whether <see cref="TidyAtRoot"/> has work to do.</summary>
    public bool NeedsRoot => _units.Count > 0 || _nogoods.Count > Capacity;

    public Bound[] Use(int index)
    {
        _lastUse[index] = ++_uses;
        return _nogoods[index];
    }

    /// <summary>The pool keeps the array, and changes its order.</summary>
    public void Add(Bound[] nogood)
    {
        if (nogood.Length == 1)
            _units.Add(Negated(nogood[0]));
        _nogoods.Add(nogood);
        _lastUse.Add(++_uses);
    }

    /// <summary>Applies what holds everywhere, and makes room. No reason at level 0 is ever read, so the indices may change.</summary>
    public void TidyAtRoot()
    {
        foreach (Bound unit in _units)
            domain.Tighten(unit);
        _units.Clear();
        if (_nogoods.Count <= Capacity)
            return;
        long median = _lastUse.Order().ElementAt(_lastUse.Count / 2);
        int kept = 0;
        for (int k = 0; k < _nogoods.Count; k++)
        {
            if (_lastUse[k] >= median)
                (_nogoods[kept], _lastUse[kept++]) = (_nogoods[k], _lastUse[k]);
        }

        CollectionsMarshal.SetCount(_nogoods, kept);
        CollectionsMarshal.SetCount(_lastUse, kept);
        foreach (List<Watch>? watches in _watches)
            watches?.Clear();
        _watched = 0;
    }

    /// <summary>Sets the watches of those added since the last call: on bounds that do not hold, or else on the latest.</summary>
    public void CheckNew()
    {
        for (; _watched < _nogoods.Count && !domain.IsEmpty; _watched++)
        {
            Bound[] nogood = _nogoods[_watched];
            if (nogood.Length == 1)
            {
                domain.Tighten(Negated(nogood[0]), new Reason(ReasonKind.Nogood, _watched));
                continue;
            }

            for (int k = 0, open = 0; k < nogood.Length && open < 2; k++)
            {
                if (domain.Holds(nogood[k]))
                    continue;
                (nogood[open], nogood[k]) = (nogood[k], nogood[open]);
                open++;
            }

            AddWatch(nogood[0], _watched, nogood[1]);
            AddWatch(nogood[1], _watched, nogood[0]);
            if (domain.Holds(nogood[1]))
                Enforce(_watched);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Propagate(int literal)
    {
        if (_watches[literal] is not { } watches)
            return;
        double least = domain.Least[literal];
        domain.Work += 4 * watches.Count;
        for (int w = 0; w < watches.Count && !domain.IsEmpty; w++)
        {
            Watch watch = watches[w];
            if (least < watch.Least || CannotHold(watch.Other))
                continue;
            Bound[] nogood = _nogoods[watch.Nogood];
            if (nogood[0].Literal == literal)
                (nogood[0], nogood[1]) = (nogood[1], nogood[0]);
            int open = 2;
            while (open < nogood.Length && domain.Holds(nogood[open]))
                open++;
            domain.Work += 20 + (2 * open);
            if (open == nogood.Length)
            {
                Enforce(watch.Nogood);
                continue;
            }

            (nogood[1], nogood[open]) = (nogood[open], nogood[1]);
            AddWatch(nogood[1], watch.Nogood, nogood[0]);
            watches[w--] = watches[^1];
            watches.RemoveAt(watches.Count - 1);
        }
    }

    /// <summary>All its bounds but the first hold.</summary>
    private void Enforce(int index)
    {
        Bound first = _nogoods[index][0];
        if (domain.Holds(first))
            domain.SetEmpty(new Reason(ReasonKind.Nogood, index));
        else
            domain.Tighten(Negated(first), new Reason(ReasonKind.Nogood, index));
    }

    private bool CannotHold(Bound bound) => -domain.Least[Literals.Opposite(bound.Literal)] < bound.Least;

    private Bound Negated(Bound bound) => bound.Negated(domain.IsInteger[bound.Column]);

    private void AddWatch(Bound bound, int nogood, Bound other) =>
        (_watches[bound.Literal] ??= []).Add(new Watch(bound.Least, nogood, other));

    /// <param name="Other">Another of its bounds. While that cannot hold, the nogood need not be read.</param>
    private readonly record struct Watch(double Least, int Nogood, Bound Other);
}
