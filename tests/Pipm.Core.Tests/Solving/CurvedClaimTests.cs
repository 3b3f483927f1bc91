using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Solving;
using Pipm.Tests.Planted;
using Pipm.Verification;
using static Pipm.Tests.Planning.Samples;

namespace Pipm.Tests.Solving;

/// <summary>With squares and cones the objective is right, whatever the units, the flatness or the switches.</summary>
public class CurvedClaimTests
{
    private const double None = double.NegativeInfinity;

    private static readonly SolveOptions[] Switches =
    [
        new(),
        new() { Algorithm = Algorithm.Cg | Algorithm.Qr },
        new() { Algorithm = Algorithm.Basic },
        new() { AllowedGap = 0.01 },
        new() { StayFeasible = true },
        new() { NoScaling = true },
        new() { NoPresolve = true },
        new() { Textbook = true },
    ];

    [Theory]
    [InlineData("stay-feasible-stops-at-start-1.lp", 0.02)]
    [InlineData("allowed-gap-false-2.lp", 250)]
    [InlineData("collinear-false-optimal-1.lp", 0.003243243243243243)]
    [InlineData("collinear-false-optimal-3.mps", 0.7837025732509484)]
    [InlineData("false-unbounded-1.lp", -1)]
    [InlineData("no-claim-1.lp", 1225000000)]
    [InlineData("missed-ray-1.lp", double.NaN)]
    public void TheDefaultIsRightAndNoSwitchMakesAFalseClaim(string file, double optimum)
    {
        LinearProgram program = Case(file);

        Assert.Equal(double.IsNaN(optimum) ? "Unbounded" : "Optimal", program.Solve().Status);
        foreach (SolveOptions options in Switches)
            AssertNotFalse(program.Solve(options), double.IsNaN(optimum) ? Status.Unbounded : Status.Optimal, optimum);
    }

    [Theory]
    [InlineData("stay-feasible-stops-at-start-1.lp", 4)]
    [InlineData("stay-feasible-stops-at-start-1.lp", 5)]
    [InlineData("allowed-gap-false-2.lp", 3)]
    [InlineData("collinear-false-optimal-3.mps", 5)]
    public void TheSwitchThatOnceSpoiledACaseStillGivesAClaim(string file, int switches) =>
        Assert.True(Case(file).Solve(Switches[switches]).Verify(Token));

    [Fact]
    public void TheNearestPlanGivesUpNoObjectiveAndMovesNothingNeedlessly()
    {
        Result fund = Near("near-gives-up-objective-1.lp", ("x", 0));
        Result room = Near("near-not-nearest-1.lp", ("x", 0), ("y", 3));
        Result cone = Near("near-not-nearest-3.mps", ("t", 5), ("x", 0), ("y", 0));

        Assert.Equal(0.02, fund.Objective, 2e-8);
        Assert.Equal(0, Distance(room.X, [1, 1, 3]), 1e-6);
        Assert.Equal(0, Distance(cone.X, [5, 4, 1]), 1e-6);
        Assert.All([fund, room, cone], result => Assert.True(result.Outcome == Status.Optimal && result.Verify(Token)));

        static Result Near(string file, params (string, double)[] old) =>
            Planner.SolveNear(Case(file), PlanOf(old), warn: Assert.Fail, cancellation: Token);
    }

