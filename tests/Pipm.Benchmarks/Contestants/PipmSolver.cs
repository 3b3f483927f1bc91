using System.Diagnostics;
using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Models;

namespace Pipm.Benchmarks.Contestants;

internal sealed class PipmSolver(SolveOptions options) : IContestant
{
    public const string WarmUpNote = "Pipm runs under the default tiered JIT, after 4 s of untimed solves of small programs; the mode 'cold' shows a first call.";

    private const double WarmUpSeconds = 4;

    // The JIT starts to count calls only after 100 ms without new methods, and then compiles in the background.
    private const int SettleMilliseconds = 120;
    private const int Rounds = 8;

    public static Outcome Time(LinearProgram program, SolveOptions options, out Result result)
    {
        Result? solved = null;
        double seconds = Timing.Seconds(() => solved = Solver.Solve(program, options));
        result = solved!;
        return new Outcome(result.Status, seconds, result.Objective, result.Iterations);
    }

    public void WarmUp() => WarmUp(program => Solver.Solve(program, options));

    public static void WarmUp(Action<LinearProgram> solve)
    {
        LinearProgram[] programs = [PlanningModel.Create(2000), ConeModel.Create(200, 1), ConeModel.Create(200, 50), .. Problem.SmallFiles().Select(ModelSource.Load)];
        int next = 0;
        for (int round = 0; round < Rounds; round++)
        {
            for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < WarmUpSeconds / Rounds; next++)
                solve(programs[next % programs.Length]);
            Thread.Sleep(SettleMilliseconds);
        }
    }

    public Func<Outcome> Load(string source)
    {
        LinearProgram program = ModelSource.Load(source);
        return () => Time(program, options, out _);
    }
}
