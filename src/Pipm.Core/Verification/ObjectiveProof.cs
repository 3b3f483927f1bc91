using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm.Verification;

/// <summary>
/// What a solution proves about the optimum of a program with cones or squares. A dual miss costs its size times the distance to the
/// optimum, which along a flat direction has no bound, and a primal miss likewise. So no miss is weighed: a limit carries it at its
/// full price, or it is the rounding of its own terms. Neither depends on a variable's unit.
/// </summary>
internal sealed class ObjectiveProof
{
    /// <summary>A row's miss is priced in the error. Only nearly dependent rows make it cost more, so it gets this factor.</summary>
    public const double PrimalLeeway = 100;

    /// <summary>Noise may reach this share of a limit or cost, and no more.</summary>
    private const double DatumShare = 1e-11;

    private readonly ProgramData _program;
    private readonly Solution _solution;
    private readonly PrimalSide _primal;
    private readonly LimitMultipliers _multipliers;
    private readonly double _sense, _rounding, _largestDual, _largestWorth, _largestRow;
    private double _slackPrices;
    private CompensatedSum _roundingPrices, _roundingCosts;

    public ObjectiveProof(ProgramData program, Solution solution, PrimalSide primal, Allowance allowance)
    {
        (_program, _solution, _primal, _rounding) = (program, solution, primal, allowance.OfProof);
        _sense = program.Maximize ? -1 : 1;
        _multipliers = new LimitMultipliers(program, solution, _sense);
        _largestDual = Sums.LargestFinite(solution.Y);
        double leastLimit = double.PositiveInfinity, allRows = 0;
        for (int i = 0; i < program.Rows; i++)
        {
            _largestRow = Math.Max(_largestRow, primal.Activities[i].Size);
            _largestWorth = Math.Max(_largestWorth, Math.Abs(solution.Y[i]) * primal.Activities[i].Size);
            allRows += primal.Activities[i].Size;
            leastLimit = Math.Min(leastLimit, Least(program.RowLower[i], program.RowUpper[i]));
        }

        // Where all rows vanish at the optimum, only the limits tell what is small; where all prices do, only the objective.
        _largestRow = Math.Max(_largestRow, double.IsFinite(leastLimit) ? leastLimit : 0);
        _largestDual = Math.Max(_largestDual, allRows > 0 ? primal.Objective.Size / Math.Max(allRows, _largestRow) : 0);
        _largestWorth = Math.Max(_largestWorth, primal.Objective.Size / Math.Max(program.Rows, 1));
        CheckRows();
        CheckColumns();
        for (int c = 0; c < program.Cones.Length; c++)
            CheckCone(program.Cones[c], solution.ConeDuals[c]);
    }

    /// <summary>The misses that are more than rounding. With any, nothing is proved.</summary>
    public Violations Violations { get; } = new();

    /// <summary>Each slack times its price: how far the objective lies from the bound that the multipliers give.</summary>
    public double Distance => _slackPrices;

    /// <summary>
    /// What the misses of rounding size may cost. They come from one point, so to first order they keep their signs. Their sum without
    /// signs, over the objective's size, is the share of the way to the optimum that may be left, and that costs its square.
    /// </summary>
    public double RoundingError(double size) =>
        Math.Abs(_roundingPrices.Value) + Math.Abs(_roundingCosts.Value)
        + (size > 0 ? _roundingCosts.Size * _roundingCosts.Size / size : 0);

    /// <summary>What the objective's terms would be with each variable as large as it is, or as its least limit if that is more.</summary>
    public double NaturalSize()
    {
        SparseMatrix a = _program.Matrix;
        double[] squares = _program.Quadratic is { } q ? QuadraticForm.DiagonalOf(q, _sense) : new double[a.Columns];
        double total = Math.Abs(_program.Offset);
        for (int j = 0; j < a.Columns; j++)
        {
            if (_program.Cost[j] == 0 && squares[j] == 0)
                continue;
            double reach = Least(_program.ColumnLower[j], _program.ColumnUpper[j]);
            for (int p = a.Start[j]; p < a.Start[j + 1]; p++)
                reach = Math.Min(reach, Least(_program.RowLower[a.Index[p]], _program.RowUpper[a.Index[p]]) / Math.Abs(a.Value[p]));
            reach = Math.Max(reach, Math.Abs(_solution.X[j]));
            total += (Math.Abs(_program.Cost[j]) + (squares[j] > 0 ? squares[j] * reach : 0)) * reach;
        }

        return total;
    }

    /// <summary>The size of the smaller limit that is not zero; infinite without one.</summary>
    private static double Least(double lower, double upper) =>
        Math.Min(lower == 0 ? double.PositiveInfinity : Math.Abs(lower), upper == 0 ? double.PositiveInfinity : Math.Abs(upper));

