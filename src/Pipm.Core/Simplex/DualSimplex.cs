using System.Runtime.CompilerServices;
using Pipm.Model;
using Pipm.Simplex.Lu;

namespace Pipm.Simplex;

/// <summary>
/// The dual simplex method with steepest-edge pricing. Its phase 1 is a shift of each cost whose reduced cost has the wrong
/// sign, so from any basis it ends at a feasible one, or with a certificate.
/// </summary>
internal sealed class DualSimplex : SimplexPhase
{
    /// <summary>Keeps a weight positive where its update cancels.</summary>
    private const double SmallestWeight = 1e-4;

    /// <summary>Weights start as guesses. A row chosen on one under this share of the truth has to compete again.</summary>
    private const double TrustedShare = 0.25;

    /// <summary>Each such second look costs a solve.</summary>
    private const int MostSecondLooks = 30;

    /// <summary>A reduced cost that is wrong by less is rounding, and not worth a shift that must be taken back.</summary>
    private const double UnshiftedError = 1e-12;

    private readonly DualRatioTest _ratioTest;
    private readonly IndexedVector _work;
    private readonly double[] _weights;
    private readonly DualBound _bound;

    /// <summary>For the shifted costs, and updated with rounding errors: it tells when a proof is worth trying, and is none.</summary>
    private double _objective;

    private long _nextProofAt;
    private int _pivotsBetweenProofs;

    public DualSimplex(Tableau tableau, DualBound bound)
        : base(tableau, new CandidateList(tableau.Basic.Length))
    {
        _ratioTest = new DualRatioTest(tableau);
        _work = new IndexedVector(tableau.Basic.Length);
        _weights = tableau.Weights.ByPosition;
        _bound = bound;
    }

