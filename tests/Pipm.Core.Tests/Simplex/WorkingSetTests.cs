using Pipm.Model;
using Pipm.Simplex;
using static Pipm.Tests.Solving.Models;

namespace Pipm.Tests.Simplex;

public class WorkingSetTests
{
    private static readonly ProgramData Before = Transport(40).Data;

    [Fact]
    public void ANarrowedRowHoldsThePricedEntriesOfTheWholeOne()
    {
        Tableau tableau =
            new SimplexSolver(WithCostsMoved(0.05, seed: 0), Vertices.Control, Vertices.Solve(Before).Basis).FactoredTableau();
        tableau.ComputeReducedCosts();
        tableau.Factor.InverseRow(0, tableau.InverseRow);
        tableau.ComputeRow();
        double[] whole = [.. tableau.Row.Values];
        var violated = new CandidateList(whole.Length);
        for (int j = 0; j < whole.Length; j++)
            violated.Set(j, tableau.DualViolation(j), weight: 1);
        var set = new WorkingSet(tableau, violated);
        for (int rows = 0; rows < whole.Length && !set.IsNarrowed; rows++)
            set.NoteRow();

        tableau.ComputeRow();

        HashSet<int> priced = [.. set.Variables];
        Assert.InRange(priced.Count, tableau.Basic.Length, whole.Length / 2);
        Assert.Subset(priced, tableau.Basic.ToHashSet());
        Assert.Equal(whole.Select((entry, j) => priced.Contains(j) ? entry : 0), tableau.Row.Values);
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.3)]
    [InlineData(0.9)]
    public void ARestartAfterAChangeOfCostsEndsAtTheOptimumOfAllColumns(double change)
    {
        Basis basis = Vertices.Solve(Before).Basis;
        for (int seed = 0; seed < 10; seed++)
        {
            ProgramData after = WithCostsMoved(change, seed);
            double[] plan = Vertices.Solve(after, basis).Solution.X;
            Assert.Equal(Transport(40).With(after).Solve().Objective, plan.Zip(after.Cost, (x, cost) => x * cost).Sum(), 1e-8);
        }
    }

    private static ProgramData WithCostsMoved(double change, int seed)
    {
        var random = new Random(seed);
        return Before.WithCost([.. Before.Cost.Select(cost => cost * (1 + (change * ((2 * random.NextDouble()) - 1))))]);
    }
}
