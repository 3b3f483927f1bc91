using Pipm.Cones;
using Pipm.Form;
using Pipm.InteriorPoint;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton;

namespace Pipm.Finishing;

/// <summary>Finds the shortest x with G x = r, for rows of size about 1, as the Newton step of a form whose weights are all 1.</summary>
internal sealed class LeastNormSolver(Algorithm algorithm, SolveContext context)
{
    /// <summary>Enough for dependent rows; refinement undoes it on the others.</summary>
    private static readonly Regularization Slight = new(Column: 0, FreeColumn: 0, Row: 1e-12, Relative: 1e-15);

    /// <summary>The share of r that may be left. The caller repeats the solve on what is.</summary>
    private const double Remainder = 1e-8;

    private const int RefinementSteps = 12;

    public double[] Solve(SparseMatrix matrix, double[] rhs)
    {
        int columns = matrix.Columns;
        var form = new StandardForm(matrix, rhs, new double[columns], [], new Layout([0], columns, 0), 0);
        var kkt = new KktSystem(form, algorithm, textbook: false, RefinementSteps, context);
        double accuracy = Remainder * Vectors.MaxAbs(rhs);
        kkt.Accuracy = new Accuracy(accuracy, accuracy, Remainder);
        kkt.Scale(ColdStart.Identity(form, kkt.Cone), Slight);
        kkt.Factor();

        var residuals = new Residuals(form);
        rhs.CopyTo(residuals.Primal, 0);
        Iterate step = form.NewIterate();
        kkt.Solve(residuals, 1, new Target(form.Cost), step);
        return step.X;
    }
}
