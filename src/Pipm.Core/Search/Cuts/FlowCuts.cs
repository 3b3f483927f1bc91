using System.Runtime.CompilerServices;
using Pipm.Simplex.Lu;

namespace Pipm.Search.Cuts;

/// <summary>
/// A sum of balance rows says that what flows into a set of nodes covers its demand. A flow that needs an open switch may be counted
/// as the demand times that switch (Ortega and Wolsey, 2003). Where the set grows downstream, as through the periods of a lot, a
/// switch stands only for the demand that joins after it (Van Roy and Wolsey, 1987).
/// </summary>
/// <remarks>
/// With demands b₁ &lt; b₂ &lt; …, take the last set that has no open switch. Its other flows cover its demand, and each later set
/// has an open switch to pay for the step from the demand before.
/// </remarks>
internal sealed class FlowCuts(CutBuilder builder) : ISeparator
{
    /// <summary>The most rows in a set that grows upstream, and in one that grows downstream.</summary>
    private const int MostUpstream = 50, MostDownstream = 20;

    /// <summary>A demand under this share of its terms, or under this by itself, may be a tolerance's doing.</summary>
    private const double LeastDemand = 1e-4;

    /// <summary>What a demand may have lost, as a share of its terms.</summary>
    private const double Rounding = 1e-14;

    /// <summary>A cut must be missed by this share of its demand.</summary>
    private const double LeastMiss = 0.005;

    private readonly PathStarts _starts = new();

    /// <summary>The flows into the latest set, and those out of it, as literals with weights.</summary>
    private readonly List<(int Literal, double Weight)> _inflows = [], _outflows = [];

    /// <summary>By literal, over the sets so far: its largest weight, and the steps of demand that its switch stands for.</summary>
    private IndexedVector _weights = new(0);
    private double[] _steps = [];

    /// <summary>By literal, the binary literal that must be true for it to leave its least value; −1 for none.</summary>
    private int[] _switches = [];

    private CutRound _round = null!;

    public void Separate(CutRound round)
    {
        _round = round;
        if (!TryFindSwitches())
            return;
        (_weights, _steps) = (new IndexedVector(round.Least.Length), new double[round.Least.Length]);
        foreach ((RowPath path, int row) in _starts.In(round).Where(start => HasSwitchedFlow(start.Row)))
        {
            foreach (double sign in (ReadOnlySpan<double>)[1, -1])
            {
                GrowDownstream(path, row, sign);
                GrowUpstream(path, row, sign);
            }
        }
    }

    private bool TryFindSwitches()
    {
        _switches = new int[_round.Least.Length];
        Array.Fill(_switches, -1);
        foreach ((int closed, Bound then) in _round.Model.Implications)
        {
            int flow = Literals.Opposite(then.Literal), open = Literals.Opposite(closed);
            if (-then.Least <= _round.Least[flow] && _round.IsContinuous(then.Column) && !_round.IsFixed(then.Column)
                && (_switches[flow] < 0 || Literals.Truth(open, _round.Value) < Literals.Truth(_switches[flow], _round.Value)))
                _switches[flow] = open;
        }

        return _switches.AsSpan().ContainsAnyExcept(-1);
    }

    private bool HasSwitchedFlow(int row)
    {
        foreach (int column in _round.IndicesOf(row))
        {
            if (_switches[Literals.Plus(column)] >= 0 || _switches[Literals.Minus(column)] >= 0)
                return true;
        }

        return false;
    }

    /// <summary>Follows what flows out, and offers each cut of all the sets so far that is missed by more than those before it.</summary>
    private void GrowDownstream(RowPath path, int first, double sign)
    {
        path.Clear();
        ClearSets();
        double covered = 0, worstMiss = 0;
        for ((int Row, double Weight)? next = (first, sign); next is var (row, weight) && path.Length < MostDownstream;)
        {
            path.Add(row, weight);
            if (ReadFlows(path.Sum.Entries) is not { } demand)
                return;
            if (demand > covered)
            {
                AddSet(demand - covered);
                covered = demand;
                double miss = demand - Supply();
                if (miss > worstMiss + (LeastMiss * demand) && TryOffer(demand))
                    worstMiss = miss;
            }

            next = NextRow(path, _outflows, demand: null);
        }
    }

