using Pipm.Model;
using Pipm.Tables;
using static Pipm.Tests.Tables.TableModel;

namespace Pipm.Tests.Tables;

public class SquareTests
{
    private readonly TableModel _model = new TableModel().Family("x", "K|W;a|2;b|3", "K").Add(new VariableTable { Name = "t" });

    [Theory]
    [InlineData(".W * x[*]^2 <= 4", "2 x[a]^2 + 3 x[b]^2 in ..4")]
    [InlineData("(x[*])^2 <= 4", "x[a]^2 + 2 x[a]*x[b] + x[b]^2 in ..4")]
    [InlineData("(.W * x[a] - 1)^2 / 2 <= 4", "-2 x[a] + 2 x[a]^2 in ..3.5")]
    [InlineData("4 >= (t + 1) * (t - 2)", "-t + t^2 in ..6")]
    public void AShortSquareStaysAmongTheUsersVariables(string rule, string expected) =>
        Assert.Equal("c: " + expected, _model.Expand(rule));

    [Fact]
    public void ALargeConstantDoesNotSwampItsLimit()
    {
        _model.Add(new VariableTable { Name = "far", Cost = "-1" }).Add(Constraint("(far - 1e6)^2 <= 0.25"));
        Assert.Equal(-1e6 - 0.5, _model.Solve().Objective, 0.02);
    }

    [Fact]
    public void AShiftedConeIsACone()
    {
        _model.Add(Constraint("(x[a] + 3)^2 + (x[b] + 4)^2 <= t^2")).Add(new ObjectiveTable { Name = "distance", Rule = "t" });
        Assert.Equal(5, _model.Solve().Objective, 1e-6);
    }

    /// <summary>Multiplied out, its terms are near 1e15 and would leave nothing of an objective of 4.</summary>
    [Fact]
    public void AFitKeepsItsDigitsAndAPlanNeedsNoHelpers()
    {
        string[] names = ["base", "slope"];
        var model = new TableModel();
        Array.ForEach(names, name => model.Add(new VariableTable { Name = name, LowerBound = "-inf" }));
        const string Rows = "Heat|Sales;10000|10030001;10001|10030002;10002|10030005;10003|10030010";
        Result fit = model.Add(Over(new ObjectiveTable { Name = "fit", Rule = "(Sales - base - Heat * slope)^2" }, Rows)).Solve();
        Assert.Equal(4, fit.Objective, 1e-5);
        Assert.Equal(3, fit.X[1], 1e-6);
        Assert.Equal([0, 0, 1, -1, -1, 1], new Plan(names.Zip([1e7, 3.0], KeyValuePair.Create)).ValuesFor(model.Program, out _).Select(
            (value, column) => column < 2 ? 0 : value));
    }

    [Fact]
    public void TermsThatAreConvexOnlyAsAWholeAreMultipliedOut()
    {
        _model.Add(new ObjectiveTable { Name = "whole", Rule = "(x[*])^2 - x[a] * x[b]" });
        Assert.Equal([new(0, 0, 1), new(0, 1, 1), new QuadraticTerm(1, 1, 1)], _model.Program.Data.Objectives[0].Products);
        AssertRefused(() => _model.Add(new ObjectiveTable { Name = "not", Rule = "(x[*] - 1)^2 - 5 x[a] * x[b]" }), "NotConvex", "'x[a]'");
        AssertRefused(() => _model.Add(new ObjectiveTable { Name = "up", Rule = "(t - 1)^2", Maximize = true }), "NotConvex", "'t'");
    }

    [Fact]
    public void AnObjectiveIsSummedOverItsRows()
    {
        const string Pairs = "A|B|Covariance;a|a|2;a|b|1;b|a|1;b|b|3";
        _model.Add(
            Over(new ObjectiveTable { Name = "risk", Rule = "Covariance * x[A] * x[B] + Rate * t - 1" }, Pairs, with: ["A|Rate;a|1;b|10"]));
        RankedObjective risk = Assert.Single(_model.Program.Data.Objectives);
        Assert.Equal([new(0, 0, 2), new(0, 1, 2), new QuadraticTerm(1, 1, 3)], risk.Products);
        Assert.Equal([(2, 22.0)], risk.Terms);
        Assert.Equal(-4, risk.Offset);
        Assert.Empty(_model.Warnings);
        AssertRefused(() => _model.Add(new ObjectiveTable { Name = "risk", Rule = "t" }), "DuplicateName", "'risk'");
    }
}
