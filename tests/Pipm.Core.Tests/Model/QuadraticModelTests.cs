using Pipm.Model;
using Pipm.Tables;
using Pipm.Tests.Tables;
using static Pipm.Tests.Tables.TableModel;

namespace Pipm.Tests.Model;

public class QuadraticModelTests
{
    private static readonly LinearProgram Fit = Builder()
        .AddQuadratic([[2, 0, 0], [0, 4, 1], [0, 1, 6]])
        .AddQuadraticCost("z", "y", 0.5)
        .AddConstraint("line", [("x", 1)], lower: 1)
        .AddQuadraticConstraint("ball", [("y", 1)], [("x", "x", 1), ("z", "z", 2), ("z", "x", 1)], upper: 9)
        .AddQuadraticConstraint("cap", [], [("x", "x", 1)], upper: 4)
        .Build();

    [Fact]
    public void QHasAHalfAndProductsAreAsWritten()
    {
        Assert.Equal("1 x*x, 2 y*y, 1.5 y*z, 3 z*z", Objective(Fit));
        Assert.Equal(4, Fit.QuadraticNonzeros);
        Assert.Equal("line: x in 1..; ball: y + x^2 + x*z + 2 z^2 in ..9; cap: x^2 in ..4", Rows(Fit));
    }

    [Fact]
    public void RemovalsRenumberTheTerms()
    {
        LinearProgram copy = new ProgramEdit { RemoveVariables = ["x"], RemoveConstraints = ["line"] }.Apply(Fit);
        Assert.Equal("2 y*y, 1.5 y*z, 3 z*z", Objective(copy));
        Assert.Equal("ball: y + 2 z^2 in ..9; cap: 0 in ..4", Rows(copy));
        Assert.Single(copy.Data.QuadraticRows);
        Assert.True(new ProgramEdit { RemoveVariables = ["*"] }.Apply(Fit).Data.IsLinear);
    }

    [Fact]
    public void AdditionsAndValuesKeepTheTerms()
    {
        LinearProgram additions = new ProgramBuilder("more").AddVariable("w", cost: 7, upper: 3).AddVariable("y", cost: 99)
            .AddQuadraticConstraint("disc", [], [("w", "w", 1), ("y", "y", 5)], upper: 1)
            .Build();
        LinearProgram copy = new ProgramEdit { Additions = additions, Rhs = { ["ball"] = [8] }, Cost = { ["x"] = 2 } }.Apply(Fit);
        copy = new VariableTable { Name = "v", SquareCost = "4" }.AddTo(copy, Assert.Fail, CancellationToken.None);
        Assert.Equal(Objective(Fit) + ", 4 v*v", Objective(copy));
        Assert.Equal("ball: y + x^2 + x*z + 2 z^2 in ..8; cap: x^2 in ..4; disc: 5 y^2 + w^2 in ..1", Rows(copy, 1));
        Assert.Equal([2, 0, 0, 7, 0], copy.Data.Cost);
        Assert.Equal(3, copy.Data.ColumnUpper[3]);
    }

    [Fact]
    public void ANewObjectiveReplacesAllOfTheOld()
    {
        LinearProgram objective =
            new ProgramBuilder("other", maximize: true).AddVariable("z", cost: 3).AddQuadraticCost("z", "z", -1).Build();
        LinearProgram priced = new ProgramEdit { Cost = { ["x"] = 1 } }.Apply(Fit);
        LinearProgram copy = new ProgramEdit { Additions = objective, ReplaceObjective = true }.Apply(priced);
        Assert.Equal(("Maximize", "-1 z*z", Rows(Fit)), (copy.Sense, Objective(copy), Rows(copy)));
        Assert.Equal([0, 0, 3], copy.Data.Cost);
    }

    [Fact]
    public void WhatIsNotConvexIsRefusedWhereverItArises()
    {
        AssertRefused(() => Builder().AddQuadraticCost("x", "y", 1).Build(), "NotConvex", "'x', 'y'");
        AssertRefused(() => new ProgramEdit { Rhs = { ["ball"] = [9, 9] } }.Apply(Fit), "NotConvex", "'ball'");
        AssertRefused(() => new TableModel().Add(new VariableTable { Name = "v", SquareCost = "-1" }), "NotConvex", "'v'");

        LinearProgram cone = Builder().AddQuadraticConstraint("cone", [], [("x", "x", 1), ("z", "z", -1)], upper: 0).Build();
        AssertRefused(() => new ProgramEdit { LowerBound = { ["z"] = -1 } }.Apply(cone), "NotConvex", "'cone'");
    }

    [Fact]
    public void QMustBeSquareAndSymmetric()
    {
        AssertRefused(() => Builder().AddQuadratic([[1, 0], [0, 1]]), "InvalidArgument", "3 rows of 3");
        AssertRefused(
            () => Builder().AddQuadratic([[2, 1, 0, 0, 2, 0, 0, 0, 2]]), "InvalidArgument", "row 1 has 1 in column 2, but row 2 has 0");
        AssertRefused(() => Builder().AddQuadratic([[1, 0, 0], [double.NaN, 1, 0], [0, 0, 1]]), "InvalidArgument", "NaN");
        Assert.Equal(3, Builder().AddQuadratic([[1, 0.1 + 0.2, 0], [0.3, 1, 0], [0, 0, 0]]).Build().QuadraticNonzeros);
    }

    private static ProgramBuilder Builder() => new ProgramBuilder("fit").AddVariable("x").AddVariable("y").AddVariable("z");

    private static string Objective(LinearProgram program) => string.Join(", ", QuadraticSum.TermsOf(program.Data.Quadratic).Select(term =>
        FormattableString.Invariant($"{term.Coefficient} {program.ColumnNames[term.First]}*{program.ColumnNames[term.Second]}")));
}