    /// <summary>Follows what flows in, until the cut of one set is missed.</summary>
    private void GrowUpstream(RowPath path, int first, double sign)
    {
        path.Clear();
        for ((int Row, double Weight)? next = (first, sign); next is var (row, weight) && path.Length < MostUpstream;)
        {
            path.Add(row, weight);
            if (ReadFlows(path.Sum.Entries) is not (> 0 and var demand))
                return;
            ClearSets();
            AddSet(demand);
            if (demand - Supply() > LeastMiss * demand && TryOffer(demand))
                return;
            next = NextRow(path, _inflows, demand);
        }
    }

    /// <returns>The demand, or 0 when there is none; null when the sum holds a free variable.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double? ReadFlows(IndexedVector sum)
    {
        _inflows.Clear();
        _outflows.Clear();
        _round.Work += 8 * sum.Count;
        double demand = 0, terms = 0;
        foreach (int variable in sum.Nonzeros)
        {
            if (Math.Abs(sum.Values[variable]) == IndexedVector.Cancelled)
                continue;
            bool isFlow = _round.IsContinuous(variable) && _switches[Literals.Minus(variable)] < 0
                && double.IsFinite(_round.Least[Literals.Plus(variable)]);
            int literal = isFlow ? Literals.Plus(variable) : _round.NearerLiteral(variable);
            double weight = Literals.Sign(literal) * sum.Values[variable], term = weight * _round.Least[literal];
            if (double.IsInfinity(term))
                return null;
            (demand, terms) = (demand - term, terms + Math.Abs(term));
            if (!_round.IsFixed(variable))
                (weight > 0 ? _inflows : _outflows).Add((literal, Math.Abs(weight)));
        }

        return demand > LeastDemand * (1 + terms) ? demand - (Rounding * terms) : 0;
    }

    private void ClearSets()
    {
        foreach (int literal in _weights.Nonzeros)
            (_weights.Values[literal], _steps[literal]) = (0, 0);
        _weights.Count = 0;
    }

    private void AddSet(double step)
    {
        foreach ((int literal, double weight) in _inflows)
        {
            _weights.Add(literal, Math.Max(weight - _weights.Values[literal], 0));
            _steps[literal] += step;
        }
    }

    /// <summary>How open a flow's switch is at the point. A whole variable is its own switch.</summary>
    private double Opening(int literal) => _switches[literal] >= 0 ? Literals.Truth(_switches[literal], _round.Value)
        : _round.IsInteger[Literals.Column(literal)] ? _round.Distance(literal)
        : double.PositiveInfinity;

    private double Supply()
    {
        double supply = 0;
        foreach (int literal in _weights.Nonzeros)
            supply += Math.Min(_weights.Values[literal] * _round.Distance(literal), _steps[literal] * Opening(literal));
        _round.Work += 8 * _weights.Count;
        return supply;
    }

    /// <summary>The row at the other end of the flow that counts for most, towards a demand if one is given.</summary>
    private (int Row, double Weight)? NextRow(RowPath path, List<(int Literal, double Weight)> flows, double? demand)
    {
        (int Row, double Weight)? best = null;
        double largest = RowPath.Binding;
        foreach ((int literal, double weight) in flows)
        {
            int column = Literals.Column(literal);
            double size = Math.Min(weight * _round.Distance(literal), (demand * Opening(literal)) ?? double.PositiveInfinity);
            if (size > largest && _round.IsContinuous(column) && path.RowToCancel(column) is { } row)
                (best, largest) = (row, size);
        }

        return best;
    }

    private bool TryOffer(double demand)
    {
        builder.Begin(-1);
        foreach (int literal in _weights.Nonzeros)
        {
            double weight = _weights.Values[literal], step = _steps[literal];
            double asFlow = weight * _round.Distance(literal), asSwitch = step * Opening(literal);
            bool hasSwitch = _switches[literal] >= 0;
            bool isSwitched = hasSwitch ? asSwitch <= asFlow + CutRound.Tie : double.IsFinite(asSwitch) && step < weight;
            int counted = isSwitched && hasSwitch ? _switches[literal] : literal;
            double share = (isSwitched ? step : weight) / demand;
            builder.Add(_round, Literals.Column(counted), -share * Literals.Sign(counted));
            builder.AddConstant(share * (counted == literal ? _round.Least[literal] : Bound.True(counted).Least - 1));
        }

        return builder.TryOffer(_round);
    }
}
