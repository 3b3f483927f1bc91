using System.Runtime.CompilerServices;
using Pipm.Model;

namespace Pipm.Simplex;

/// <summary>The primal simplex method with Devex pricing, from a feasible basis. A bound that rounding breaks is shifted.</summary>
internal sealed class PrimalSimplex : SimplexPhase
{
    /// <summary>Devex weights only grow. When one is this many times its true value, they all start again.</summary>
    private const double WeightDrift = 9;

    private readonly WorkingSet _priced;

    /// <summary>Estimates of each column's squared norm within the reference variables.</summary>
    private readonly double[] _weights;

    private readonly bool[] _isReference;
    private bool _isRunning;

    public PrimalSimplex(Tableau tableau)
        : base(tableau, new CandidateList(tableau.Value.Length))
    {
        _priced = new WorkingSet(tableau, Violated);
        _weights = GC.AllocateUninitializedArray<double>(tableau.Value.Length);
        _isReference = new bool[tableau.Value.Length];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Start()
    {
        Tableau t = Tableau;
        foreach (int j in t.Basic)
        {
            if (t.PrimalViolation(j) > Tableau.Tolerance)
                Perturb(j);
        }

        Violated.Clear();
        if (!_isRunning)
            ResetWeights();
        _isRunning = true;
        ReadOnlySpan<int> priced = _priced.Variables;
        bool isNarrowed = _priced.IsNarrowed;
        for (int k = 0, count = isNarrowed ? priced.Length : t.Reduced.Length; k < count; k++)
        {
            // Few are violated, so a test costs less than a score.
            int j = isNarrowed ? priced[k] : k;
            double violation = t.DualViolation(j);
            if (violation > Tableau.Tolerance)
                Violated.Set(j, violation, _weights[j]);
        }
    }

    protected override void Stop()
    {
        _isRunning = false;
        if (_priced.IsNarrowed)
            PriceAll();
        else
            _priced.Widen();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override PhaseEnd? Iterate()
    {
        Tableau t = Tableau;
        t.Count(Violated.WorkOfChoice);
        int entering = Violated.Best();
        if (entering < 0 && !_priced.IsNarrowed)
            return PhaseEnd.Optimal;
        if (entering < 0)
        {
            PriceAll();
            Start();
            return null;
        }

        double sign = t.Reduced[entering] < 0 ? 1 : -1, range = t.Data.Upper[entering] - t.Data.Lower[entering];
        t.ComputeColumn(entering);
        (int position, double step) = PrimalRatioTest.Choose(t, sign, range, SmallestPivot, Tableau.Tolerance);
        if (double.IsInfinity(step))
            return PivotWithCare(entering, sign, range);
        if (position < 0)
        {
            t.MoveValues(entering, sign * step);
            Flip(entering);
            return null;
        }

        t.Factor.InverseRow(position, t.InverseRow);
        t.ComputeRow();
        double pivot = t.Column.Values[position];
        if (!Agree(pivot, t.Row.Values[entering]) || IsTooSmall(pivot))
            return PivotWithCare(entering, sign, range);

        int leaving = t.Basic[position];
        BasisStatus leavesTo = t.BoundMet(position, sign);
        t.MoveValues(entering, sign * step);
        if (step > 0)
            t.Value[leaving] = sign * pivot > 0 ? t.Data.Lower[leaving] : t.Data.Upper[leaving];
        if (t.Value[leaving] != t.Data.Bound(leaving, leavesTo))
            MoveBoundToValue(leaving, leavesTo);
        double weight = ReferenceWeight(entering);
        t.Pivot(position, entering, leavesTo);
        UpdatePrices(entering, leaving, pivot, weight);
        _priced.NoteRow();
        if (Perturbation.IsDueAfter(step * Math.Abs(pivot) > Tableau.Tolerance))
            PerturbTies();
        return null;
    }

    private void PriceAll()
    {
        _priced.Widen();
        Tableau.ComputeReducedCosts();
    }

    /// <summary>The ratio test let the variable be a little outside, and a step backwards would spoil the others.</summary>
    private void MoveBoundToValue(int j, BasisStatus status)
    {
        ShiftedData data = Tableau.Data;
        double value = Tableau.Value[j];
        data.SetBounds(j, status == BasisStatus.Upper ? data.Lower[j] : value, status == BasisStatus.Lower ? data.Upper[j] : value);
    }

    private void Flip(int j)
    {
        Tableau t = Tableau;
        t.Status[j] = t.Status[j] == BasisStatus.Lower ? BasisStatus.Upper : BasisStatus.Lower;
        t.Value[j] = t.Data.Bound(j, t.Status[j]);
        t.Pivots++;
        Violated.Remove(j);
    }

    /// <summary>Where no sound pivot is found, the refined column decides between a tiny pivot and a ray.</summary>
    private PhaseEnd? PivotWithCare(int entering, double sign, double range)
    {
        Tableau t = Tableau;
        if (t.Factor.Updates == 0)
        {
            double[] direction = RefinedVector.DirectionOf(t, entering, sign);
            t.Column.Load(Array.ConvertAll(t.Basic, j => -sign * direction[j]));
            (int position, double step) = PrimalRatioTest.Choose(t, sign, range, 0, Tableau.Tolerance);
            if (position < 0 ? double.IsInfinity(step) : IsTooSmall(t.Column.Values[position]))
            {
                Proof = direction;
                return position < 0 ? PhaseEnd.Unblocked : PhaseEnd.BarelyBlocked;
            }

            if (position < 0)
                Flip(entering);
            else
                t.Exchange(position, entering, t.BoundMet(position, sign));
        }

        Refactor();
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ReferenceWeight(int entering)
    {
        Tableau t = Tableau;
        double[] column = t.Column.Values;
        double weight = _isReference[entering] ? 1 : 0;
        foreach (int position in t.Column.Nonzeros)
            weight += _isReference[t.Basic[position]] ? column[position] * column[position] : 0;
        return Math.Max(weight, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdatePrices(int entering, int leaving, double pivot, double weight)
    {
        Tableau t = Tableau;
        double[] row = t.Row.Values, reduced = t.Reduced, weights = _weights;
        BasisStatus[] status = t.Status;
        double step = reduced[entering] / pivot, scale = weight / (pivot * pivot);
        bool hasDrifted = weights[entering] > WeightDrift * weight;
        foreach (int j in t.Row.Nonzeros)
        {
            double entry = row[j], moved = reduced[j] - (step * entry), grown = double.MaxNative(weights[j], scale * entry * entry);
            reduced[j] = moved;
            weights[j] = grown;
            Violated.Set(j, Tableau.WrongSign(status[j], moved), grown);
        }

        reduced[entering] = 0;
        reduced[leaving] = -step;
        weights[leaving] = Math.Max(scale, 1);
        Violated.Remove(entering);
        Violated.Set(leaving, t.DualViolation(leaving), weights[leaving]);
        if (hasDrifted)
            ResetWeights();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ResetWeights()
    {
        Array.Fill(_weights, 1);
        Array.Fill(_isReference, true);
        foreach (int j in Tableau.Basic)
            _isReference[j] = false;
        for (int j = Violated.Next(0); j >= 0; j = Violated.Next(j + 1))
            Violated.Set(j, Tableau.DualViolation(j), 1);
        Tableau.Count(_weights.Length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PerturbTies()
    {
        foreach (int j in Tableau.Basic)
        {
            if (Tableau.PrimalViolation(j) > -Tableau.Tolerance && !Tableau.Data.IsFixed(j))
                Perturb(j);
        }

        Tableau.Count(Tableau.Basic.Length);
    }

    /// <summary>Widens a basic variable's bounds so that it is a little inside them.</summary>
    private void Perturb(int j)
    {
        ShiftedData data = Tableau.Data;
        double value = Tableau.Value[j], room = Perturbation.Next(value);
        data.SetBounds(j, Math.Min(data.Lower[j], value - room), Math.Max(data.Upper[j], value + room));
    }
}
