using Pipm.Model;
using Pipm.Presolve;
using Pipm.Tests.Planted;

namespace Pipm.Tests.Presolve;

/// <summary>A planted optimum stays optimal when Q is added and Qx is taken off the costs, so it tests presolve with no solver.</summary>
public class QuadraticPresolveTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnOptimumSurvivesProjectionAndRestoration(bool cones)
    {
        int lostEntries = 0;
        for (int seed = 0; seed < 1500; seed++)
        {
            PlantedProgram planted = PlantedProgram.Create(seed, (Plant)(seed % 2), cones, mayMaximize: false);
            ProgramData program = WithQuadratic(planted, new Random(seed));
            PresolvedProgram presolved = Presolver.Run(program, Proofs.Tolerance, TestContext.Current.CancellationToken);
            Assert.True(presolved is { Certificate: null, Ray: null }, $"seed {seed}");

            Solution projected = presolved.Project(planted.Proof), restored = presolved.Restore(projected);

            Assert.True(Proofs.IsOptimal(Linearized(presolved.Reduced, projected.X), projected), $"projected, seed {seed}");
            Assert.True(Proofs.IsOptimal(Linearized(program, restored.X), restored), $"restored, seed {seed}");
            Assert.Equal(Objective(program, planted.Proof.X), Objective(presolved.Reduced, projected.X), 1e-7);
            lostEntries += (presolved.Reduced.Quadratic?.Nonzeros ?? 0) < program.Quadratic!.Nonzeros ? 1 : 0;
        }

        Assert.True(lostEntries > 100, "Columns of Q were seldom fixed.");
    }

    /// <summary>Q = f fᵀ + g gᵀ for two sparse vectors.</summary>
    private static ProgramData WithQuadratic(PlantedProgram planted, Random random)
    {
        ProgramData data = planted.Data;
        double[] Draw() => [.. data.Cost.Select(_ => random.Next(4) == 0 ? random.Next(-2, 3) : 0.0)];
        double[] f = Draw(), g = Draw();
        double[][] q = [.. f.Select((_, i) => f.Select((_, j) => (f[i] * f[j]) + (g[i] * g[j])).ToArray())];
        double[] cost = [.. data.Cost.Select((c, j) => c - DenseRows.Dot(q[j], planted.Proof.X))];
        return data.WithObjective(cost, DenseRows.ToSparse(q, data.Columns), data.Offset, maximize: false);
    }

    private static ProgramData Linearized(ProgramData program, double[] x)
    {
        double[] gradient = [.. program.Cost];
        program.Quadratic?.AddProduct(1, x, gradient);
        return program.WithObjective(gradient, null, program.Offset, maximize: false);
    }

    private static double Objective(ProgramData program, double[] x) =>
        program.Offset + ((DenseRows.Dot(program.Cost, x) + DenseRows.Dot(Linearized(program, x).Cost, x)) / 2);
}
