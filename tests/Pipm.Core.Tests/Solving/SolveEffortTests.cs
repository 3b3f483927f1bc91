using Pipm.Model;
using Pipm.Solving;

namespace Pipm.Tests.Solving;

public class SolveEffortTests
{
    [Fact]
    public void CountsAddUpAndPivotsStopAtTheLargestInt()
    {
        LinearProgram program = new ProgramBuilder("one").AddVariable("x").Build();
        Result Of(SolveEffort effort) => new(program, Status.TimeLimit, Solution.Blank(program.Data), new()) { Effort = effort };

        Result joined = Of(SolveEffort.Sum([Of(new(1, 2, 3, 2_000_000_000, 5)), Of(new(10, 20, 30, 2_000_000_000, 50))]));
        Assert.Equal(
            (11, 22, 33, int.MaxValue, 55L), (joined.Iterations, joined.CgIterations, joined.Factorizations, joined.Pivots, joined.Nodes));
    }
}
