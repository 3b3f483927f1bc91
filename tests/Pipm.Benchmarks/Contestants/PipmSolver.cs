using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Models;

namespace Pipm.Benchmarks.Contestants;

internal sealed class PipmSolver(SolveOptions options) : IContestant
{
    public static Outcome Time(LinearProgram program, SolveOptions options, out Result result)
    {
        Result? solved = null;
        double seconds = Timing.Seconds(() => solved = Solver.Solve(program, options));
        result = solved!;
        var outcome = new Outcome(result.Status, seconds, result.Objective, result.Iterations) { Pivots = result.Pivots };
        return options.Vertex ? outcome.RequiringVertex(result.IsVertex) : outcome;
    }

    public void WarmUp()
    {
        string[] sources = options.Vertex ? JitWarmUp.Linear : JitWarmUp.All;
        JitWarmUp.Run([.. sources.Select(Load)]);
    }

    public Func<Outcome> Load(string source)
    {
        LinearProgram program = ModelSource.Load(source);
        return () => Time(program, options, out _);
    }
}
