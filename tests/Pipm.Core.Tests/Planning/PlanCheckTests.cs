using Pipm.Model;
using static Pipm.Tests.Planning.Samples;

namespace Pipm.Tests.Planning;

public class PlanCheckTests
{
    [Fact]
    public void RoundingBreaksNoLimit()
    {
        LinearProgram program = Lp("minimize x", "sum: x + y = 0.3", "z <= 0.3");
        Assert.Empty(Planner.Check(program, PlanOf(("x", 0.1), ("y", 0.2), ("z", 0.1 + 0.2))));
    }

    [Fact]
    public void BrokenLimitsComeWorstFirst()
    {
        LinearProgram program = Lp("minimize x", "most: x + y <= 4; least: z >= 7; fine: x >= 0", "y <= 1");
        Assert.Equal(
            [("Constraint", "least", 0, 7, 7), ("Variable", "y", 3, 1, 2), ("Constraint", "most", 5, 4, 1)],
            Rows(program, PlanOf(("x", 2), ("y", 3))));
    }

    [Fact]
    public void LargeNumbersHideNothingAndSmallOnesCount()
    {
        Assert.Single(Planner.Check(Lp("minimize x", "x - y <= 0; z <= 1e12"), PlanOf(("x", 1e6 + 1e-3), ("y", 1e6))));
        Assert.Single(Planner.Check(Lp("minimize x", "x + y <= 1e-9"), PlanOf(("x", 1e-9), ("y", 1e-9))));
    }

    [Fact]
    public void ConesAndQuadraticRowsAreChecked()
    {
        LinearProgram plain = Lp("minimize t + u + x + y", "a: x <= 10");
        var draft = ProgramDraft.From(plain.Data);
        draft.QuadraticOf(0).Add(3, 3, 1);
        Plan plan = PlanOf(("t", 4), ("u", 2), ("x", 3), ("y", 4));

        Assert.Equal([("Cone", "t", 4, 5, 1)], Rows(plain.WithCone(ConeKind.SecondOrder, "t", "x", "y"), plan));
        Assert.Equal([("Cone", "t", 4, 5, 1)], Rows(plain.WithCone(ConeKind.Rotated, "t", "u", "x", "y"), plan));
        Assert.Empty(Rows(plain.WithCone(ConeKind.Rotated, "t", "u", "y"), plan));
        Assert.Equal([("Constraint", "a", 19, 10, 9)], Rows(plain.WithData(draft.ToData()), plan));
    }

    [Theory]
    [InlineData(null, null, UncertainNumbers.Matrix, 17 + 1.5 + 2)]
    [InlineData(1.5, null, UncertainNumbers.Matrix, 17 + 2 + 0.75)]
    [InlineData(null, 2.0, UncertainNumbers.Matrix, 17 + 5)]
    [InlineData(null, null, UncertainNumbers.Rhs, 17 + 8.5)]
    [InlineData(2.0, null, UncertainNumbers.Matrix | UncertainNumbers.Rhs, 17 + 8.5 + 2)]
    public void TheWorstCaseIsThatOfTheChosenSet(double? budget, double? ellipsoid, UncertainNumbers target, double worst)
    {
        LinearProgram program = Lp("minimize x", "row: 3 x + 2 y + z <= 17", "y free");
        var uncertainty = new Uncertainty(0.5) { Budget = budget, Ellipsoid = ellipsoid, Target = target };
        BrokenLimit broken = Assert.Single(Planner.Check(program, PlanOf(("x", 1), ("y", -2), ("z", 18)), uncertainty));
        Assert.Equal(worst - 17, broken.Violation, 1e-12);
    }

    [Fact]
    public void AnUnknownVariableIsAnErrorUnlessItIsAHelper()
    {
        LinearProgram program = Lp("minimize x", "x >= 0");
        AssertRefused("UnknownVariable", () => Planner.Check(program, PlanOf(("X", 1))));
        Assert.Empty(Planner.Check(program, PlanOf(("robust_level[oven,Upper]", 1))));
    }

    private static IEnumerable<(string, string, double, double, double)> Rows(LinearProgram program, Plan plan) =>
        Planner.Check(program, plan).Select(limit => (limit.Kind, limit.Name, limit.Value, limit.Limit, limit.Violation));
}
