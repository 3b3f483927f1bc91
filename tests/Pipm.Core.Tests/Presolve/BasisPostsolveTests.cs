using Pipm.Model;
using Pipm.Presolve;
using Pipm.Simplex;
using Pipm.Tests.Planted;
using Pipm.Tests.Simplex;

namespace Pipm.Tests.Presolve;

/// <summary>All the rules together; <see cref="RuleTests"/> carries a basis across each alone.</summary>
public class BasisPostsolveTests
{
    private const int Seeds = 3000;

    [Theory]
    [InlineData(Plant.Optimal)]
    [InlineData(Plant.Degenerate)]
    public void AnOptimalBasisComesBackWholeAndNearlyAlwaysOptimal(Plant plant)
    {
        List<int> pivoted = [];
        for (int seed = 0; seed < Seeds; seed++)
        {
            ProgramData program = PlantedProgram.Create(seed, plant, cones: false, mayMaximize: false).Data;
            PresolvedProgram presolved = Presolver.Run(program, Proofs.Tolerance, TestContext.Current.CancellationToken);

            Solution restored = presolved.Restore(Vertices.Solve(presolved.Reduced).Solution);

            Assert.True(Proofs.IsOptimal(program, restored), $"seed {seed}");
            Assert.Equal(program.Rows, Vertices.Statuses(restored.Basis!).Count(status => status == BasisStatus.Basic));
            SimplexOutcome outcome = Vertices.Solve(program, restored.Basis);
            if (!Vertices.Statuses(outcome.Basis).SequenceEqual(Vertices.Statuses(restored.Basis!)))
                pivoted.Add(seed);
        }

        // An equation that was taken out of another row, or a free sum of two bounded columns, may need a pivot.
        Assert.True(pivoted.Count <= Seeds / 100, $"Pivots for the seeds {string.Join(", ", pivoted)}");
    }
}
