using Pipm.Model;
using Pipm.Tests.Solving;
using static System.FormattableString;
using static Pipm.Tests.Planning.Samples;

namespace Pipm.Tests.Planning;

public class ComparisonTests
{
    [Fact]
    public void PlansDifferLargestChangeFirstWithNullForAMissingSide()
    {
        Plan before = PlanOf(("same", 5), ("up", 1), ("gone", 3), ("idle", 0), ("noise", 1e-12));
        Plan after = PlanOf(("new", 7), ("up", 2), ("same", 5 + 1e-12), ("noise", 0));

        Assert.Equal(
            [("new", null, 7, 7), ("gone", 3, null, -3), ("up", 1, 2, 1)],
            Planner.ComparePlans(before, after).Select(change => (change.Name, change.Before, change.After, change.Change)));
        Assert.Equal(["new", "gone"], Planner.ComparePlans(before, after, tolerance: 1).Select(change => change.Name));
    }

    [Fact]
    public void SmallChangesShowInASmallPlanAndBesideALargeValue()
    {
        Assert.Single(Planner.ComparePlans(PlanOf(("x", 1e-9)), PlanOf(("x", 2e-9))));
        Assert.Single(Planner.ComparePlans(PlanOf(("x", 1e-3), ("big", 1e12)), PlanOf(("x", 2e-3), ("big", 1e12))));
    }

    [Fact]
    public void KeysMatchInAnyCaseButOnlyOnce()
    {
        LinearProgram plain = Lp("minimize ship[north]", "ship[north] >= 2");
        var plan = new Plan(
            new LinearProgram("p", plain.Data, plain.RowNames, plain.ColumnNames) { Families = [new("ship", false, ["Depot"])] }.Solve());

        Assert.Empty(Planner.ComparePlans(PlanOf(("ship[NORTH]", 2)), plan));
        AssertRefused("DuplicateName", () => Planner.ComparePlans(plan, PlanOf(("ship[NORTH]", 1), ("ship[North]", 1))));
    }

    [Fact]
    public void WhatIsNoPlanIsRefused()
    {
        AssertRefused("NoPlan", () => new Plan(Lp("minimize x", "x <= -1").Solve()));
        AssertRefused("InvalidArgument", () => PlanOf(("x", double.NaN)));
        AssertRefused("DuplicateName", () => PlanOf(("x", 1), ("x", 1)));
    }

    [Fact]
    public void EveryLinearDifferenceIsListed()
    {
        LinearProgram before = Lp("minimize obj: x + 2 y + old + 5", "a: x + y + old <= 4; gone: x >= 1; b: y >= 0", "y <= 3");
        LinearProgram after = Lp("maximize obj: 3 y + x", "b: y + 4 x >= 0; a: x + 2 y + 6 young <= 5", "x free");

        Assert.Equal(
            [
                "Objective obj Sense Minimize>Maximize", "Objective obj Constant 5>0",
                "Variable x LowerBound 0>-Infinity", "Variable y Cost 2>3", "Variable y UpperBound 3>Infinity",
                "Variable old Exists True>False", "Variable old Cost 1>", "Variable young Exists False>True",
                "Constraint a UpperBound 4>5", "Constraint gone Exists True>False", "Constraint gone LowerBound 1>",
                "Coefficient a y 1>2", "Coefficient a old 1>", "Coefficient a young >6", "Coefficient gone x 1>", "Coefficient b x 0>4",
            ],
            Lines(before, after));
    }

    [Fact]
    public void OrderDoesNotCount() => Assert.Empty(Lines(Models.Transport(4), Models.Transport(4, reversed: true)));

    [Fact]
    public void ConesAndQuadraticTermsAreCompared()
    {
        LinearProgram plain = Lp("minimize obj: t + x + y + z", "a: x <= 4");
        LinearProgram cone = plain.WithCone(ConeKind.SecondOrder, "t", "x", "y");
        var draft = ProgramDraft.From(plain.Data);
        draft.Quadratic.Add(1, 1, 3);
        draft.QuadraticOf(0).Add(2, 1, 2);

        Assert.Equal(["Cone t Cone >t, x, y"], Lines(plain, cone));
        Assert.Equal(["Cone t Cone t, x, y>t, x, z"], Lines(cone, plain.WithCone(ConeKind.SecondOrder, "t", "x", "z")));
        Assert.Empty(Lines(cone, plain.WithCone(ConeKind.SecondOrder, "t", "y", "x")));
        Assert.Equal(2, Lines(cone, plain.WithCone(ConeKind.Rotated, "t", "x", "y")).Length);
        Assert.Equal(["Quadratic obj x^2 0>3", "Quadratic a x*y 0>2"], Lines(plain, plain.WithData(draft.ToData())));
    }

    private static string[] Lines(LinearProgram before, LinearProgram after) =>
        [.. Planner.ComparePrograms(before, after, Token)
            .Select(row => Invariant($"{row.Kind} {row.Name} {row.Property} {row.Before}>{row.After}"))];
}
