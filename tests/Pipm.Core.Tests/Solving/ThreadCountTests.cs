using static Pipm.Tests.Solving.Models;

namespace Pipm.Tests.Solving;

public class ThreadCountTests
{
    /// <summary>The program is large enough for every pass that is shared among threads.</summary>
    [Fact]
    public void TheBitsDoNotDependOnIt()
    {
        LinearProgram program = Transport(370);
        Result one = program.Solve(new SolveOptions { ThreadCount = 1 }), three = program.Solve(new SolveOptions { ThreadCount = 3 });
        Assert.Equal("Optimal", one.Status);
        Assert.Equal(one.X, three.X);
        Assert.Equal(one.Y, three.Y);
    }
}
