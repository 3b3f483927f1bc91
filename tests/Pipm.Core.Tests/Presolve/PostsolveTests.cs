using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Presolve;
using Pipm.Tests.Planted;
using Pipm.Verification;

namespace Pipm.Tests.Presolve;

/// <summary>Properties of all the rules together, on planted programs.</summary>
public class PostsolveTests
{
    private const int Seeds = 1500;

    /// <summary>Postsolve may magnify an interior solution's error by the pivots; a wrong undo errs by about one.</summary>
    private const double Magnified = 1e-6;

    [Theory]
    [InlineData(Plant.Optimal, false)]
    [InlineData(Plant.Degenerate, false)]
    [InlineData(Plant.Optimal, true)]
    [InlineData(Plant.Degenerate, true)]
    public void AnOptimumSurvivesProjectionAndRestoration(Plant plant, bool cones)
    {
        foreach ((int seed, PlantedProgram planted, PresolvedProgram presolved) in Cases(plant, cones))
        {
            Assert.True(presolved is { Certificate: null, Ray: null }, $"seed {seed}");
            Solution projected = presolved.Project(planted.Proof);
            Assert.True(Proofs.IsOptimal(presolved.Reduced, projected), $"projected, seed {seed}");
            Assert.True(Proofs.IsOptimal(planted.Data, presolved.Restore(projected)), $"restored, seed {seed}");
        }
    }

