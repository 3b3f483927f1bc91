using Pipm.Model;
using Pipm.Verification;
using static Pipm.Tests.Planted.SmallProgram;

namespace Pipm.Tests.Planted;

/// <summary>Programs at the edge of what a model can be, each solved with and without presolve.</summary>
public class EdgeCaseTests
{
    private static readonly Dictionary<string, (SmallProgram Program, Status Status, double Objective)> Cases = new()
    {
        ["no rows"] = (new SmallProgram(2, -1).Bound(0, 1, 5).Bound(1, 0, 3), Status.Optimal, -1),
        ["no rows, unbounded"] = (new SmallProgram(2, -1), Status.Unbounded, double.NaN),
        ["no columns"] = (new SmallProgram().Row(-1, [], 1), Status.Optimal, 0),
        ["no columns, infeasible"] = (new SmallProgram().AtLeast([], 1), Status.Infeasible, double.NaN),
        ["nothing at all"] = (new SmallProgram(), Status.Optimal, 0),
        ["zero objective"] =
            (new SmallProgram(0, 0, 0).Equal([1, 2, 1], 4).AtLeast([3, -1, 2], 1).AtMost([1, 1, -1], 2), Status.Optimal, 0),
        ["empty row that cannot hold"] = (new SmallProgram(1, 1).AtLeast([1, 1], 1).AtMost([], -1), Status.Infeasible, double.NaN),
        ["crossed bounds"] = (new SmallProgram(1, 1).AtLeast([1, 1], 1).Bound(0, 3, 2), Status.Infeasible, double.NaN),
        ["crossed limits"] = (new SmallProgram(1, 1).Row(2, [1, 1], 1), Status.Infeasible, double.NaN),
        ["everything fixed"] = (new SmallProgram(1, 2).Equal([1, 1], 5).Bound(0, 2, 2).Bound(1, 3, 3), Status.Optimal, 8),
        ["everything fixed, infeasible"] =
            (new SmallProgram(1, 2).Equal([1, 1], 6).Bound(0, 2, 2).Bound(1, 3, 3), Status.Infeasible, double.NaN),
        ["optimum near 1e12"] = (new SmallProgram(1, 1).AtLeast([1, 2], 1.5e12).AtLeast([2, 1], 1.5e12), Status.Optimal, 1e12),
        ["optimum near 1e12 by a small coefficient"] =
            (new SmallProgram(-1, 0).AtMost([1e-6, -1], 0).AtMost([1e-6, 1], 2e6), Status.Optimal, -1e12),
        ["small conflict beside a bound of 1e15"] =
            (new SmallProgram(1, 1, -1).AtLeast([1, 1], 1.001).AtMost([1, 1], 1).Bound(2, 0, 1e15), Status.Infeasible, double.NaN),
        ["small conflict beside a limit of 1e15"] =
            (new SmallProgram(1, 1, -1).AtLeast([1, 2], 3.01).AtMost([1, -1], 0).AtMost([0, 1], 1).AtMost([1, 1, 1], 1e15),
                Status.Infeasible, double.NaN),
        ["small conflict among columns bounded by 1e15"] = (
            new SmallProgram(1, 1, 1).AtLeast([1, -1], 0.01).AtLeast([0, 1, -1], 0).AtLeast([-1, 0, 1],
                0).Bound(0, 0, 1e15).Bound(1, -1e15, 1e15).Bound(2, 0, 1e15),
            Status.Infeasible, double.NaN),
        ["small conflict where the cost drives towards 1e15"] = (
            new SmallProgram(-1, -1, -1).AtLeast([1, -1], 1).AtLeast([0, 1, -1], 0).AtLeast([-1, 0, 1],
                0).Bound(0, 0, 1e15).Bound(1, 0, 1e15).Bound(2, 0, 1e15),
            Status.Infeasible, double.NaN),
        ["small optimum beside bounds of 1e15"] =
            (new SmallProgram(1, 2, 0).Equal([1, 1, -1], 0.3).AtMost([1, -1], 0.1).Bound(0, 0,
                1e15).Bound(1, -1e15, Inf).Bound(2, 0, 1e15), Status.Optimal, 0.4),
        ["infeasible on both sides"] = (new SmallProgram(-1, -1).AtLeast([1, -1], 1).AtLeast([-1, 1], 1), Status.Infeasible, double.NaN),
    };

    public static MatrixTheoryData<string, bool> Names => new(Cases.Keys, [false, true]);

    [Theory]
    [MemberData(nameof(Names))]
    public void GetsTheRightStatus(string name, bool noPresolve)
    {
        (SmallProgram program, Status status, double objective) = Cases[name];

        Result result = Solver.Solve(
            PlantedProgram.Named(program.Data), new SolveOptions { NoPresolve = noPresolve }, TestContext.Current.CancellationToken);

        Assert.Equal(status, result.Outcome);
        Assert.True(Verifier.Check(program.Data, status, result.Solution, 1e-8).Valid);
        if (status == Status.Optimal)
            Assert.Equal(objective, result.Objective, 1e-7 * (1 + Math.Abs(objective)));
    }
}
