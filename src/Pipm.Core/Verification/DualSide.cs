using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Verification;

/// <summary>Measures a point's multipliers against the dual equations, signs and cones, and prices the limits with them.</summary>
internal sealed class DualSide
{
    private readonly ProgramData _program;
    private readonly Solution _solution;
    private readonly Allowance _allowance;
    private readonly LimitMultipliers _multipliers;
    private readonly double _sense, _noise;
    private CompensatedSum _price;

    public DualSide(ProgramData program, Solution solution, PrimalSide primal, Allowance allowance)
    {
        (_program, _solution, _allowance) = (program, solution, allowance);
        _sense = program.Maximize ? -1 : 1;
        _multipliers = new LimitMultipliers(program, solution, _sense);
        _noise = Allowance.Noise * Sums.LargestFinite(solution.Y);
        _price.AddQuadratic(-0.5 * _sense, program.Quadratic, solution.X);
        for (int c = 0; c < program.Cones.Length; c++)
            CheckCone(program.Cones[c], solution.ConeDuals[c], primal);
        CheckRows(primal.Activities);
        CheckColumns();
    }

    public Violations Violations { get; } = new();

    /// <summary>The dual objective, in the program's own sense and without its constant.</summary>
    public double Objective => _sense * _price.Value;

    public double ObjectiveTerms => _price.Size;

    /// <summary>
    /// The gap is a sum of slacks and misses, each times its multiplier. This is that sum without cancellation: to first
    /// order, the most that the objective can be off.
    /// </summary>
    public double ObjectiveError { get; private set; }

    /// <summary>The size of the terms whose rounding enters <see cref="ObjectiveError"/>.</summary>
    public double ErrorTerms { get; private set; }

    /// <summary>The part of <see cref="ErrorTerms"/> that comes from the cones.</summary>
    public double ConeTerms { get; private set; }

    private void CheckCone(Cone cone, double[] duals, PrimalSide primal)
    {
        double[] signed = new double[duals.Length], allowed = new double[duals.Length];
        CompensatedSum product = default;
        for (int k = 0; k < duals.Length; k++)
        {
            signed[k] = _sense * duals[k];
            allowed[k] = _allowance.Of(Math.Abs(duals[k]));
            product.Add(signed[k], primal.ValueOf(cone.Members[k]).Value);
            _price.Add(-signed[k], cone.Members[k].Offset);
        }

        ObjectiveError += Math.Abs(product.Value);
        ErrorTerms += product.Size;
        ConeTerms += product.Size;
        ConeMember head = cone.Members[0];
        double violation = ConeDistance.Violation(cone.Kind, signed);
        Violations.Note(violation, ConeDistance.Allowed(cone.Kind, signed, allowed), Sums.LargestFinite(duals), head.IsRow, head.Index);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckRows(CompensatedSum[] activities)
    {
        for (int i = 0; i < activities.Length; i++)
        {
            double dual = Math.Abs(_solution.Y[i]), terms = dual + _multipliers.ConeTerms(isRow: true, i);
            double wrongSign = PriceLimit(_multipliers.OfRow(i), activities[i].Value, _program.RowLower[i], _program.RowUpper[i]);
            ErrorTerms += dual * activities[i].Size;
            if (wrongSign != 0)
                Violations.Note(wrongSign, _allowance.Of(terms, noiseTerms: dual <= _noise ? dual : 0), terms, isRow: true, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CheckColumns()
    {
        double[] x = _solution.X, y = _solution.Y, z = _solution.Z, lower = _program.ColumnLower, upper = _program.ColumnUpper;
        double mostLastPlaces = MostLastPlaces();
        for (int j = 0; j < x.Length; j++)
        {
            CompensatedSum residual = Sums.ReducedCost(_program, j, x, y);
            double terms = residual.Size;
            residual.Add(-z[j]);
            double wrongSign = PriceLimit(_multipliers.OfColumn(j), x[j], lower[j], upper[j]);
            ObjectiveError += Math.Abs(residual.Value * x[j]);
            ErrorTerms += terms * Math.Abs(x[j]);

            // Beside Q x, the costs say nothing of how large the terms are, so the last places of those count as no miss.
            // Nor does the rounding of Z itself: the exact reduced cost then has Z's sign, and so is a true multiplier.
            double roundingOfZ = Allowance.HalfUlp * Math.Abs(z[j]);
            if (wrongSign == 0 && Math.Abs(residual.Value) <= roundingOfZ)
                continue;
            double lastPlaces = Math.Max(Math.Min(Allowance.Noise * terms, mostLastPlaces), roundingOfZ);
            lastPlaces = _allowance.IsLinear || _program.Quadratic is not null ? lastPlaces : Allowance.LastPlaces * terms;
            double violation = Math.Max(Math.Abs(residual.Value) - lastPlaces, 0) + wrongSign, allowed = _allowance.Of(terms);
            if (violation != 0)
                Violations.Note(
                    violation, violation <= allowed ? allowed : _allowance.Of(terms, noiseTerms: NoiseTerms(j)), terms, isRow: false, j);
        }
    }

    /// <summary>A miss that is not small beside the costs could hide a ray, which gains by them. Without costs there is none.</summary>
    private double MostLastPlaces()
    {
        if (_program.Quadratic is null)
            return 0;
        double largestCost = Sums.LargestFinite(_program.Cost);
        return largestCost > 0 ? _allowance.Share * largestCost : double.PositiveInfinity;
    }

    private double NoiseTerms(int column)
    {
        SparseMatrix a = _program.Matrix;
        double terms = 0;
        for (int p = a.Start[column]; p < a.Start[column + 1]; p++)
        {
            double dual = _solution.Y[a.Index[p]];
            terms += Math.Abs(dual) <= _noise ? Math.Abs(a.Value[p] * dual) : 0;
        }

        return terms;
    }

    /// <summary>Prices the limit that a multiplier's sign picks, or returns its size when that limit is missing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PriceLimit(double multiplier, double value, double lower, double upper)
    {
        if (multiplier == 0)
            return 0;
        double limit = multiplier > 0 ? lower : upper;
        if (!double.IsFinite(limit) || !double.IsFinite(multiplier))
        {
            ObjectiveError += Math.Abs(multiplier * value);
            return double.IsFinite(multiplier) ? Math.Abs(multiplier) : double.NaN;
        }

        // Most limits are zero, and each term of this sum waits for the one before.
        if (limit != 0)
            _price.Add(multiplier, limit);
        ObjectiveError += Math.Abs(multiplier * (value - limit));
        return 0;
    }
}