    /// <summary>A fit of y = b₀ + b₁ t + b₂ (t + ε s) has the residuals of the fit on 1, t and s, which are planted.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AFitIsRightToSixDigitsUpToAConditionOfAThousandMillion(bool asCone)
    {
        // Orthogonal polynomials on eight points. Every number below is a double, so the planted optimum is exact.
        double[] t = [-7, -5, -3, -1, 1, 3, 5, 7], s = [7, 1, -3, -5, -5, -3, 1, 7], miss = [-7, 5, 7, 3, -3, -7, -5, 7];
        for (int exponent = 6; exponent <= 33; exponent += 3)
        {
            var fit = new ProgramBuilder("fit").AddVariable("b0", 0, None).AddVariable("b1", 0, None).AddVariable("b2", 0, None);
            for (int i = 0; i < t.Length; i++)
            {
                double y = 2 + t[i] + (0.75 * s[i]) + (miss[i] / 16);
                fit.AddVariable($"r{i}", 0, None);
                fit.AddConstraint($"p{i}", [("b0", 1), ("b1", t[i]), ("b2", t[i] + Math.ScaleB(s[i], -exponent)), ($"r{i}", 1)], y, y);
                if (!asCone)
                    fit.AddQuadraticCost($"r{i}", $"r{i}", 1);
            }

            if (asCone)
                fit.AddVariable("norm", 1).AddCone(["norm", .. t.Select((_, i) => $"r{i}")]);
            double squares = miss.Sum(value => value * value) / 256, optimum = asCone ? Math.Sqrt(squares) : squares;
            foreach (SolveOptions options in Switches)
                AssertNotFalse(fit.Build().Solve(options), Status.Optimal, optimum);
            Assert.All(Switches[..2], options => Assert.Equal("Optimal", fit.Build().Solve(options).Status));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void InOtherUnitsTheAnswerStaysOrMakesNoClaim(bool cones)
    {
        int claims = 0;
        const int Count = 120;
        for (int seed = 0; seed < Count; seed++)
        {
            PlantedProgram planted = PlantedQuadratic.Create(seed, cones);
            Result result = PlantedProgram.Named(InOtherUnits(planted.Data, new Random(seed))).Solve(Switches[seed / 5 % 2]);
            AssertNotFalse(result, planted.Status, planted.Objective, zero: 1e-7);
            claims += result.Outcome <= Status.Unbounded ? 1 : 0;
        }

        Assert.InRange(claims, 0.85 * Count, Count);
    }

    /// <summary>Points that keep every rule on misses and gap, and are far from the optimum all the same.</summary>
    [Theory]
    [InlineData("stay-feasible-stops-at-start-1.lp", new[] { 0.0, 0 })]
    [InlineData("missed-ray-1.lp", new[] { -0.25, 0.2500000025 })]
    public void AFalseOptimumIsRejected(string file, double[] x)
    {
        LinearProgram program = Case(file);
        var claim = new Result(program, Status.Optimal, new Solution(x, [], [0, 0], []), new SolveOptions());

        Assert.True(Verifier.Check(program.Data, Status.Optimal, claim.Solution, 1e-8).KeepsRules);
        Assert.False(claim.Verify(Token));
    }

    [Fact]
    public void ADirectionThatCurvesByMoreThanRoundingIsNoRay()
    {
        var ray = new Solution([0, 0], [], [0, 0], []) { Ray = [1, 1] };

        Assert.False(new Result(Case("false-unbounded-1.lp"), Status.Unbounded, ray, new SolveOptions()).Verify(Token));
    }

    internal static LinearProgram Case(string file) => ModelFile.Read(Path.Combine(Folder(), file), cancellation: Token);

    private static string Folder([System.Runtime.CompilerServices.CallerFilePath] string source = "") =>
        Path.Combine(Path.GetDirectoryName(source)!, "..", "..", "data", "claims");

    private static void AssertNotFalse(Result result, Status status, double optimum, double zero = 0)
    {
        if (result.Outcome is > Status.Unbounded and not Status.Feasible)
            return;
        Assert.Equal(status, result.Outcome == Status.Feasible ? Status.Optimal : result.Outcome);
        double margin = (1e-6 * Math.Abs(optimum)) + zero;
        (double one, double other) = (result.Objective, result.Outcome == Status.Feasible ? result.DualObjective : result.Objective);
        if (status == Status.Optimal)
            Assert.InRange(optimum, Math.Min(one, other) - margin, Math.Max(one, other) + margin);
        Assert.True(result.Verify(Token));
    }

    /// <summary>A variable in a cone enters it through a row, which keeps the cone's own unit.</summary>
    private static ProgramData InOtherUnits(ProgramData program, Random random)
    {
        double[] unit = [.. program.Cost.Select(_ => Math.Pow(10, random.Next(-9, 10)))];
        var draft = new ProgramDraft { Offset = program.Offset, Maximize = program.Maximize };
        SparseMatrix a = program.Matrix;
        for (int i = 0; i < program.Rows; i++)
            draft.AddRow(program.RowLower[i], program.RowUpper[i]);
        for (int j = 0; j < program.Columns; j++)
        {
            draft.AddColumn(program.Cost[j] * unit[j], program.ColumnLower[j] / unit[j], program.ColumnUpper[j] / unit[j]);
            for (int p = a.Start[j]; p < a.Start[j + 1]; p++)
                draft.Entries.Add(a.Index[p], j, a.Value[p] * unit[j]);
        }

        foreach (QuadraticTerm term in QuadraticSum.TermsOf(program.Quadratic))
            draft.Quadratic.Add(term.First, term.Second, term.Coefficient * unit[term.First] * unit[term.Second]);
        foreach (Cone cone in program.Cones)
            draft.Cones.Add(cone with { Members = Array.ConvertAll(cone.Members, member => member.IsRow ? member : AsRow(member)) });
        return draft.ToData();

        ConeMember AsRow(ConeMember member)
        {
            int row = draft.AddRow(None, double.PositiveInfinity);
            draft.Entries.Add(row, member.Index, unit[member.Index]);
            return new ConeMember(IsRow: true, row, member.Offset);
        }
    }
}
