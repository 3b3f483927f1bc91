using static Pipm.Tests.Solving.Models;

namespace Pipm.Tests.Solving;

public class ThreadCountTests
{
    /// <summary>The program is large enough for every pass that is shared among threads.</summary>
    [Theory]
    [InlineData(Algorithm.Basic)]
    [InlineData(Algorithm.Cg)]
    public void TheBitsDoNotDependOnIt(Algorithm algorithm)
    {
        LinearProgram program = Transport(370);
        Result one = program.Solve(new SolveOptions { Algorithm = algorithm, ThreadCount = 1 }), three = program.Solve(new SolveOptions { Algorithm = algorithm, ThreadCount = 3 });
        Assert.Equal("Optimal", one.Status);
        Assert.Equal(one.X, three.X);
        Assert.Equal(one.Y, three.Y);
    }
}
