using Pipm.Model;
using Pipm.Tests.Solving;
using static Pipm.Tests.Planning.Samples;

namespace Pipm.Tests.Planning;

public class RobustProgramTests
{
    [Theory]
    [InlineData("adlittle", null, 233780.2057)]
    [InlineData("adlittle", 2.0, 230689.8649)]
    [InlineData("blend", null, -24.67741652)]
    [InlineData("blend", 2.0, -26.97036051)]
    [InlineData("pilot4", null, -2369.506740)]
    [InlineData("pilot4", 2.0, -2426.972788)]
    [InlineData("share2b", null, double.NaN)]
    [InlineData("share2b", 2.0, double.NaN)]
    public void NetlibHasItsKnownRobustOptima(string name, double? budget, double objective)
    {
        LinearProgram program = Netlib(name);
        var uncertainty = new Uncertainty(0.02) { Budget = budget };
        Result robust = Robust(program, uncertainty).Solve();

        Assert.Equal(double.IsNaN(objective) ? "Infeasible" : "Optimal", robust.Status);
        if (double.IsNaN(objective))
            return;
        Assert.Equal(objective, robust.Objective, 2e-8 * Math.Abs(objective));
        Assert.Empty(Planner.Check(program, new Plan(robust), uncertainty));
        Assert.NotEmpty(Planner.Check(program, new Plan(program.Solve()), uncertainty));
    }

