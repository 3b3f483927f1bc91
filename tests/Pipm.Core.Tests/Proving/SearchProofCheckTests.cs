using System.Numerics;
using Pipm.Model;
using Pipm.Tests.Search;
using Pipm.Verification.Trees;

namespace Pipm.Tests.Proving;

public class SearchProofCheckTests
{
    private static readonly Result Packed = Solve(ProvingSolverTests.Knapsack());

    /// <summary>Two of these five fit, while the relaxation takes two and a half until most are decided.</summary>
    private static readonly Result Deep = Solve(new ProgramBuilder("deep", maximize: true)
        .AddBinary("a", 31).AddBinary("b", 32).AddBinary("c", 33).AddBinary("d", 34).AddBinary("e", 35).AddVariable("spare")
        .AddConstraint("room", [("a", 2), ("b", 2), ("c", 2), ("d", 2), ("e", 2), ("spare", 1)], upper: 5).Build());

    /// <summary>No whole x has 2x = 1, and <see cref="Halves"/> shows it.</summary>
    private static readonly ProgramData Half = new ProgramBuilder("half").AddInteger("x").AddVariable("y")
        .AddConstraint("twice", [("x", 2)], 1, 1).Build().Data;

    private static readonly ProofStep[] Halves = [new WholeSplit(0, 0, 1), new Leaf(0, [0], [1]), new Leaf(0, [0], [-1])];

    private static ProofStep[] Steps => Deep.Proof!.Steps;

    [Fact]
    public void WholeProofsHold()
    {
        Assert.True(Steps.Length >= 5);
        Assert.True(HoldsWith(Steps));
        Assert.True(ShowsNoPlan(Half, Halves));
    }

    [Fact]
    public void AStepLeftOutIsRejected() =>
        Assert.All(Enumerable.Range(0, Steps.Length), k => Assert.False(HoldsWith([.. Steps[..k], .. Steps[(k + 1)..]])));

    [Fact]
    public void AChangedMultiplierIsRejected()
    {
        int[] leaves = [.. Enumerable.Range(0, Steps.Length).Where(k => Steps[k] is Leaf { Rows.Length: > 0 })];
        Assert.NotEmpty(leaves);
        foreach (int k in leaves)
        {
            var leaf = (Leaf)Steps[k];
            Assert.False(HoldsWith(k, leaf with { Multipliers = [.. leaf.Multipliers.Select(BigInteger.Negate)] }));
            Assert.False(HoldsWith(k, leaf with { Multipliers = [.. leaf.Multipliers.Select(_ => BigInteger.Zero)] }));
            Assert.False(HoldsWith(k, leaf with { Weight = -1 }));
            Assert.False(HoldsWith(k, leaf with { Rows = [7] }));
            Assert.False(HoldsWith(k, Leaf.OfCrossedLimits));
        }
    }

    [Fact]
    public void ASplitThatLeavesAGapIsRejected()
    {
        Assert.False(ShowsNoPlan(Half, [new WholeSplit(0, 0, 2), .. Halves[1..]]));
        Assert.False(ShowsNoPlan(Half, [new WholeSplit(0, long.MinValue, long.MaxValue), .. Halves[1..]]));
        foreach ((int k, ProofStep step) in Steps.Index().Where(step => step.Item is WholeSplit))
            Assert.False(HoldsWith(k, (WholeSplit)step with { AtLeast = 2 }));
    }

    [Fact]
    public void OnlyWhatIsWholeMayBeSplit()
    {
        Assert.False(ShowsNoPlan(Half.WithDiscrete(Half.Discrete! with { IsInteger = [false, true] }), Halves));

        ProofStep[] onSum = [new WholeSplit(3, 0, 1), new Leaf(0, [0, 1], [1, -2]), new Leaf(0, [0, 1], [-1, 2])];
        Assert.True(ShowsNoPlan(Half, onSum, new Combination([0], [1])));
        Assert.False(ShowsNoPlan(Half.WithDiscrete(Half.Discrete! with { IsInteger = [false, true] }), onSum, new Combination([0], [1])));
    }

