using Pipm.Formats;
using Pipm.Model;
using Pipm.Tests.Tables;
using static Pipm.Tests.Formats.ModelText;
using static Pipm.Tests.Tables.TableModel;

namespace Pipm.Tests.Model;

public class FamilyEditTests
{
    private static readonly LinearProgram Network = MakeNetwork();

    [Theory]
    [InlineData("ship", 0, 1, 2, 3)]
    [InlineData("ship[A, 'u']", 0)]
    [InlineData("ship[*,U]", 0, 2)]
    [InlineData("ship[b,*]", 2, 3)]
    [InlineData("ship[b,'*']", 3)]
    [InlineData("ship[?,v,w]")]
    [InlineData("ship[*,v*]", 1)]
    [InlineData("ship[B*", 2, 3)]
    [InlineData("sh*", 0, 1, 2, 3)]
    [InlineData("SH*")]
    [InlineData("Ship[a,u]")]
    public void APatternMatchesKeyByKey(string pattern, params int[] expected) =>
        Assert.Equal(expected, NameIndex.OfVariables(Network).Match(pattern));

    [Fact]
    public void TheNarrowerKeyOfAMapWinsInAnyOrder()
    {
        KeyValuePair<string, double>[] costs = [new("ship[A,U]", 3), new("ship[a,*]", 2), new("ship", 1)];
        Assert.Equal([3, 2, 1, 1], new ProgramEdit { Cost = new(costs) }.Apply(Network).Data.Cost);
        Assert.Equal([3, 2, 1, 1], new ProgramEdit { Cost = new(costs.Reverse()) }.Apply(Network).Data.Cost);
    }

    [Fact]
    public void KeysThatOverlapMustAgreeOrBeSettled()
    {
        var edit = new ProgramEdit { Cost = { ["ship[a,*]"] = 1, ["ship[*,u]"] = 2 } };
        AssertRefused(() => edit.Apply(Network), "InvalidArgument", "'ship[a,u]' two values");
        edit.Cost["ship[a,u]"] = 3;
        Assert.Equal([3, 1, 2, 0], edit.Apply(Network).Data.Cost);
        edit.Cost["ship[A,u]"] = 4;
        AssertRefused(() => edit.Apply(Network), "InvalidArgument", "two values");
    }

    [Fact]
    public void LimitsAndCoefficientsTakeFamilies()
    {
        LinearProgram copy = new ProgramEdit
        {
            Rhs = { ["c"] = [7], ["c[B]"] = [1, 2] },
            Coefficients = { ["c"] = new() { ["ship[*,u]"] = 5 }, ["c[b]"] = new() { ["ship[a,*]"] = 0 } },
        }.Apply(Network);
        Assert.Equal("c[a]: 5 ship[a,u] + ship[a,'v,w'] + 5 ship[b,u] in ..7; c[b]: 5 ship[b,u] + ship[b,'*'] in 1..2", Rows(copy));
        Assert.Equal(Network.Families, copy.Families);
    }

    [Fact]
    public void AFamilyEndsWithItsLastMember()
    {
        LinearProgram copy = new ProgramEdit { RemoveConstraints = ["c"], RemoveVariables = ["ship[a,*]"] }.Apply(Network);
        Assert.Equal(["ship[b,u]", "ship[b,'*']"], copy.ColumnNames);
        Assert.Equal("ship", Assert.Single(copy.Families).Name);
        AssertRefused(() => new ProgramEdit { RemoveVariables = ["ship[z,*]"] }.Apply(Network), "UnknownVariable", "matches no variable");
    }

    [Fact]
    public void TextNamesMembersInAnyCaseAndCannotSum()
    {
        Assert.Equal("c[z]: 3 ship[a,u] in 1..", Rows(Added("c[ z ]: ship[A,U] + 2 ship[a, u] >= 1"), 2));
        AssertRefused(() => Added("c[A]: ship[a,u] >= 1"), "DuplicateName", "'c[a]'");
        AssertRefused(() => Added("ship[a,*] <= 1"), "InvalidArgument", "Add-PipmConstraint");
        AssertRefused(() => Added("ship <= 1"), "DuplicateName", "family");
    }

    [Fact]
    public void AConesTailMayBeAFamily()
    {
        LinearProgram copy = new ProgramEdit { AddVariables = ["t"], AddCones = [["t", "ship[*,U]"], ["ship[A,u]", "c"]] }.Apply(Network);
        Assert.EndsWith("Q(t,ship[a,u],ship[b,u]); Q(ship[a,u],c[a],c[b])", Show(copy));
        AssertRefused(() => new ProgramEdit { AddCones = [["ship", "c"]] }.Apply(Network), "UnknownVariable", "stands for several");
    }

    private static LinearProgram Added(string text) =>
        new ProgramEdit { Additions = new LpText().ReadAdditions([text], Network) }.Apply(Network);

    private static LinearProgram MakeNetwork()
    {
        TableModel model = new TableModel().Family("ship", "Depot|Store;a|u;a|v,w;b|u;b|*");
        model.Expand("ship[Depot,*] <= 9", "Depot;a;b", "Depot");
        return model.Program;
    }
}
