using Pipm.Model;
using Pipm.Simplex;
using static Pipm.Tests.Solving.Models;

namespace Pipm.Tests.Simplex;

public class WorkForecastTests
{
    [Fact]
    public void ARunGivesUpEarlyOnlyWhenItsLimitIsOutOfReach()
    {
        Basis start = Vertices.Solve(Transport(60, seed: 1).Data).Basis;
        ProgramData other = Transport(60, seed: 1).Data with { Cost = Transport(60, seed: 2).Data.Cost };
        SimplexOutcome whole = SimplexSolver.Solve(other, start, Vertices.Control);
        SimplexControl tight = Vertices.Control with { WorkLimit = whole.Work / 2 };

        SimplexOutcome patient = SimplexSolver.Solve(other, start, tight);
        SimplexOutcome early = SimplexSolver.Solve(other, start, tight with { GivesUpEarly = true });
        SimplexOutcome ample = SimplexSolver.Solve(other, start, tight with { GivesUpEarly = true, WorkLimit = 10 * whole.Work });

        Assert.Equal((Status.IterationLimit, Status.IterationLimit), (patient.Status, early.Status));
        Assert.InRange(early.Pivots, 1, patient.Pivots / 2);
        Assert.Equal((Status.Optimal, whole.Pivots), (ample.Status, ample.Pivots));
    }
}