    /// <summary>What a sum may miss by because it is small beside the largest of its kind.</summary>
    /// <param name="datum">The limit or cost in it. A small one is meant, so it keeps its digits.</param>
    private double Noise(double terms, double largest, double datum) =>
        datum != 0 ? Math.Min(_rounding * largest, DatumShare * Math.Abs(datum))
        : terms <= Allowance.Vanishing * largest ? terms
        : _rounding * largest;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckRows()
    {
        CompensatedSum[] activities = _primal.Activities;
        for (int i = 0; i < activities.Length; i++)
        {
            CompensatedSum activity = activities[i];
            double lower = _program.RowLower[i], upper = _program.RowUpper[i], rounding = _rounding * activity.Size;
            double miss = PrimalSide.Excess(activity.Value, lower, upper);
            if (miss > rounding)
            {
                double noise = Noise(activity.Size, _largestRow, datum: activity.Value < lower ? lower : upper);
                Note(miss, (PrimalLeeway * rounding) + noise, isRow: true, i);
            }

            double multiplier = _multipliers.OfRow(i), limit = Limits.PricedBy(multiplier, lower, upper);
            if (!double.IsFinite(limit))
            {
                double size = Math.Abs(multiplier);
                Note(size, (_rounding * _multipliers.ConeTerms(isRow: true, i)) + Noise(size, _largestDual, datum: 0), isRow: true, i);
                continue;
            }

            activity.Add(-limit);
            if (Math.Abs(activity.Value) <= rounding)
                _roundingPrices.Add(multiplier, activity.Value);
            else
                _slackPrices += Math.Abs(multiplier * activity.Value);
        }
    }

    /// <summary>The reduced costs are taken from Y afresh, so Z may miss where a bound can make up for it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckColumns()
    {
        double[] x = _solution.X, lower = _program.ColumnLower, upper = _program.ColumnUpper;
        for (int j = 0; j < x.Length; j++)
        {
            Note(PrimalSide.Excess(x[j], lower[j], upper[j]), _rounding * Math.Abs(x[j]), isRow: false, j);
            CompensatedSum sum = Sums.ReducedCost(_program, j, x, _solution.Y);
            double terms = sum.Size + _multipliers.ConeTerms(isRow: false, j), rounding = _rounding * terms;
            sum.Add(-_solution.Z[j]);
            double reducedCost = (_sense * sum.Value) + _multipliers.OfColumn(j), size = Math.Abs(reducedCost);
            double limit = Limits.PricedBy(reducedCost, lower[j], upper[j]);
            if (size <= rounding || size <= rounding + Noise(terms, LargestPrices(j), _program.Cost[j]))
            {
                _roundingCosts.Add(reducedCost, x[j]);
                continue;
            }

            if (double.IsFinite(limit))
                _slackPrices += size * Math.Abs(x[j] - limit);
            else
                Note(size, rounding, isRow: false, j);
        }
    }

    private void CheckCone(Cone cone, double[] duals)
    {
        double[] values = new double[duals.Length], terms = new double[duals.Length];
        CompensatedSum product = default;
        for (int k = 0; k < duals.Length; k++)
        {
            CompensatedSum value = _primal.ValueOf(cone.Members[k]);
            (values[k], terms[k]) = (value.Value, value.Size);
            product.Add(values[k], duals[k]);
        }

        _slackPrices += Math.Abs(product.Value);
        double size = terms.Max(), offset = cone.Members.Max(member => Math.Abs(member.Offset));
        NoteCone(cone, values, terms, PrimalLeeway * _rounding, noise: 2 * Noise(size, _largestRow, offset));
        for (int k = 0; k < duals.Length; k++)
            (values[k], terms[k]) = (_sense * duals[k], Math.Abs(duals[k]));

        // A small dual head may be a small cost, so only a dual that vanishes as a whole is noise.
        NoteCone(cone, values, terms, _rounding, noise: terms.Max() <= Allowance.Vanishing * _largestDual ? double.MaxValue : 0);
    }

    /// <summary>Moves each member towards the inside by the rounding of its terms, after which it must lie there.</summary>
    private void NoteCone(Cone cone, double[] values, double[] terms, double share, double noise)
    {
        for (int k = 0, heads = cone.Kind.Heads(); k < values.Length; k++)
            values[k] = k < heads ? values[k] + (share * terms[k]) : Math.Max(Math.Abs(values[k]) - (share * terms[k]), 0);
        Note(ConeDistance.Violation(cone.Kind, values), noise, cone.Members[0].IsRow, cone.Members[0].Index);
    }

    /// <summary>The terms of a column if each of its rows had the largest dual, or were worth as much as any row if that is less.</summary>
    private double LargestPrices(int column)
    {
        SparseMatrix a = _program.Matrix;
        double terms = _multipliers.ConeTerms(isRow: false, column) > 0 ? _largestDual : 0;
        for (int p = a.Start[column]; p < a.Start[column + 1]; p++)
            terms += Math.Abs(a.Value[p]) * double.MinNumber(_largestDual, _largestWorth / _primal.Activities[a.Index[p]].Size);
        return terms;
    }

    private void Note(double miss, double allowed, bool isRow, int index)
    {
        if (!(miss <= allowed))
            Violations.Note(miss, allowed, terms: 0, isRow, index);
    }
}
