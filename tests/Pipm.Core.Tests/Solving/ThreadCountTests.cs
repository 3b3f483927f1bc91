using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.LinearAlgebra.Sparse.Triangular;
using static Pipm.Tests.Solving.Models;

namespace Pipm.Tests.Solving;

public class ThreadCountTests
{
    [Fact]
    public void TheBitsOfAWideProgramDoNotDependOnIt() => SolveAlike(Transport(370), Algorithm.Basic);

    [Theory]
    [InlineData(Algorithm.Basic)]
    [InlineData(Algorithm.Cg | Algorithm.Qr)]
    public void NorDoThoseOfALongChain(Algorithm algorithm)
    {
        SymbolicFactor factor = SolveAlike(MultiPeriod(600, 60), algorithm).Structure!.Symbolic;

        using var team = new WorkerTeam(2);
        Assert.True(factor.ThinParts is { IsWorthSharing: true, Count: > 1 });
        Assert.NotNull(SharedSweeps.Plan(factor, team));
    }

    private static Result SolveAlike(LinearProgram program, Algorithm algorithm)
    {
        var options = new SolveOptions { Algorithm = algorithm, ThreadCount = 1 };
        Result one = program.Solve(options), three = program.Solve(options with { ThreadCount = 3 });
        Assert.Equal(("Optimal", ""), (one.Status, one.Recovery));
        Assert.Equal(one.X, three.X);
        Assert.Equal(one.Y, three.Y);
        return one;
    }
}
