using Pipm.Model;
using Pipm.Model.Quadratics;
using static Pipm.Tests.Model.Quadratics.Sketch;

namespace Pipm.Tests.Model.Quadratics;

public class ConvexityTests
{
    private const string Variables = "xyzTU";

    [Theory]
    [InlineData("1 x", false)]
    [InlineData("1 xx, 1e-30 yy", false)]
    [InlineData("1 xx, 2 xy, 1 yy", false)]
    [InlineData("1 xx, 1 yy, 1 zz, 2 xy, 2 xz, 2 yz", false)]
    [InlineData("-1e12 xx, 2 xy, -1e-12 yy", true)]
    public void AcceptsAConvexObjective(string objective, bool maximize) => Assert.Empty(Check(Program(Variables, objective, maximize)));

    [Theory]
    [InlineData("1e9 xx, -1e-9 yy", false, "not convex", "'y'")]
    [InlineData("1 xx", true, "not concave", "'x'")]
    [InlineData("1 xx, 1 yz", false, "not convex", "'y', 'z'")]
    [InlineData("1 xx, 2.001 xy, 1 yy, 1 zz", false, "not convex", "'x', 'y'")]
    [InlineData("1 TT, 1 TU, 1 UU, 1 xx, 1 yy, 1 zz, -1.2 xy, -1.2 xz, -1.2 yz", false, "not convex", "'x', 'y', 'z'")]
    public void RefusesANonconvexObjective(string objective, bool maximize, string cause, string names) =>
        AssertRefused(Program(Variables, objective, maximize), "The objective is " + cause, names);

    [Theory]
    [InlineData(1, "1 xx", 1, "quadratic equation", "'x'")]
    [InlineData(1, "1 xx", 2, "between two limits", "'x'")]
    [InlineData(1, "1 xx, 1 yy", None, "has a lower limit", "'y'")]
    [InlineData(-None, "1 xy", 1, "has an upper limit", "'x', 'y'")]
    [InlineData(-None, "1 xx, -1 TT, -1 UU", 0, "has an upper limit", "'U'")]
    [InlineData(-None, "1 xx, -1 yy", 0, "a head can be negative", "'y'")]
    [InlineData(-None, "1 xx, -1 yT", 0, "a head can be negative", "'y'")]
    [InlineData(-None, "1 xx, -1 TT", 1, "constant is on the wrong side", "'T'")]
    [InlineData(-None, "1 xx, -2 x, -1 TT", 0, "constant is on the wrong side", "'T'")]
    [InlineData(-None, "1 xx, -1 TT, 1 z", 0, "linear terms", "'z', 'T'")]
    public void RefusesANonconvexRow(double lower, string terms, double upper, string cause, string names)
    {
        LinearProgram program = Program(Variables, "", false, (0, "1 x", 1), (lower, terms, upper));
        Assert.StartsWith("The constraint 'r2' ", AssertRefused(program, cause, names));
        Assert.Equal("NotConvex", Assert.Throws<PipmException>(() => new QuadraticRowCones(program.Data, default)).ErrorId);
    }

    [Fact]
    public void RefusesAQuadraticRowInACone()
    {
        LinearProgram program = Program(Variables, "", false, (-None, "1 xx", None));
        Assert.Empty(Check(program));
        Cone cone = new(ConeKind.SecondOrder, [new(IsRow: false, 3), new(IsRow: true, 0)]);
        AssertRefused(program.WithData(program.Data.WithCones([cone])), "member of a cone", "'x'");
    }

    [Fact]
    public void WarnsOfCurvatureWithinTheRoundingOfTypedData()
    {
        // (x + y / 3)², with six digits.
        const string Rounded = "1 xx, 0.666667 xy, 0.111111 yy";
        IReadOnlyList<string> warnings = Check(Program(Variables, Rounded, false, (-None, Rounded, 1), (-None, Rounded, 2)));
        Assert.Equal(2, warnings.Count);
        Assert.Matches("^The objective curves the wrong way in 'x', 'y', by about [5-9]e-7 ", warnings[0]);
        Assert.Matches("^The constraint 'r1' .* The same goes for 'r2'.$", warnings[1]);
    }

    private static IReadOnlyList<string> Check(LinearProgram program) => Convexity.Check(program, TestContext.Current.CancellationToken);

    private static string AssertRefused(LinearProgram program, string cause, string names)
    {
        PipmException error = Assert.Throws<PipmException>(() => Check(program));
        Assert.Equal("NotConvex", error.ErrorId);
        Assert.Contains(cause, error.Message);
        Assert.EndsWith($" in {names}.", error.Message);
        return error.Message;
    }
}
