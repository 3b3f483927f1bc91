using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pipm.Simplex.Lu;

namespace Pipm.Search.Cuts;

/// <summary>A whole variable of a knapsack: a literal less its least value.</summary>
internal struct KnapsackItem
{
    public int Literal;
    public double Weight, Value, Range;

    /// <summary>Its coefficient in the cut that is being made.</summary>
    public double InCut;
}

/// <summary>
/// A sum of rows as Σ weight · item ≤ Capacity + s, where the items are whole and nonnegative. Each variable is measured from the
/// bound that the point is nearest to, and s sums the continuous ones that help; the others are left out (Marchand and Wolsey, 2001).
/// </summary>
internal sealed class MixedKnapsack(int columns)
{
    /// <summary>What the capacity may have lost, as a share of the terms that went into it.</summary>
    private const double Rounding = 1e-14;

    /// <summary>An entry under this share of the largest is an error of the weights, and is left out where its variable is free.</summary>
    private const double Noise = 1e-11;

    private readonly List<KnapsackItem> _items = [];
    private readonly List<(int Literal, double Weight, VariableBound Bound)> _continuous = [];
    private readonly CutBuilder _builder = new(columns);
    private IndexedVector _whole = new(0);
    private CutRound _round = null!;
    private double _terms;

    public Span<KnapsackItem> Items => CollectionsMarshal.AsSpan(_items);

    public double Capacity { get; private set; }

    /// <summary>How much more the capacity may be, for all that the arithmetic can tell.</summary>
    public double Error => Rounding * _terms;

    public bool HasContinuous => _continuous.Count > 0;

    /// <summary>The value of s at the point, and the squared norm of its coefficients.</summary>
    public double Continuous { get; private set; }

    public double ContinuousSquares { get; private set; }

    public void CountWork(long entries) => _round.Work += entries;

    /// <summary>Becomes sign · sum ≤ 0.</summary>
    /// <returns>False when that can give no cut: it has a free variable, or all its items are at 0.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryLoad(CutRound round, IndexedVector sum, double sign)
    {
        if (_whole.Values.Length < round.Value.Length)
            _whole = new IndexedVector(2 * round.Value.Length);
        (_round, Capacity, _terms, Continuous, ContinuousSquares) = (round, 0, 0, 0, 0);
        _whole.Clear();
        _items.Clear();
        _continuous.Clear();
        double largest = 0;
        foreach (int variable in sum.Nonzeros)
            largest = double.MaxNative(largest, Math.Abs(sum.Values[variable]));
        round.Work += 10 * sum.Count;
        foreach (int variable in sum.Nonzeros)
        {
            double coefficient = sign * sum.Values[variable], least = round.Least[Literals.Of(variable, coefficient)];
            if (Math.Abs(coefficient) <= Noise * largest)
                Shift(Math.Abs(coefficient), double.IsFinite(least) ? least : 0);
            else if (round.IsFixed(variable))
                Shift(coefficient, round.Least[Literals.Plus(variable)]);
            else if (round.IsRounded(variable))
                _whole.Add(variable, coefficient);
            else if (!TryAddContinuous(variable, coefficient))
                return false;
        }

        return TryAddItems();
    }

    /// <summary>Measures an item from its other bound.</summary>
    public void Complement(ref KnapsackItem item)
    {
        Shift(item.Weight, item.Range);
        (item.Literal, item.Weight, item.Value) = (Literals.Opposite(item.Literal), -item.Weight, item.Range - item.Value);
    }

    /// <summary>Offers the round Σ InCut · item ≤ upper + factor · s.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryOffer(double upper, double factor)
    {
        _builder.Begin(upper + (factor * Error));
        foreach (ref KnapsackItem item in Items)
        {
            if (item.InCut == 0)
                continue;
            _builder.Add(_round, Literals.Column(item.Literal), Literals.Sign(item.Literal) * item.InCut);
            _builder.AddConstant(-item.InCut * _round.Least[item.Literal]);
        }

        foreach ((int literal, double weight, VariableBound bound) in _continuous)
        {
            _builder.Add(_round, Literals.Column(literal), Literals.Sign(literal) * factor * weight);
            _builder.AddConstant(-factor * weight * bound.Constant);
            if (bound.Binary >= 0)
                _builder.Add(_round, bound.Binary, -factor * weight * bound.Slope);
        }

        return _builder.TryOffer(_round);
    }

    private void Shift(double weight, double amount) =>
        (Capacity, _terms) = (Capacity - (weight * amount), _terms + Math.Abs(weight * amount));

    private VariableBound NearestBound(int literal) => Literals.Column(literal) < _round.Columns
        ? _round.NearestBound[literal]
        : new VariableBound(-1, 0, _round.Least[literal], _round.Distance(literal));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAddContinuous(int variable, double coefficient)
    {
        // A tie goes to the side on which the variable is left out.
        int literal = Literals.Of(variable, coefficient);
        VariableBound bound = NearestBound(literal), other = NearestBound(Literals.Opposite(literal));
        if (other.Distance < bound.Distance - CutRound.Tie)
            (literal, bound) = (Literals.Opposite(literal), other);
        if (double.IsInfinity(bound.Constant))
            return false;
        double weight = Literals.Sign(literal) * coefficient;
        Shift(weight, bound.Constant);
        if (bound.Binary >= 0)
            _whole.Add(bound.Binary, weight * bound.Slope);
        if (weight < 0)
        {
            _continuous.Add((literal, weight, bound));
            Continuous -= weight * bound.Distance;
            ContinuousSquares += weight * weight;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAddItems()
    {
        bool isAnyInside = false;
        foreach (int variable in _whole.Nonzeros)
        {
            int literal = _round.NearerLiteral(variable);
            double weight = Literals.Sign(literal) * _whole.Values[variable];
            double least = _round.Least[literal], range = -_round.Least[Literals.Opposite(literal)] - least;
            if (Math.Abs(weight) == IndexedVector.Cancelled)
                continue;
            if (double.IsInfinity(least))
                return false;
            Shift(weight, least);
            _items.Add(new KnapsackItem { Literal = literal, Weight = weight, Value = _round.Distance(literal), Range = range });
            isAnyInside |= _round.Distance(literal) > WholeNumbers.Tolerance;
        }

        return isAnyInside;
    }
}
