using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Search.Propagation;

/// <summary>
/// Learns a nogood from a node that holds no plan (Achterberg, 2007). It takes the few bounds that the proof needs, and replaces each
/// by those that it followed from, until one alone is of the deepest level.
/// </summary>
internal sealed class ConflictAnalysis(Domain domain)
{
    /// <summary>A nogood seldom applies again if it has more bounds than this beside a share of the columns, or than the most.</summary>
    private const int ShortNogood = 8, LongestNogood = 60;
    private const double LongestShare = 0.05;

    /// <summary>What a sum may have lost, as a share of its terms; more than propagation allows for.</summary>
    private const double Rounding = 1e-13;

    /// <summary>The changed bounds that a proof rests on, each with what it adds to the least activity over level 0.</summary>
    private readonly List<Support> _supports = [];

    private readonly List<Bound> _nogood = [];
    private bool[] _isNeeded = [];
    private int _needed, _latestNeeded;

    /// <summary>The bounds that the latest analysis met, which are those worth branching on.</summary>
    public List<Bound> Involved { get; } = [];

    /// <summary>The most bounds in a nogood that is kept.</summary>
    public int Longest { get; set; } = (int)Math.Min(ShortNogood + (LongestShare * domain.Model.Columns), LongestNogood);

    /// <summary>The least level at which all but one of the latest nogood's bounds hold; null if the latest analysis kept none.</summary>
    public int? LevelOfUse { get; private set; }

    /// <summary>Hears of each nogood.</summary>
    public Action<Bound[]>? Learned { get; set; }

    /// <summary>For a domain that propagation found empty.</summary>
    public void LearnFromDomain()
    {
        if (!Begin())
            return;
        if (domain.Refused is not { } refused)
        {
            Explain(domain.Conflict, domain.Changes, implied: null);
        }
        else if (domain.Conflict.Kind != ReasonKind.None)
        {
            Explain(domain.Conflict, domain.Changes, refused);
            Need(domain.ChangeBefore(Literals.Opposite(refused.Literal), domain.Changes));
        }

        Resolve();
    }

    /// <summary>For an inequality whose least activity in the domain exceeds its limit.</summary>
    /// <param name="coefficientOf">By column; 0 for one whose bounds in the domain played no part.</param>
    public void LearnFromProof(Func<int, double> coefficientOf, double excess)
    {
        if (!Begin() || !(excess > 0))
            return;
        ReadOnlySpan<BoundChange> trail = domain.Trail;
        for (int place = domain.RootChanges; place < trail.Length; place++)
        {
            int literal = trail[place].Bound.Literal;
            double weight = Literals.Sign(literal) * coefficientOf(Literals.Column(literal));
            if (weight > 0 && trail[place].Bound.Least == domain.Least[literal])
                AddSupport(place, weight);
        }

        NeedSupports(excess);
        Resolve();
    }