    [Fact]
    public void OnlyAProgramThatNoRuleTouchesIsPassedOnAsItIs()
    {
        ProgramData plain = Solving.Models.Transport(6).Data, pinned = plain with { ColumnUpper = [0, .. plain.ColumnUpper[1..]] };

        Assert.Same(plain.Matrix, Presolver.Run(plain, Proofs.Tolerance, TestContext.Current.CancellationToken).Reduced.Matrix);
        Assert.Equal(plain.Columns - 1, Presolver.Run(pinned, Proofs.Tolerance, TestContext.Current.CancellationToken).Reduced.Columns);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void DualsThatGrowAlongAChainOfRowsStillProveTheOptimum(int columnsInLink)
    {
        // Each link is at most 1.7 times the one before, and the first is zero. So all are, at duals of up to 1e23.
        const int Links = 100;
        var builder = new ProgramBuilder("chain");
        for (int k = 0; k < Links; k++)
        {
            string[] link = [.. Enumerable.Range(0, columnsInLink).Select(j => $"x{k}_{j}")];
            foreach (string name in link)
                builder.AddVariable(name, cost: -1.3);
            (string, double)[] terms = [.. link.Select(name => (name, 0.7))];
            builder.AddConstraint($"link{k}", k == 0 ? terms : [.. terms, ($"x{k - 1}_0", -1.19)], upper: 0);
        }

        ProgramData chain = builder.Build().Data;
        PresolvedProgram presolved = Presolver.Run(chain, Proofs.Tolerance, TestContext.Current.CancellationToken);
        Result result = Solver.Solve(PlantedProgram.Named(chain), null, TestContext.Current.CancellationToken);

        Assert.Equal(0, presolved.Reduced.Columns);
        Assert.Equal(("Optimal", 0, ""), (result.Status, result.Objective, result.Recovery));
        Assert.True(result.Y.Min() < -1e20);
        Assert.All(result.Z, z => Assert.True(z >= 0));
    }

    [Fact]
    public void AChainTooLongForRationalsStillEndsAtAVertex()
    {
        // The duals of the only optimal basis follow from the last link backwards, and reach 1e40.
        const int Links = 6000;
        const double Own = 0.7123456789012345, Earlier = 0.7234567890123456, Cost = -1.3;
        var builder = new ProgramBuilder("chain");
        for (int k = 0; k < Links; k++)
        {
            builder.AddVariable($"x{k}", Cost);
            builder.AddConstraint($"link{k}", k == 0 ? [("x0", Own)] : [($"x{k}", Own), ($"x{k - 1}", -Earlier)], upper: 0);
        }

        Result result = Solver.Solve(builder.Build(), new SolveOptions { Vertex = true }, TestContext.Current.CancellationToken);

        Assert.Equal(("Optimal", true, false), (result.Status, result.IsVertex, result.IsExact));
        Assert.All(result.X, x => Assert.Equal(0, x));
        Assert.All(result.Solution.Basis!.Columns, status => Assert.Equal(BasisStatus.Basic, status));
        double dual = 0;
        for (int k = Links - 1; k >= 0; k--)
        {
            dual = (Cost + (Earlier * dual)) / Own;
            Assert.Equal(dual, result.Y[k], 1e-8 * -dual);
        }
    }

    [Fact]
    public void RescaledProgramsKeepTheirOptimum()
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            (ProgramData program, Solution optimum) =
                Rescale(PlantedProgram.Create(seed, (Plant)(seed % 2), cones: false, mayMaximize: false), new Random(seed));
            PresolvedProgram presolved = Presolver.Run(program, Proofs.Tolerance, TestContext.Current.CancellationToken);
            Assert.True(presolved is { Certificate: null, Ray: null }, $"seed {seed}");
            Assert.True(Proofs.IsOptimal(program, presolved.Restore(presolved.Project(optimum))), $"seed {seed}");
        }
    }

    [Theory]
    [InlineData(Plant.Optimal)]
    [InlineData(Plant.Degenerate)]
    public void InteriorSolutionsAreRestored(Plant plant)
    {
        int solved = 0;
        foreach ((int seed, PlantedProgram planted, PresolvedProgram presolved) in Cases(plant, cones: false))
        {
            Result result = Proofs.SolveAsGiven(presolved.Reduced);
            if (result.Outcome != Status.Optimal)
                continue;
            solved++;
            Assert.True(Proofs.IsOptimal(planted.Data, presolved.Restore(result.Solution), Magnified), $"seed {seed}");
        }

        Assert.InRange(solved, 0.98 * Seeds, Seeds);
    }

    /// <summary>The values are optimal for other costs, so the pair is feasible on both sides and far from complementary.</summary>
    [Fact]
    public void AFeasiblePairKeepsItsGap()
    {
        int withGap = 0;
        foreach ((int seed, PlantedProgram planted, PresolvedProgram presolved) in Cases(Plant.Optimal, cones: false))
        {
            Result feasible = Proofs.SolveAsGiven(presolved.Reduced with { Cost = new double[presolved.Reduced.Columns] });
            if (feasible.Outcome != Status.Optimal)
                continue;
            Solution pair = presolved.Project(planted.Proof) with { X = feasible.X };
            Verdict before = Verifier.Check(presolved.Reduced, Status.Optimal, pair, Magnified);
            Verdict after =
                Verifier.Check(planted.Data, Status.Optimal, Proofs.WithoutNoise(planted.Data, presolved.Restore(pair)), Magnified);
            withGap += before.Gap > 0.01 ? 1 : 0;
            Assert.True(after.Feasible && after.DualResidual < Magnified && after.Gap < before.Gap + Magnified, $"seed {seed}");
        }

        Assert.InRange(withGap, Seeds / 50, Seeds);
    }

    [Theory]
    [InlineData(Plant.Infeasible, false)]
    [InlineData(Plant.Infeasible, true)]
    [InlineData(Plant.Unbounded, false)]
    [InlineData(Plant.Unbounded, true)]
    [InlineData(Plant.InfeasibleOnBothSides, false)]
    public void WhatPresolveProvesHolds(Plant plant, bool cones)
    {
        int proofs = 0;
        foreach ((int seed, PlantedProgram planted, PresolvedProgram presolved) in Cases(plant, cones))
        {
            Assert.True(presolved.Certificate is null || Proofs.IsCertificate(planted.Data, presolved.Certificate), $"seed {seed}");
            Assert.True(presolved.Ray is null || Proofs.IsRay(planted.Data, presolved.Ray), $"seed {seed}");
            proofs += presolved is { Certificate: null, Ray: null } ? 0 : 1;
        }

        Assert.InRange(proofs, Seeds / 50, Seeds);
    }

    [Theory]
    [InlineData(Plant.Infeasible)]
    [InlineData(Plant.Unbounded)]
    public void ProofsForTheReducedProgramAreRestored(Plant plant)
    {
        int proofs = 0;
        foreach ((int seed, PlantedProgram planted, PresolvedProgram presolved) in Cases(plant, cones: false))
        {
            if (presolved is not { Certificate: null, Ray: null } || Proofs.SolveAsGiven(presolved.Reduced) is not { } result
                || result.Outcome != planted.Status)
                continue;
            proofs++;
            Solution proof = plant == Plant.Infeasible
                ? presolved.RestoreCertificate(result.Solution)
                : planted.Proof with { Ray = presolved.RestoreRay(result.Ray) };

            // The solver cleans a proof of noise afterwards, so here it need only be small beside the gain.
            Assert.True(Verifier.Check(planted.Data, planted.Status, proof, Magnified).DualResidual < Magnified, $"seed {seed}");
            Assert.True(plant == Plant.Infeasible ? Gain(planted.Data, proof) > 0 : DenseRows.Dot(planted.Data.Cost, proof.Ray) < 0,
                $"seed {seed}");
        }

        Assert.InRange(proofs, Seeds / 50, Seeds);
    }

    [Fact]
    public void TheReducedProgramIsWellFormed()
    {
        foreach ((_, PlantedProgram planted, PresolvedProgram presolved) in Cases(Plant.Degenerate, cones: true))
        {
            ProgramData reduced = presolved.Reduced;
            SparseMatrix sorted = reduced.Matrix.Transpose().Transpose();
            Assert.Equal(sorted.Index, reduced.Matrix.Index);
            Assert.DoesNotContain(0, reduced.Matrix.Value);
            Assert.All(reduced.RowLower.Zip(reduced.RowUpper).Concat(reduced.ColumnLower.Zip(reduced.ColumnUpper)),
                limits => Assert.True(limits.First <= limits.Second));
            Assert.Equal(planted.Data.Cones.Select(cone => (cone.Kind, cone.Members.Length)),
                reduced.Cones.Select(cone => (cone.Kind, cone.Members.Length)));
        }
    }

    [Fact]
    public void NothingThatIsHandedInChanges()
    {
        foreach ((int seed, PlantedProgram planted, PresolvedProgram presolved) in Cases(Plant.Optimal, cones: true).Take(200))
        {
            Solution projected = presolved.Project(planted.Proof);
            double[] before = Numbers(projected), first = Numbers(presolved.Restore(projected));
            var fresh = PlantedProgram.Create(seed, Plant.Optimal, cones: true, mayMaximize: false);
            Assert.Equal(first, Numbers(presolved.Restore(projected)));
            Assert.Equal(before, Numbers(projected));
            Assert.Equal(Numbers(fresh.Proof), Numbers(planted.Proof));
            Assert.Equivalent(fresh.Data, planted.Data, strict: true);
        }
    }

    [Fact]
    public void ACancelledTokenStopsIt() => Assert.Throws<OperationCanceledException>(
        () => Presolver.Run(PlantedProgram.Create(0, Plant.Optimal, cones: false, mayMaximize: false).Data, Proofs.Tolerance,
            new CancellationToken(canceled: true)));

    private static double Gain(ProgramData program, Solution certificate) =>
        Verifier.Check(program with { Offset = 0 }, Status.Optimal, certificate with { X = new double[program.Columns] },
            Magnified).DualObjective;

    private static double[] Numbers(Solution solution) =>
        [.. solution.X, .. solution.Y, .. solution.Z, .. solution.ConeDuals.SelectMany(dual => dual)];

    private static IEnumerable<(int Seed, PlantedProgram Planted, PresolvedProgram Presolved)> Cases(Plant plant, bool cones)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var planted = PlantedProgram.Create(seed, plant, cones, mayMaximize: false);
            yield return (seed, planted, Presolver.Run(planted.Data, Proofs.Tolerance, CancellationToken.None));
        }
    }

    /// <summary>Multiplies rows and columns by factors from 0.01 to 100, so that every tie is now subject to rounding.</summary>
    private static (ProgramData Program, Solution Optimum) Rescale(PlantedProgram planted, Random random)
    {
        ProgramData data = planted.Data;
        SparseMatrix a = data.Matrix;
        double[] rows = Factors(a.Rows), columns = Factors(a.Columns);
        double[] values = [.. Enumerable.Range(0, a.Columns).SelectMany(j =>
            Enumerable.Range(a.Start[j], a.CountIn(j)).Select(p => a.Value[p] * rows[a.Index[p]] * columns[j]))];
        ProgramData program = data with
        {
            Matrix = new SparseMatrix(a.Rows, a.Columns, a.Start, a.Index, values),
            Cost = Times(data.Cost, columns),
            RowLower = Times(data.RowLower, rows),
            RowUpper = Times(data.RowUpper, rows),
            ColumnLower = Over(data.ColumnLower, columns),
            ColumnUpper = Over(data.ColumnUpper, columns),
        };
        return (program, new Solution(Over(planted.Proof.X, columns), Over(planted.Proof.Y, rows), Times(planted.Proof.Z, columns), []));

        double[] Factors(int count) => [.. Enumerable.Range(0, count).Select(_ => Math.Pow(10, 4 * random.NextDouble() - 2))];
        static double[] Times(double[] values, double[] factors) => [.. values.Zip(factors, (value, factor) => value * factor)];
        static double[] Over(double[] values, double[] factors) => [.. values.Zip(factors, (value, factor) => value / factor)];
    }
}
