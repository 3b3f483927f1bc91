using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.Model.Quadratics;

/// <summary>Whether a quadratic form is positive semidefinite, nearly so, or not.</summary>
/// <param name="Shift">
/// About the least share for which <see cref="QuadraticForm.ShareOfRowSums"/> makes the form definite; 0 when it is semidefinite.
/// </param>
/// <param name="Witness">The columns of a direction of negative curvature, largest part first; empty when there is none.</param>
internal sealed record Curvature(bool IsConvex, double Shift, int[] Witness)
{
    // A shift of 1e-14 covers the rounding of doubles, in the data and in the factorization that tests them.
    private const int ArithmeticExponent = -14;

    // Rounding to six digits changes an entry by up to 5e-6 of itself. Curvature beyond that is the model's own.
    private const int TypedDataExponent = -5;

    // The shift changes the program that is factored, so it is kept within a factor of two of the least.
    private const double ExponentAccuracy = 0.3;

    // A shift up to here is below the default tolerance of a solve, and not worth a warning.
    private const double SilentShift = 1e-10;

    // Smaller parts of a direction, beside its largest, do little to show its curvature.
    private const double WitnessShare = 1e-3;

    private static readonly Curvature Semidefinite = new(true, 0, []);

    public bool DeservesWarning => IsConvex && Shift > SilentShift;

    public static Curvature Of(QuadraticForm form, CancellationToken cancellation)
    {
        int[] evident = EvidentWitness(form);
        if (evident.Length > 0)
            return new Curvature(false, 0, evident);
        if (IsDiagonallyDominant(form))
            return Semidefinite;

        using var team = new WorkerTeam(1);
        SymbolicFactor symbolic = form.Symbolic(cancellation);
        var ldl = new ShiftedLdl(form.Scaled, symbolic, team);
        var floor = new double[symbolic.Order];
        bool IsDefinite(double exponent) => ldl.Factor(form.ShareOfRowSums(double.Exp10(exponent)), floor, cancellation) == 0;

        if (IsDefinite(ArithmeticExponent))
            return Semidefinite;
        int[] witness = FactorWitness(form, ldl, symbolic);
        if (!IsDefinite(TypedDataExponent))
            return new Curvature(false, 0, FactorWitness(form, ldl, symbolic));

        double fails = ArithmeticExponent, holds = TypedDataExponent;
        while (holds - fails > ExponentAccuracy)
        {
            double middle = (fails + holds) / 2;
            if (IsDefinite(middle))
                holds = middle;
            else
                fails = middle;
        }

        return new Curvature(true, double.Exp10(holds), witness);
    }

    /// <summary>A negative square, or a product that the squares of its two variables fall far short of.</summary>
    private static int[] EvidentWitness(QuadraticForm form)
    {
        int negative = Array.FindIndex(form.Diagonal, entry => entry < 0);
        if (negative >= 0)
            return [negative];
        SparseMatrix scaled = form.Scaled;
        for (int k = 0; k < scaled.Columns; k++)
        {
            for (int p = scaled.Start[k]; p < scaled.Start[k + 1]; p++)
            {
                if (form.Diagonal[form.Coupled[k]] == 0 || !(Math.Abs(scaled.Value[p]) < 2))
                    return [form.Coupled[k], form.Coupled[scaled.Index[p]]];
            }
        }

        return [];
    }

    /// <summary>Dominance depends on the units, so the user's own and those of the unit diagonal are both tried.</summary>
    private static bool IsDiagonallyDominant(QuadraticForm form)
    {
        SparseMatrix scaled = form.Scaled;
        double most = 2 * (1 + double.Exp10(ArithmeticExponent));
        bool asScaled = true, asGiven = true;
        for (int k = 0; k < scaled.Columns; k++)
        {
            double scaledSum = 0, givenSum = 0;
            for (int p = scaled.Start[k]; p < scaled.Start[k + 1]; p++)
            {
                scaledSum += Math.Abs(scaled.Value[p]);
                givenSum += Math.Abs(scaled.Value[p]) * form.Scale[scaled.Index[p]];
            }

            asScaled &= scaledSum <= most;
            asGiven &= givenSum <= most * form.Scale[k];
        }

        return asScaled || asGiven;
    }

    /// <summary>The curvature along L⁻ᵀeₖ is the k-th pivot, so the first one that failed gives a direction.</summary>
    private static int[] FactorWitness(QuadraticForm form, ShiftedLdl ldl, SymbolicFactor symbolic)
    {
        var direction = new double[symbolic.Order];
        direction[Enumerable.Range(0, symbolic.Order).First(ldl.IsSkipped)] = 1;
        ldl.SolveUpper(direction);
        double least = WitnessShare * direction.Max(Math.Abs);
        return
        [
            .. Enumerable.Range(0, symbolic.Order)
                .Where(k => Math.Abs(direction[k]) >= least)
                .OrderByDescending(k => Math.Abs(direction[k]))
                .Select(k => form.Coupled[symbolic.Permutation[k]]),
        ];
    }
}
