using Pipm.Model;
using Pipm.Tables;
using static Pipm.Tests.Tables.TableModel;

namespace Pipm.Tests.Tables;

public class SoftAndSwitchedRuleTests
{
    private const string Items = "K|Fee|On;1|2|1;2|0|0";

    private readonly TableModel _model = new TableModel().Family("x", Items, "K");

    [Theory]
    [InlineData("x[K] >= 3", "c[1]: x[1] + c_short[1] in 3..")]
    [InlineData("3 >= x[K]", "c[1]: x[1] - c_over[1] in ..3")]
    [InlineData("x[K] = 3", "c[1]: x[1] + c_short[1] - c_over[1] in 3..3")]
    [InlineData("1 <= x[K] <= 3", "c[1]: x[1] + c_short[1] - c_over[1] in 1..3")]
    public void EachLimitGetsItsMiss(string rule, string first)
    {
        Assert.StartsWith(first + ";", _model.Expand(Constraint(rule) with { IsSoft = true }, Items, "K"));
        Assert.Contains("nothing charges the misses 'c_", SoftRules.Warning(_model.Program));
    }

    [Theory]
    [InlineData(false, 2)]
    [InlineData(true, -2)]
    public void APenaltyWorsensTheCostsInEitherSense(bool maximize, double cost)
    {
        ProgramData data = _model.Program.Data;
        LinearProgram program = _model.Program.WithData(data.WithObjective(data.Cost, null, 0, maximize));
        program = Over(Constraint("x[K] >= 3") with { Penalty = "Fee" }, Items, "K").AddTo(program, Assert.Fail, CancellationToken.None);
        Assert.Equal([0, 0, cost, 0], program.Data.Cost);
        Assert.Null(SoftRules.Warning(program));
        AssertRefused(() => _model.Expand(Constraint("x[K] >= 3") with { Penalty = "-Fee" }, Items, "K"), "InvalidArgument", "negative");
    }

    [Fact]
    public void AnObjectiveOrAnotherRuleChargesAMiss()
    {
        _model.Expand(Constraint("x[K] = 3") with { IsSoft = true }, Items, "K");
        _model.Add(new ObjectiveTable { Name = "service", Rule = "(.Fee + 1) * c_short[*]" });
        Assert.Contains("'c_over[1]', 'c_over[2]', so", SoftRules.Warning(_model.Program));
        Assert.Null(SoftRules.Warning(_model.Add(Constraint("c_over[*] <= 1") with { Name = "few" }).Program));
    }

    [Fact]
    public void ARuleHoldsUnderItsBinaryVariable()
    {
        _model.Add(Over(new VariableTable { Name = "on", IsBinary = true, Initial = "1" }, Items, "K"));
        _model.Expand(Constraint("x[K] <= 3") with { If = "on[K] = On" }, Items, "K");
        Assert.Equal([new Indicator(0, 2, WhenOne: true), new Indicator(1, 3, WhenOne: false)], _model.Program.Data.Discrete!.Indicators);
        Assert.Equal(
            "d[1]: x[1] in ..; d[2]: on[1] = 0 -> x[2] in ..3",
            _model.Expand(Constraint("x[K] <= 3") with { Name = "d", If = "on[K-1] = 0" }, Items, "K"));
        Assert.Equal(new Indicator(3, 2, WhenOne: false), _model.Program.Data.Discrete!.Indicators[^1]);
    }

    [Theory]
    [InlineData("x[K] <= 3", "x[K] = 1", "'x[1]', which is not binary")]
    [InlineData("x[K] <= 3", "on[K] = 2", "neither 0 nor 1")]
    [InlineData("x[K] <= 3", "on[*] = 1", "one binary variable")]
    [InlineData("x[K] <= 3", "on[K] >= 1", "one binary variable")]
    [InlineData("x[K] <= 3", "Fee = 1", "-Where chooses rows")]
    [InlineData("x[K]^2 <= 3", "on[K] = 1", "linear rule")]
    public void ABadSwitchIsRefused(string rule, string condition, string cause)
    {
        _model.Add(Over(new VariableTable { Name = "on", IsBinary = true }, Items, "K"));
        AssertRefused(() => _model.Expand(Constraint(rule) with { If = condition }, Items, "K"), "InvalidRule", cause);
    }

    [Fact]
    public void WholeNumbersAndLotsComeFromTheRow()
    {
        _model.Add(Over(new VariableTable { Name = "y", IsBinary = true, UpperBound = "Fee" }, Items, "K"));
        _model.Add(Over(new VariableTable { Name = "z", IsInteger = true, MinimumLot = "10 * Fee" }, Items, "K"));
        ProgramData data = _model.Program.Data;
        Assert.Equal([1, 0], data.ColumnUpper[2..4]);
        Assert.Equal([false, false, true, true, true, true], data.Discrete!.IsInteger);
        Assert.Equal([new Lot(4, 20)], data.Discrete.Lots);
    }
}
