using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;
using Pipm.Newton.Ldl;
using Pipm.Tests.Solving;

namespace Pipm.Tests.Newton;

public class RefinementTests
{
    [Fact]
    public void AFactorThatHasBlownUpIsCheckedEvenAfterAVeryExactOne()
    {
        StandardForm form = new FormMap(Models.Transport(4).Data, textbook: false, scale: true).Form;
        var cone = new ProductCone(form.Layout);
        var weights = new Weights(form, cone);
        Array.Fill(cone.Orthant.Curvature, 1);
        weights.Update(new Regularization(Column: 0, FreeColumn: 1, Row: 1e-14, Relative: 0));
        using var team = new WorkerTeam(1);
        var context = new SolveContext(team, TestContext.Current.CancellationToken);
        var sweeps = new ColumnSweeps(weights.Columns, 0, team);
        var solver = new Magnifying(new LdlSolver(weights, sweeps, context));
        var refinement = new Refinement(weights, sweeps, solver, mostSteps: 1, context);
        var vectors = new KktVectors(new double[form.Layout.Columns], form.Rhs, new double[form.Layout.Columns], new double[form.Rows]);
        var accuracy = new Accuracy(1e-3, 1e-3, 1e-3);

        solver.Update();
        refinement.Solve(vectors, accuracy);
        double first = refinement.Error;
        Assert.InRange(first, 0, 1e-4);

        // That solve speaks for the factor's others, and for no later factor.
        solver.Factor = 1e30;
        refinement.Solve(vectors, accuracy);
        Assert.Equal(first, refinement.Error);

        refinement.Reset();
        refinement.Solve(vectors, accuracy);
        Assert.InRange(refinement.Causes.RowRounding, 1e20, double.MaxValue);
    }

    private sealed class Magnifying(IKktSolver inner) : IKktSolver
    {
        public double Factor { get; set; } = 1;

        public int[] Border => inner.Border;

        public double UpdateCost => inner.UpdateCost;

        public void Update() => inner.Update();

        public void Solve(KktVectors vectors, Accuracy accuracy)
        {
            inner.Solve(vectors, accuracy);
            Vectors.Scale(vectors.Dx, Factor, vectors.Dx);
            Vectors.Scale(vectors.Dy, Factor, vectors.Dy);
        }
    }
}