    [Fact]
    public void ARowCountsOnlyWhereItsIndicatorIsOn()
    {
        var rules = new DiscreteRules([true, true], [], [new Indicator(0, 1, WhenOne: true)], []);
        Assert.False(ShowsNoPlan(Half.WithDiscrete(rules).WithBounds([0, 0], [9, 1]), Halves));
        Assert.True(ShowsNoPlan(Half.WithDiscrete(rules).WithBounds([0, 1], [9, 1]), Halves));
    }

    [Fact]
    public void ThePlanAndItsObjectiveAreCheckedToo()
    {
        SearchProof proof = Packed.Proof!;
        bool HoldsFor(int[] plan, int objective, string text) => SearchProofCheck.Holds(
            Packed.LinearProgram.Data, proof with { Plan = [.. plan.Select(value => (BigInteger)value)], Denominator = 1 }, Status.Optimal,
            Packed.Solution with { X = [.. plan.Select(value => (double)value)] }, objective, text, TestContext.Current.CancellationToken);

        Assert.True(HoldsFor([0, 1, 1, 1, 0], 21, "21"));
        Assert.False(HoldsFor([0, 1, 1, 1, 0], 21, "22"));
        Assert.False(HoldsFor([0, 1, 1, 1, 0], 22, "21"));
        Assert.False(HoldsFor([1, 1, 0, 0, 0], 19, "19"));
        Assert.False(HoldsFor([1, 1, 1, 1, 0], 29, "29"));
        Assert.False(Holds(Packed, proof, Packed.Solution with { X = [0, 1, 1, Math.BitIncrement(1), 0] }));
        Assert.False(ShowsNoPlan(Packed.LinearProgram.Data, proof.Steps));
    }

    [Fact]
    public void ARayMustKeepEveryLimit()
    {
        Result open = Solve(new ProgramBuilder("open").AddInteger("x", -1).AddInteger("y")
            .AddConstraint("ratio", [("x", 2), ("y", -3)], 1, 1).Build());
        Assert.Equal(("Unbounded", true), (open.Status, Holds(open, open.Proof!)));
        Assert.False(Holds(open, open.Proof! with { Ray = [1, 1] }, open.Solution with { Ray = [1, 1] }));
    }

    /// <summary>Whatever tree is offered, the checker must not accept it for a program that has a better plan.</summary>
    [Fact]
    public void NoProofHoldsOnceABetterPlanIsLetIn()
    {
        int bettered = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            LinearProgram program = new DrawnProgram(seed, seed % 2 == 0 ? Features.Pure : Features.Continuous | Features.Logic).Program;
            ProgramData data = program.Data, wider = data.WithRowLimits([.. data.RowLower.Select(limit => limit - 1)], data.RowUpper);
            Result before = Solve(program), after = Solve(program.WithData(wider));
            if (before.Outcome == after.Outcome && before.ExactObjective == after.ExactObjective)
                continue;
            bettered++;
            Assert.False(Holds(before, before.Proof!, data: wider), $"seed {seed}");
        }

        Assert.True(bettered > 20);
    }

    private static Result Solve(LinearProgram program) =>
        Solver.Solve(program, new SolveOptions { Exact = true, ThreadCount = 1, MaxNodes = 20_000 }, TestContext.Current.CancellationToken);

    private static bool HoldsWith(int place, ProofStep step) => HoldsWith([.. Steps[..place], step, .. Steps[(place + 1)..]]);

    private static bool HoldsWith(ProofStep[] steps) => Holds(Deep, Deep.Proof! with { Steps = steps });

    private static bool Holds(Result result, SearchProof proof, Solution? shown = null, ProgramData? data = null) => SearchProofCheck.Holds(
        data ?? result.LinearProgram.Data, proof, result.Outcome, shown ?? result.Solution, result.Objective, result.ExactObjective,
        TestContext.Current.CancellationToken);

    private static bool ShowsNoPlan(ProgramData data, ProofStep[] steps, params Combination[] sums) => SearchProofCheck.Holds(
        data, new SearchProof(sums, steps), Status.Infeasible, Solution.Blank(data), double.NaN, "", TestContext.Current.CancellationToken);
}
