using Pipm.Formats;
using Pipm.Model;
using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Model;

public class ProgramEditTests
{
    private static readonly LinearProgram Plan = Read(
        "max\n 3 x + 2 y + z\nst\n labour: x + y <= 4\n steel: 3 y + z >= 1\n mix: x - z = 0\n band: 1 <= z <= 2\nend");

    [Fact]
    public void ValuesChangeInTheCopyAlone()
    {
        string before = Show(Plan);
        LinearProgram copy = new ProgramEdit
        {
            Rhs = { ["labour"] = [5], ["steel"] = [2], ["mix"] = [-1], ["band"] = [-1e30, 7] },
            Cost = { ["x"] = 0 },
            LowerBound = { ["y"] = double.NegativeInfinity },
            UpperBound = { ["z"] = -1 },
            Coefficients = { ["labour"] = new() { ["x"] = 0, ["y"] = 6, ["z"] = 8 } },
        }.Apply(Plan);
        Assert.Equal("max 0; x 0 [0,inf]; y 2 [-inf,inf]; z 1 [0,-1]; labour 6y 8z [-inf,5]; steel 3y 1z [2,inf]; "
            + "mix 1x -1z [-1,-1]; band 1z [-inf,7]", Show(copy));
        Assert.Equal(before, Show(Plan));
    }

    [Fact]
    public void RemovalsComeFirstThenAdditionsThenValues()
    {
        LinearProgram copy = new ProgramEdit
        {
            RemoveConstraints = ["labour", "band"],
            RemoveVariables = ["x"],
            Additions = Additions("labour: x + 2 w <= 9", "y >= 1"),
            Rhs = { ["labour"] = [8] },
            Cost = { ["w"] = 5 },
        }.Apply(Plan);
        Assert.Equal("max 0; y 2 [0,inf]; z 1 [0,inf]; x 0 [0,inf]; w 5 [0,inf]; steel 3y 1z [1,inf]; "
            + "mix -1z [0,0]; labour 1x 2w [-inf,8]; r4 1y [1,inf]", Show(copy));
    }

    [Fact]
    public void TheCopySharesWhatDidNotChange()
    {
        LinearProgram limits = new ProgramEdit { Rhs = { ["labour"] = [5] } }.Apply(Plan);
        Assert.Same(Plan.Data.Matrix, limits.Data.Matrix);
        Assert.Same(Plan.RowNames, limits.RowNames);
        Assert.Same(Plan.Data.Cost, limits.Data.Cost);
        Assert.Same(Plan.Data.Matrix.Index,
            new ProgramEdit { Coefficients = { ["mix"] = new() { ["x"] = 2, ["y"] = 0 } } }.Apply(Plan).Data.Matrix.Index);
    }

    [Fact]
    public void ARemovedMemberOfAnOrderedSetJoinsItsNeighboursAndAFixedOneDoesNot()
    {
        LinearProgram program = new ProgramBuilder("route")
            .AddVariable("a", cost: -1, upper: 1).AddVariable("b", upper: 1).AddVariable("c", cost: -2, upper: 1)
            .AddOrderedSet("stops", 2, "a", "b", "c").Build();
        double Optimum(ProgramEdit edit) => Solver.Solve(edit.Apply(program), null, TestContext.Current.CancellationToken).Objective;
        Assert.Equal(-3, Optimum(new ProgramEdit { RemoveVariables = ["b"] }), 1e-9);
        Assert.Equal(-2, Optimum(new ProgramEdit { UpperBound = { ["b"] = 0 } }), 1e-9);
    }

    [Fact]
    public void ConesFollowTheirMembers()
    {
        LinearProgram conic = NamedCone.AddTo(Plan, [new NamedCone(ConeKind.SecondOrder, ["z", "mix"])]);
        Assert.EndsWith("Q(z,mix)", Show(
            new ProgramEdit { RemoveVariables = ["x"], RemoveConstraints = ["labour"], Additions = Additions("y <= 1") }.Apply(conic)));
        Assert.Equal("InvalidCone", Assert.Throws<PipmException>(() => new ProgramEdit { RemoveVariables = ["z"] }.Apply(conic)).ErrorId);
        Assert.Equal(
            "InvalidCone", Assert.Throws<PipmException>(() => new ProgramEdit { RemoveConstraints = ["mix"] }.Apply(conic)).ErrorId);
    }

    [Fact]
    public void BadEditsAreRefused()
    {
        AssertRefused(new() { Rhs = { ["labor"] = [1] } }, "UnknownConstraint", "Did you mean 'labour'?");
        AssertRefused(new() { RemoveConstraints = ["stele"] }, "UnknownConstraint", "Did you mean 'steel'?");
        AssertRefused(new() { Cost = { ["Y"] = 1 } }, "UnknownVariable", "Did you mean 'y'? Names are case-sensitive.");
        AssertRefused(new() { RemoveVariables = ["x"], Cost = { ["x"] = 1 } }, "UnknownVariable", "'x'");
        AssertRefused(new() { Rhs = { ["band"] = [1] } }, "InvalidArgument", "pair");
        AssertRefused(new() { Rhs = { ["band"] = [1, 2, 3] } }, "InvalidArgument", "3 numbers");
        AssertRefused(new() { Rhs = { ["mix"] = [double.PositiveInfinity] } }, "InvalidArgument", "never hold");
        AssertRefused(new() { UpperBound = { ["x"] = double.NaN } }, "InvalidArgument", "NaN");
        AssertRefused(new() { Cost = { ["x"] = double.PositiveInfinity } }, "InvalidArgument", "finite");
        AssertRefused(new() { Additions = Additions("mix: x <= 1") }, "DuplicateName", "'mix'");
    }

    private static LinearProgram Additions(params string[] texts) =>
        new LpText(TestContext.Current.CancellationToken).ReadAdditions(texts, Plan);

    private static void AssertRefused(ProgramEdit edit, string id, string cause)
    {
        var refusal = Assert.Throws<PipmException>(() => edit.Apply(Plan));
        Assert.Equal(id, refusal.ErrorId);
        Assert.Contains(cause, refusal.Message);
    }
}