    [Fact]
    public void TheOptimumIsThatOfTheProgramWithARowForEveryWorstCase()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 40; trial++)
        {
            LinearProgram program = RandomProgram(random);
            double budget = new[] { 0.5, 1, 1.5, 2, 4 }[trial % 5];
            var uncertainty = new Uncertainty(0.2) { Budget = budget == 4 ? null : budget, Target = (UncertainNumbers)(1 + (trial % 7)) };
            Result robust = Robust(program, uncertainty).Solve();

            Models.AssertOptimal(AllScenarios(program, uncertainty.Share, budget, uncertainty.Target).Solve().Objective, robust);
            Assert.Empty(Planner.Check(program, new Plan(robust), uncertainty));
        }
    }

    [Fact]
    public void SimulatedErrorsOnTheEllipsoidReachEachBindingLimitAndPassNone()
    {
        const double Share = 0.1, Radius = 1.5;
        double[][] rows = [[2, 7, 4, -900], [1.5, 3, 2.2, -400]];
        LinearProgram program = Lp("maximize 32 x + 75 y + 50 z", "2 x + 7 y + 4 z <= 900; 1.5 x + 3 y + 2.2 z <= 400");
        var uncertainty = new Uncertainty(Share) { Ellipsoid = Radius, Target = UncertainNumbers.Matrix | UncertainNumbers.Rhs };
        Result robust = Robust(program, uncertainty).Solve(), ordinary = program.Solve();

        Assert.Empty(Planner.Check(program, new Plan(robust), uncertainty));
        Assert.InRange(rows.Max(row => WorstOverrun(row, robust)), -1, 1e-5);
        Assert.True(rows.Max(row => WorstOverrun(row, ordinary)) > 50);

        static double WorstOverrun(double[] row, Result plan)
        {
            var random = new Random(2);
            double[] values = [.. plan.X[..3], 1];
            return Enumerable.Range(0, 20_000).Max(_ =>
            {
                double[] errors = Array.ConvertAll(row, _ => random.NextDouble() - 0.5);
                double scale = Share * Radius / Math.Sqrt(errors.Sum(error => error * error));
                return row.Select((number, j) => number * (1 + (scale * errors[j])) * values[j]).Sum();
            });
        }
    }

    [Fact]
    public void OwnNamesStayAndHelpersHaveFamiliesOfTheirOwn()
    {
        LinearProgram program = Lp("maximize x + y + robust_level", "span: -5 <= 2 x + 3 y + 4 robust_level <= 12", "y free");
        var uncertainty = new Uncertainty(0.1) { Budget = 1 };
        LinearProgram robust = Robust(Robust(program, uncertainty), uncertainty);

        Assert.Equal(program.ColumnNames, robust.ColumnNames[..program.Columns]);
        Assert.Equal("span", robust.RowNames[0]);
        Assert.Distinct(robust.ColumnNames);
        Assert.Distinct(robust.RowNames);
        Assert.All(robust.ColumnNames[program.Columns..], name => Assert.NotNull(NameIndex.OfVariables(robust).FamilyOf(name, out _)));
        Assert.All(robust.RowNames[1..], name => Assert.NotNull(NameIndex.OfConstraints(robust).FamilyOf(name, out _)));
    }

    [Fact]
    public void ARowInAConeKeepsItsMeaningThere()
    {
        LinearProgram program = Lp("minimize t", "twice: 2 x >= 9").WithCone(ConeKind.SecondOrder, "t", "twice");
        Models.AssertOptimal(10, Robust(program, new Uncertainty(0.1)).Solve());
    }

    [Fact]
    public void WarningsCountEquationsAndTellWhenNothingIsUncertain()
    {
        var warnings = new List<string>();
        LinearProgram program = Lp("minimize x", "a: 2 x = 1; b: 2 y = 1; c: x + y <= 4; d: 3 x <= 9");
        LinearProgram robust = Planner.MakeRobust(program, new Uncertainty(0.1) { Constraints = ["a", "b", "c"] }, warnings.Add, Token);

        Assert.Empty(Planner.ComparePrograms(program, robust, Token));
        Assert.Collection(warnings, text => Assert.Contains("2 equations", text), text => Assert.Contains("No number is uncertain", text));
        AssertRefused("UnknownConstraint", () => Robust(program, new Uncertainty(0.1) { Constraints = ["e"] }));
        AssertRefused("ConflictingParameters", () => Robust(program, new Uncertainty(0.1) { Budget = 1, Ellipsoid = 1 }));
        AssertRefused("InvalidOption", () => Robust(program, new Uncertainty(double.NaN)));
    }

    private static LinearProgram Robust(LinearProgram program, Uncertainty uncertainty) =>
        Planner.MakeRobust(program, uncertainty, null, Token);

    /// <summary>
    /// Three variables, one of each sign and one of either, in an upper limit, a lower limit and a range. Zero is feasible.
    /// </summary>
    private static LinearProgram RandomProgram(Random random)
    {
        var builder = new ProgramBuilder("random", maximize: random.Next(2) == 0);
        builder.AddVariable("x0", Number(), 0, 9).AddVariable("x1", Number(), -9, 0).AddVariable("x2", Number(), -9, 9);
        builder.AddConstraint("most", Terms(), upper: random.Next(0, 9));
        builder.AddConstraint("least", Terms(), lower: -random.Next(1, 9));
        builder.AddConstraint("span", Terms(), -random.Next(1, 9), random.Next(1, 9));
        return builder.Build();

        double Number() => random.Next(1, 5) * (random.Next(2) == 0 ? 1 : -1);

        (string, double)[] Terms() => [("x0", Number()), ("x1", Number()), ("x2", Number())];
    }

    /// <summary>The corners of these sets of errors have entries in steps of one half.</summary>
    private static LinearProgram AllScenarios(LinearProgram program, double share, double budget, UncertainNumbers target)
    {
        ProgramData data = program.Data;
        var builder = new ProgramBuilder("scenarios", data.Maximize).AddVariable("worst", 1, double.NegativeInfinity);
        for (int j = 0; j < 3; j++)
            builder.AddVariable($"x{j}", 0, data.ColumnLower[j], data.ColumnUpper[j]);

        for (int code = 0; code < 625; code++)
        {
            double[] errors = Array.ConvertAll([1, 5, 25, 125], place => ((code / place % 5) - 2) / 2.0);
            if (errors.Sum(Math.Abs) != budget)
                continue;
            for (int i = 0; i < 3; i++)
            {
                (string, double)[] terms =
                    [.. Enumerable.Range(0, 3).Select(j => ($"x{j}", Coefficient(data.Matrix.Value[(3 * j) + i], j)))];
                double lower = Move(data.RowLower[i], 3, UncertainNumbers.Rhs);
                builder.AddConstraint($"r{i}_{code}", terms, lower, Move(data.RowUpper[i], 3, UncertainNumbers.Rhs));
            }

            int sense = data.Maximize ? -1 : 1;
            IEnumerable<(string, double)> costs = data.Cost.Select((cost, j) => ($"x{j}", sense * Move(cost, j, UncertainNumbers.Cost)));
            builder.AddConstraint($"cost{code}", [.. costs, ("worst", -sense)], upper: 0);

            double Coefficient(double number, int j) => Math.Abs(number) == 1 ? number : Move(number, j, UncertainNumbers.Matrix);

            double Move(double number, int place, UncertainNumbers kind) =>
                target.HasFlag(kind) ? number * (1 + (share * errors[place])) : number;
        }

        return builder.Build();
    }
}
