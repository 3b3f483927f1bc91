using Pipm.Cones;
using Pipm.Form;
using Pipm.InteriorPoint;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton;

namespace Pipm.Tests.Solving;

/// <summary>On min x₁ + 2 x₂ with x₁ + x₂ = 1, whose optimum is 1.</summary>
public class EmbeddingSwitchTests
{
    private static readonly StepLengths Long = new(1, 1), Short = new(0.1, 0.1);

    [Fact]
    public void EndsWithAnOptimumInSightAndReturnsForGoodIfThatProvesFalse()
    {
        var embedding = new EmbeddingSwitch(EmbeddingUse.UntilSlow, StepTuning.Cold);

        Assert.False(Update(embedding, Long, x: 50, y: 0, z: 50));
        Assert.True(Update(embedding, Long, x: 0.5, y: 0.9, z: 0.1));
        Assert.False(embedding.IsOn);

        // Neither a short step alone nor a dual objective above the primal one alone brings it back.
        Assert.False(Update(embedding, Short, x: 0.5, y: 0.9, z: 0.1));
        Assert.False(Update(embedding, Long, x: 0.5, y: 9, z: 0.1));
        Assert.True(Update(embedding, Short, x: 0.5, y: 9, z: 0.1));
        Assert.False(Update(embedding, Long, x: 0.5, y: 0.9, z: 0.1));
        Assert.True(embedding.IsOn);
    }

    [Fact]
    public void StaysOnTheWayToAProof()
    {
        var embedding = new EmbeddingSwitch(EmbeddingUse.UntilSlow, StepTuning.Cold);

        Assert.False(Update(embedding, Long, x: 0.5, y: 0.9, z: 0.1, kappa: 1000));
        Assert.True(embedding.IsOn);
    }

    [Fact]
    public void TheLearnedShiftOutlivesASwitch()
    {
        var form = new StandardForm(new SparseMatrix(1, 2, [0, 1, 2], [0, 0], [1, 1]), [1], [1, 2], [], new Layout([1], 2, 0), 0);
        using var team = new WorkerTeam(1);
        var kkt = new KktSystem(form, Algorithm.Basic, false, 8, new SolveContext(team, TestContext.Current.CancellationToken));
        var embedding = new EmbeddingSwitch(EmbeddingUse.UntilSlow, StepTuning.Cold);
        var rule = new PredictorCorrector(form, kkt, new LoopSettings(Algorithm.Basic), embedding);

        // Here x₁ is free, and so far from its value that its shift leaves a large error and must fall.
        Iterate point = form.NewIterate();
        (point.X[0], point.X[1], point.Y[0], point.Z[1], point.Kappa) = (1e6, 1e-3, 1, 1, 1e-3);
        var residuals = new Residuals(form);
        residuals.Update(point);
        rule.Scale(point, residuals);
        kkt.Factor();
        rule.Move(point, residuals, form.NewIterate());
        rule.Scale(point, residuals);
        double learned = kkt.Weights.Regularization.FreeColumn;

        Assert.True(Update(embedding, Long, x: 0.5, y: 0.9, z: 0.1));
        rule.Scale(point, residuals);

        Assert.NotEqual(IterationTuning.Shifts.FirstShift, learned);
        Assert.Equal(learned, kkt.Weights.Regularization.FreeColumn);
    }

    private static bool Update(EmbeddingSwitch embedding, StepLengths step, double x, double y, double z, double kappa = 0)
    {
        var form = new StandardForm(new SparseMatrix(1, 2, [0, 1, 2], [0, 0], [1, 1]), [1], [1, 2], [], new Layout([0], 2, 0), 0);
        Iterate point = form.NewIterate();
        Array.Fill(point.X, x);
        Array.Fill(point.Z, z);
        (point.Y[0], point.Kappa) = (y, kappa);
        var residuals = new Residuals(form);
        residuals.Update(point);
        return embedding.Update(point, residuals, step, degree: 2);
    }
}
