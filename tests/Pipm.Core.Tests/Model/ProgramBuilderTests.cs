using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Model;

public class ProgramBuilderTests
{
    [Fact]
    public void BuildsByNameAndLeavesEarlierProgramsAlone()
    {
        ProgramBuilder builder = new ProgramBuilder("plan", maximize: true).AddVariable("x", 3, upper: 1e30).AddVariable("y", 2, -1, 5)
            .AddConstraint("labour", [("y", 1), ("x", 1), ("y", 2)], upper: 4);
        LinearProgram first = builder.Build(), second = builder.AddVariable("t").AddCone("t", "x").AddRotatedCone(
            "t", "labour", "x").Build();
        Assert.Equal("max 0; x 3 [0,inf]; y 2 [-1,5]; labour 1x 3y [-inf,4]", Show(first));
        Assert.EndsWith("t 0 [0,inf]; labour 1x 3y [-inf,4]; Q(t,x); QR(t,labour,x)", Show(second));
    }

    [Fact]
    public void ARefusedCallChangesNothing()
    {
        ProgramBuilder builder = new ProgramBuilder("plan").AddVariable("x").AddConstraint("c", [("x", 1)]);
        string before = Show(builder.Build());
        (Action Call, string Id)[] refusals =
        [
            (() => builder.AddVariable("x"), "DuplicateName"),
            (() => builder.AddVariable("y", double.NaN), "InvalidArgument"),
            (() => builder.AddVariable("y", lower: double.PositiveInfinity), "InvalidArgument"),
            (() => builder.AddConstraint("c", []), "DuplicateName"),
            (() => builder.AddConstraint("d", [("x", 1), ("y", 1)]), "UnknownVariable"),
            (() => builder.AddConstraint("d", [("x", 1e308), ("x", 1e308)]), "InvalidArgument"),
            (() => builder.AddCone("x"), "InvalidCone"),
            (() => builder.AddRotatedCone("x", "c"), "InvalidCone"),
            (() => builder.AddCone("x", "y"), "UnknownVariable"),
        ];
        Assert.All(refusals, refusal => Assert.Equal(refusal.Id, Assert.Throws<PipmException>(refusal.Call).ErrorId));
        Assert.Equal(before, Show(builder.Build()));
    }
}
