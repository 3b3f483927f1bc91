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

    [Fact]
    public void NorThoseOfAProgramWithALargeBorder()
    {
        // A fit of free coefficients with the least absolute errors.
        const int Points = 6000, Coefficients = 8;
        var random = new Random(1);
        var builder = new ProgramBuilder("fit");
        for (int k = 0; k < Coefficients; k++)
            builder.AddVariable($"b{k}", lower: double.NegativeInfinity);
        for (int i = 0; i < Points; i++)
        {
            builder.AddVariable($"over{i}", 1);
            builder.AddVariable($"under{i}", 1);
            IEnumerable<(string, double)> terms = Enumerable.Range(0, Coefficients).Select(k => ($"b{k}", random.NextDouble()));
            double seen = random.NextDouble();
            builder.AddConstraint($"point{i}", [.. terms, ($"over{i}", -1), ($"under{i}", 1)], seen, seen);
        }

        Assert.Equal(Coefficients, SolveAlike(builder.Build(), Algorithm.Basic).Structure!.Border.Length);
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