    private bool Begin()
    {
        if (_isNeeded.Length < domain.Changes)
            _isNeeded = new bool[2 * domain.Changes];
        (_needed, _latestNeeded, LevelOfUse) = (0, -1, null);
        Involved.Clear();
        return domain.Level > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Resolve()
    {
        if (_needed == 0)
            return;
        _nogood.Clear();
        ReadOnlySpan<BoundChange> trail = domain.Trail;
        int levelStart = domain.StartOfLevel(domain.LevelAt(_latestNeeded)), place = _latestNeeded, placeOfSecond = 0;
        for (; _needed > 0 && _needed + _nogood.Count <= 2 * Longest; place--)
        {
            if (!_isNeeded[place])
                continue;
            (_isNeeded[place], _needed) = (false, _needed - 1);
            (Bound bound, _, _, Reason reason) = trail[place];
            Involved.Add(bound);
            bool isLastOfLevel = place < levelStart || !_isNeeded.AsSpan(levelStart, place - levelStart).Contains(true);
            if (reason.Kind != ReasonKind.None && (!isLastOfLevel || !domain.IsInteger[bound.Column]))
            {
                Explain(reason, place, bound);
            }
            else if (!HasLiteral(bound.Literal))
            {
                _nogood.Add(bound);
                placeOfSecond = _nogood.Count == 2 ? place : placeOfSecond;
            }
        }

        domain.Work += _latestNeeded - place + (40 * Involved.Count);
        Array.Clear(_isNeeded, 0, place + 1);
        if (_needed > 0 || _nogood.Count == 0 || _nogood.Count > Longest)
            return;
        LevelOfUse = _nogood.Count == 1 ? 0 : domain.LevelAt(placeOfSecond);
        Learned?.Invoke([.. _nogood]);
        domain.Nogoods.Add([.. _nogood]);
    }

    /// <summary>The bounds come latest first, so one that is there is the stronger.</summary>
    private bool HasLiteral(int literal)
    {
        foreach (Bound bound in _nogood)
        {
            if (bound.Literal == literal)
                return true;
        }

        return false;
    }

    /// <summary>Needs the bounds before a place from which a reason implied a bound, or a contradiction.</summary>
    private void Explain(Reason reason, int place, Bound? implied)
    {
        int contradicted = implied is { } bound ? Literals.Opposite(bound.Literal) : -1;
        if (reason.Kind == ReasonKind.Condition)
        {
            Need(reason.Index);
        }
        else if (reason.Kind == ReasonKind.Row)
        {
            ExplainByRow(reason.Index, place, implied?.Negated(domain.IsInteger[implied.Value.Column]));
        }
        else if (reason.Kind == ReasonKind.Nogood)
        {
            foreach (Bound member in domain.Nogoods.Use(reason.Index))
            {
                if (member.Literal != contradicted)
                    Need(EarliestToReach(member, domain.ChangeBefore(member.Literal, place)));
            }
        }
    }

    /// <param name="assumed">The negation of what the row implied, with which it is contradicted.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ExplainByRow(int row, int place, Bound? assumed)
    {
        SparseMatrix rows = domain.Rows.ByRow;
        ReadOnlySpan<BoundChange> trail = domain.Trail;
        int rootChanges = domain.RootChanges, assumedLiteral = assumed?.Literal ?? -1;
        double activity = 0, terms = Math.Abs(domain.LimitOf(row));
        for (int p = rows.Start[row]; p < rows.Start[row + 1]; p++)
        {
            int literal = rows.Index[p];
            double least = literal == assumedLiteral ? assumed!.Value.Least : domain.RootLeast[literal];
            if (literal != assumedLiteral && domain.Least[literal] != least && domain.ChangeBefore(literal, place) is var change
                && change >= rootChanges)
            {
                least = trail[change].Bound.Least;
                AddSupport(change, rows.Value[p]);
            }

            activity += rows.Value[p] * least;
            terms += Math.Abs(rows.Value[p] * least);
        }

        domain.Work += 2 * rows.CountIn(row);
        NeedSupports(activity - domain.LimitOf(row) - Domain.Tolerance - (Rounding * terms));
    }

    private void AddSupport(int place, double weight)
    {
        Bound bound = domain.Trail[place].Bound;
        _supports.Add(new Support(weight * (bound.Least - domain.RootLeast[bound.Literal]), place, weight));
    }

    /// <summary>Spends a proof's excess on doing without the least supports, and then on earlier, weaker forms of the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void NeedSupports(double excess)
    {
        Span<Support> supports = CollectionsMarshal.AsSpan(_supports);
        if (excess > 0)
            supports.Sort();
        ReadOnlySpan<BoundChange> trail = domain.Trail;
        foreach ((double gain, int latest, double weight) in supports)
        {
            if (gain < excess)
            {
                excess -= gain;
                continue;
            }

            int place = latest;
            while (trail[place].Previous >= 0 && weight * trail[place].Rise < excess)
                (excess, place) = (excess - (weight * trail[place].Rise), trail[place].Previous);
            Need(place);
        }

        domain.Work += 10 * supports.Length;
        _supports.Clear();
    }

    private int EarliestToReach(Bound bound, int place)
    {
        while (place >= 0 && domain.Trail[place].Before >= bound.Least)
            place = domain.Trail[place].Previous;
        return place;
    }

    private void Need(int place)
    {
        if (place < domain.RootChanges || _isNeeded[place])
            return;
        _isNeeded[place] = true;
        _needed++;
        _latestNeeded = Math.Max(_latestNeeded, place);
    }

    private readonly record struct Support(double Gain, int Place, double Weight) : IComparable<Support>
    {
        /// <summary>Of equal ones, the latest is first to be done without.</summary>
        public int CompareTo(Support other) => Gain != other.Gain ? Gain.CompareTo(other.Gain) : other.Place.CompareTo(Place);
    }
}
