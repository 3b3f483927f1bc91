using Pipm.Model;
using Pipm.Proving;
using Pipm.Solving;
using Pipm.Tests.Search;

namespace Pipm.Tests.Proving;

public class ProvingSolverTests
{
    private static readonly SolveOptions Exact = new() { Exact = true, ThreadCount = 1, MaxNodes = 20_000 };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(Features.Pure, 400)]
    [InlineData(Features.Continuous, 300)]
    [InlineData(Features.Continuous | Features.BigM, 200)]
    [InlineData(Features.Continuous | Features.Logic, 400)]
    public void ProofsAgreeWithEnumeration(Features features, int programs)
    {
        HashSet<Status> seen = [];
        List<string> faults = [];
        for (int seed = 0; seed < programs; seed++)
        {
            var drawn = new DrawnProgram(seed, features);
            if (drawn.Enumerate() is not var (status, objective))
                continue;
            seen.Add(status);

            // With no plan to start from, the proving search has to find each better one itself.
            Result result = seed % 2 == 0 ? Solver.Solve(drawn.Program, Exact, Token) : ProveAfter(drawn.Program, plan: null);
            bool hasObjective = status != Status.Optimal || Math.Abs(result.Objective - objective) <= 1e-7 * (1 + Math.Abs(objective));
            if (result.Outcome != status || !hasObjective || !result.IsExact || !result.Verify(Token))
                faults.Add($"seed {seed}: {result.Status} {result.Objective} ({result.Recovery}) for {status} {objective}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(10)));
        Assert.Equal(features == Features.Pure ? 2 : 3, seen.Count);
    }

    [Fact]
    public void TheOptimumIsAFractionOfTheShortestDecimals()
    {
        LinearProgram program = new ProgramBuilder("thirds", maximize: true).AddInteger("n", 0.1).AddVariable("x", 0.01)
            .AddConstraint("room", [("n", 0.1), ("x", 0.3)], upper: 0.35).Build();
        Result result = Solver.Solve(program, Exact, Token);
        Assert.Equal(("Optimal", true, "181/600"), (result.Status, result.IsExact, result.ExactObjective));
        Assert.Equal([3, 1.0 / 6], result.X);
        Assert.True(result.IsVertex);
    }

    [Theory]
    [InlineData(7, 7, 0)]
    [InlineData(7, 11, 0)]
    [InlineData(3, 3, 1)]
    public void DivisibilityIsProvedOnIntegersWithoutBounds(double lower, double upper, double small)
    {
        LinearProgram program = new ProgramBuilder("parity").AddInteger("x", 1).AddInteger("y", 1).AddBinary("b")
            .AddConstraint("sum", [("x", 12), ("y", -18), ("b", small)], lower, upper).Build();
        Result result = ProveAfter(program, plan: null);
        Assert.Equal(("Infeasible", true), (result.Status, result.IsExact));
        Assert.True(result.Verify(Token));
    }

    [Fact]
    public void ParityIsProvedAcrossEquations()
    {
        LinearProgram program = new ProgramBuilder("both").AddInteger("x", 1).AddInteger("y").AddInteger("z").AddInteger("w")
            .AddConstraint("even", [("x", 1), ("y", 1), ("z", -2)], 0, 0)
            .AddConstraint("odd", [("x", 1), ("y", -1), ("w", -2)], 1, 1).Build();
        Result result = ProveAfter(program, plan: null);
        Assert.Equal(("Infeasible", true), (result.Status, result.IsExact));
    }

    [Fact]
    public void ADifferenceOfIntegersWithoutBoundsIsSplitAsOne()
    {
        LinearProgram program = new ProgramBuilder("rest").AddInteger("x").AddInteger("y").AddVariable("rest", 1)
            .AddConstraint("half", [("x", 1), ("y", -1), ("rest", 1)], 0.5, 0.5).Build();
        Assert.Equal("1/2", ProveAfter(program, plan: null).ExactObjective);
    }

    [Fact]
    public void APlanThatHoldsOnlyToTheToleranceIsReplaced()
    {
        LinearProgram program = new ProgramBuilder("hair", maximize: true).AddBinary("a", 3).AddBinary("b", 2)
            .AddVariable("x", lower: 1e-14)
            .AddConstraint("room", [("a", 1), ("b", 1), ("x", 1)], upper: 2).Build();
        Result result = ProveAfter(program, plan: [1, 1, 1e-14]);
        Assert.Equal(("Optimal", "3"), (result.Status, result.ExactObjective));
    }

    [Fact]
    public void APlanThatIsBetterByAHairIsFound()
    {
        LinearProgram program = new ProgramBuilder("hair").AddBinary("a", 1.0000000000001).AddBinary("b", 1)
            .AddConstraint("one", [("a", 1), ("b", 1)], lower: 1).Build();
        Assert.Equal("1", ProveAfter(program, plan: [1, 0]).ExactObjective);
    }

    [Fact]
    public void AProofTooLargeToKeepLeavesThePlan()
    {
        Result result = ProvingSolver.Solve(Knapsack(), Exact, new SolveListeners(), Token, mostBytes: 200);
        Assert.Equal(("Optimal", 21.0, ProvingSolver.TooLarge), (result.Status, result.Objective, result.Recovery));
        Assert.Equal((false, ""), (result.IsExact, result.ExactObjective));
        Assert.True(result.Verify(Token));
    }

    [Theory]
    [InlineData(0, "1/3")]
    [InlineData(0.1, "3/10")]
    public void AnEarlierObjectiveIsHeldWithNoRounding(double gap, string least)
    {
        ProgramData data = new ProgramBuilder("ranked").AddBinary("on").AddVariable("x", 1)
            .AddConstraint("third", [("x", 3), ("on", -1)], upper: 0).Build().Data;
        LinearProgram program = DrawnProgram.Named(data.WithObjectives([new RankedObjective("most", true, [(1, 1)], [], 0, gap)]));
        Result result = Solver.Solve(program, Exact, Token);
        Assert.Equal(("Optimal", true, least), (result.Status, result.IsExact, result.ExactObjective));
        Assert.True(result.Verify(Token));
    }

    internal static LinearProgram Knapsack() => new ProgramBuilder("knapsack", maximize: true)
        .AddBinary("a", 8).AddBinary("b", 11).AddBinary("c", 6).AddBinary("d", 4).AddVariable("spare")
        .AddConstraint("room", [("a", 5), ("b", 7), ("c", 4), ("d", 3), ("spare", 1)], upper: 14).Build();

    /// <summary>As if the ordinary search had ended with this plan, or with none.</summary>
    private static Result ProveAfter(LinearProgram program, double[]? plan)
    {
        Solution blank = Solution.Blank(program.Data);
        var found = new Result(program, Status.Stalled, blank with { X = plan ?? blank.X }, Exact) { IsFeasible = plan is not null };
        using var time = new SolveClock(double.PositiveInfinity, Token);
        return new ProvingSolver(program, Exact, new SolveListeners(), time, found).Prove();
    }
}
