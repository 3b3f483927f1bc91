using System.Runtime.CompilerServices;
using Pipm.Simplex.Lu;

namespace Pipm.Search.Cuts;

/// <summary>Sums an inequality over a round's variables, and makes it a cut over the columns that is safe to hand to the simplex.</summary>
internal sealed class CutBuilder(int columns)
{
    /// <summary>A cut must remove the point by this distance.</summary>
    public const double LeastDepth = 1e-4;

    /// <summary>A coefficient under this share of the largest is moved to the limit by its column's bound.</summary>
    private const double LeastShare = 1e-6;

    /// <summary>Under this share it is what a cancellation left of zero, and needs no bound.</summary>
    private const double Cancelled = 1e-13;

    /// <summary>What the sums may have lost, as a share of their terms.</summary>
    private const double Rounding = 1e-14;

    /// <summary>A cut may hold so many columns, and this share of all beyond that.</summary>
    private const int ShortCut = 100;
    private const double MostDensity = 0.15;

    /// <summary>A coefficient this near to a whole number is made one, at the cost of its column's range.</summary>
    private const double NearlyWhole = 1e-9;

    private readonly IndexedVector _sum = new(columns);
    private readonly List<int> _index = [];
    private readonly List<double> _value = [];
    private double _upper, _terms;

    public void Begin(double upper)
    {
        _sum.Clear();
        (_upper, _terms) = (upper, Math.Abs(upper));
    }

    /// <summary>Adds a constant to the left side.</summary>
    public void AddConstant(double term) => (_upper, _terms) = (_upper - term, _terms + Math.Abs(term));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(CutRound round, int variable, double coefficient)
    {
        if (variable < columns)
        {
            _sum.Add(variable, coefficient);
            return;
        }

        ReadOnlySpan<int> index = round.IndicesOf(variable - columns);
        ReadOnlySpan<double> value = round.ValuesOf(variable - columns);
        for (int k = 0; k < index.Length; k++)
            _sum.Add(index[k], coefficient * value[k]);
        _terms += Math.Abs(coefficient * round.Value[variable]);
        round.Work += 2 * index.Length;
    }

    /// <summary>Offers the round the cut, if it is deep, sparse and sound enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryOffer(CutRound round)
    {
        round.Work += 8 * _sum.Count;
        if (!DropSmall(round) || _index.Count > ShortCut + (MostDensity * columns))
            return false;
        _upper += Rounding * _terms;
        Tighten(round);
        bool isWhole = TryRound(round);
        var cut = new Cut([.. _index], [.. _value], _upper) { IsWhole = isWhole };
        if (!(cut.ViolationAt(round.Value) > LeastDepth * cut.Norm))
            return false;
        round.Found.Add(cut);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool DropSmall(CutRound round)
    {
        double largest = 0;
        foreach (int j in _sum.Nonzeros)
            largest = Math.Max(largest, round.IsFixed(j) ? 0 : Math.Abs(_sum.Values[j]));
        _index.Clear();
        _value.Clear();
        foreach (int j in _sum.Nonzeros)
        {
            double coefficient = _sum.Values[j], size = Math.Abs(coefficient), least = round.Least[Literals.Of(j, coefficient)];
            if (size > LeastShare * largest && !round.IsFixed(j))
            {
                _index.Add(j);
                _value.Add(coefficient);
            }
            else if (double.IsFinite(least))
            {
                AddConstant(size * least);
            }
            else if (size > Cancelled * largest)
            {
                return false;
            }
        }

        return _index.Count > 0 && largest > IndexedVector.Cancelled;
    }

    /// <summary>No integer column needs a coefficient above the most that the cut can be missed by.</summary>
    private void Tighten(CutRound round)
    {
        double excess = -_upper, terms = Math.Abs(_upper);
        for (int k = 0; k < _index.Count; k++)
        {
            double greatest = -Math.Abs(_value[k]) * round.Least[Literals.Of(_index[k], -_value[k])];
            (excess, terms) = (excess + greatest, terms + Math.Abs(greatest));
        }

        for (int k = 0; k < _index.Count && excess > LeastShare * terms; k++)
        {
            double surplus = Math.Abs(_value[k]) - excess;
            if (!round.IsInteger[_index[k]] || surplus <= LeastShare * excess)
                continue;
            _upper += (surplus * round.Least[Literals.Of(_index[k], -_value[k])]) + (Rounding * terms);
            _value[k] = Math.CopySign(excess, _value[k]);
        }
    }

    /// <summary>
    /// Scales a cut of integer columns to whole coefficients where its smallest divides the others, and rounds its limit.
    /// </summary>
    private bool TryRound(CutRound round)
    {
        double smallest = double.PositiveInfinity, upper = 0;
        for (int k = 0; k < _index.Count; k++)
        {
            if (!round.IsInteger[_index[k]])
                return false;
            smallest = Math.Min(smallest, Math.Abs(_value[k]));
        }

        for (int k = 0; k < _index.Count; k++)
        {
            double scaled = _value[k] / smallest, error = Math.Round(scaled) - scaled, least = round.Least[Literals.Of(_index[k], -error)];
            if (Math.Abs(error) > (double.IsFinite(least) ? NearlyWhole : Cancelled) * Math.Abs(scaled))
                return false;
            upper -= double.IsFinite(least) ? Math.Abs(error) * least : 0;
        }

        for (int k = 0; k < _index.Count; k++)
            _value[k] = Math.Round(_value[k] / smallest);
        _upper = Math.Floor(upper + (_upper / smallest) + WholeNumbers.Tolerance);
        return true;
    }
}