    /// <summary>
    /// With a value, the run ends once <see cref="DualBound"/> proves an objective above it, or no feasible point. Without one,
    /// only a refined certificate ends it early.
    /// </summary>
    public double? Cutoff { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Start()
    {
        Tableau t = Tableau;
        if (!t.IsDualFeasible)
            MakeDualFeasible();
        for (int position = 0; position < t.Basic.Length; position++)
            Score(position);
        t.Count(t.Basic.Length);
        _objective = Cutoff < double.PositiveInfinity ? t.Objective() : 0;
        (_nextProofAt, _pivotsBetweenProofs) = (0, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MakeDualFeasible()
    {
        Tableau t = Tableau;
        bool flipped = false;
        for (int j = 0; j < t.Reduced.Length; j++)
        {
            if (t.DualViolation(j) <= Tableau.Tolerance)
                continue;
            if (double.IsFinite(t.Data.Upper[j] - t.Data.Lower[j]))
            {
                t.Status[j] = t.Status[j] == BasisStatus.Lower ? BasisStatus.Upper : BasisStatus.Lower;
                flipped = true;
            }
            else
            {
                Perturb(j);
            }
        }

        if (flipped)
            t.ComputeValues();
        t.IsDualFeasible = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override PhaseEnd? Iterate()
    {
        Tableau t = Tableau;
        if (_objective > Cutoff && IsCutOff())
            return PhaseEnd.CutOff;
        int position = ChooseRow();
        if (position < 0)
            return PhaseEnd.Optimal;
        int leaving = t.Basic[position];
        double sign = t.Value[leaving] > t.Data.Upper[leaving] ? 1 : -1;
        BasisStatus leavesTo = t.Data.Suit(leaving, sign > 0 ? BasisStatus.Upper : BasisStatus.Lower);
        t.ComputeRow();
        int entering = _ratioTest.Choose(sign, t.PrimalViolation(leaving), SmallestPivot);
        if (entering >= 0)
            t.ComputeColumn(entering);
        else if (Cutoff is not null && _bound.ProvesInfeasible(t.InverseRow.Values, sign))
            return PhaseEnd.Infeasible;
        if (entering < 0 || IsTooSmall(t.Row.Values[entering]) || !Agree(t.Column.Values[position], t.Row.Values[entering]))
            return PivotWithCare(position, sign, leavesTo);

        bool madeProgress = Math.Abs(t.Reduced[entering]) > Tableau.Tolerance;
        MoveReducedCosts(entering, leaving, sign);
        double bound = t.Data.Bound(leaving, leavesTo);
        _objective += t.Reduced[leaving] * (bound - t.Value[leaving]);
        Flip(_ratioTest.Flips);
        UpdateWeights(position);
        t.MoveValues(entering, (t.Value[leaving] - bound) / t.Column.Values[position]);
        t.Value[leaving] = bound;
        t.Pivot(position, entering, leavesTo);
        foreach (int moved in t.Column.Nonzeros)
            Score(moved);
        if (Perturbation.IsDueAfter(madeProgress))
            PerturbTies();
        return null;
    }

    /// <summary>A proof costs a pass over the matrix, so after each that fails the next waits twice as long.</summary>
    private bool IsCutOff()
    {
        if (Tableau.Pivots < _nextProofAt)
            return false;
        _nextProofAt = Tableau.Pivots + _pivotsBetweenProofs;
        _pivotsBetweenProofs *= 2;
        return _bound.OfBasis() > Cutoff;
    }

    /// <summary>Also computes the row of B⁻¹.</summary>
    private int ChooseRow()
    {
        for (int look = 0, latest = -1; ; look++)
        {
            Tableau.Count(Violated.WorkOfChoice);
            int position = Violated.Best();
            if (position < 0 || position == latest)
                return position;
            double guess = _weights[position];
            Tableau.Factor.InverseRow(position, Tableau.InverseRow);
            _weights[position] = Math.Max(Tableau.InverseRow.SquaredNorm(), SmallestWeight);
            if (guess >= TrustedShare * _weights[position] || look == MostSecondLooks)
                return position;
            Score(position);
            latest = position;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Score(int position) => Violated.Set(position, Tableau.PrimalViolation(Tableau.Basic[position]), _weights[position]);

    /// <summary>Where no sound pivot is found, the refined row decides between a tiny pivot and a certificate.</summary>
    private PhaseEnd? PivotWithCare(int position, double sign, BasisStatus leavesTo)
    {
        Tableau t = Tableau;
        int leaving = t.Basic[position];
        double[] row = RefinedVector.RowOf(t, position, out bool isAccurate);
        t.Row.Load(row);
        t.Row.Values[leaving] = 0;
        int entering = _ratioTest.Choose(sign, t.PrimalViolation(leaving), 0);
        if ((entering < 0 || IsTooSmall(row[entering])) && (isAccurate || t.Factor.Updates == 0))
        {
            Proof = Array.ConvertAll(row, entry => -sign * entry);
            return entering < 0 ? PhaseEnd.Unblocked : PhaseEnd.BarelyBlocked;
        }

        if (t.Factor.Updates == 0)
            t.Exchange(position, entering, leavesTo);
        Refactor();
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveReducedCosts(int entering, int leaving, double sign)
    {
        Tableau t = Tableau;
        double[] row = t.Row.Values, reduced = t.Reduced;
        double step = reduced[entering] / row[entering];
        if (step * sign < 0)
        {
            // The ratio test let this one be a little wrong, and a step backwards would spoil the others.
            if (Math.Abs(reduced[entering]) > UnshiftedError)
                t.Data.ShiftCost(entering, -reduced[entering]);
        }
        else if (step != 0)
        {
            foreach (int j in t.Row.Nonzeros)
                reduced[j] -= step * row[j];
            reduced[leaving] = -step;
        }

        reduced[entering] = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Flip(ReadOnlySpan<int> variables)
    {
        if (variables.IsEmpty)
            return;
        Tableau t = Tableau;
        _work.Clear();
        foreach (int j in variables)
        {
            t.Status[j] = t.Status[j] == BasisStatus.Lower ? BasisStatus.Upper : BasisStatus.Lower;
            double bound = t.Data.Bound(j, t.Status[j]);
            _objective += t.Reduced[j] * (bound - t.Value[j]);
            t.AddColumn(_work, j, bound - t.Value[j]);
            t.Value[j] = bound;
        }

        t.Factor.Solve(_work);
        foreach (int position in _work.Nonzeros)
        {
            t.Value[t.Basic[position]] -= _work.Values[position];
            Score(position);
        }
    }

    /// <summary>The recurrence of Forrest and Goldfarb.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateWeights(int position)
    {
        Tableau t = Tableau;
        _work.Clear();
        foreach (int i in t.InverseRow.Nonzeros)
            _work.Append(i, t.InverseRow.Values[i]);
        t.Factor.Solve(_work);
        double[] column = t.Column.Values, products = _work.Values, weights = _weights;
        double inverse = 1 / column[position], weight = weights[position];
        foreach (int i in t.Column.Nonzeros)
        {
            double ratio = column[i] * inverse;
            weights[i] = double.MaxNative(weights[i] + (ratio * ((ratio * weight) - (2 * products[i]))), SmallestWeight);
        }

        weights[position] = Math.Max(weight * inverse * inverse, SmallestWeight);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PerturbTies()
    {
        Tableau t = Tableau;
        for (int j = 0; j < t.Reduced.Length; j++)
        {
            if (t.Status[j] is BasisStatus.Lower or BasisStatus.Upper && t.DualViolation(j) > -Tableau.Tolerance)
                Perturb(j);
        }

        t.Count(t.Reduced.Length);
    }

    /// <summary>Shifts a cost so that the reduced cost is small and has the right sign.</summary>
    private void Perturb(int j)
    {
        Tableau t = Tableau;
        double side = t.Status[j] == BasisStatus.Lower ? 1 : t.Status[j] == BasisStatus.Upper ? -1 : 0;
        double reduced = side * Perturbation.Next(t.Data.Cost[j]);
        t.Data.ShiftCost(j, reduced - t.Reduced[j]);
        t.Reduced[j] = reduced;
    }
}
