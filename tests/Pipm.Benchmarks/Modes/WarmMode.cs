using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Models;

namespace Pipm.Benchmarks.Modes;

/// <summary>Warm against cold starts: after seeded changes, and from starts that should be of no use.</summary>
internal sealed class WarmMode(Recorder recorder, SolveOptions cold, int repeats)
{
    private const string Warm = "pipm-warm", Cold = "pipm-cold";

    // A solve that is cut off this early gives the failed result to start from.
    private const int FailingIterations = 2;

    public static void Run(Options options)
    {
        options.Allow(["sets", "problems", "exclude", "changes", "trials", "seed", "time-limit", "repeats", .. Recorder.OptionNames]);
        Problem[] problems = Problem.Select(options);
        double[] shares = options.Numbers("changes", 0.01, 0.1);
        string[] trials = options.List("trials", "all-costs", "costs", "rhs", "unrelated", "failed");
        int seed = (int)options.Number("seed", 1);
        var cold = new SolveOptions { TimeLimit = options.Number("time-limit", 60) };
        using var recorder = new Recorder(options);
        var mode = new WarmMode(recorder, cold, Timing.RepeatsOf(options));
        Console.WriteLine("A change of p multiplies by up to 1 ± p every cost, or the share p of the costs or right-hand sides.");
        Console.WriteLine($"{Timing.Rule(Timing.RepeatsOf(options))}\n{JitWarmUp.Note}");
        Console.WriteLine("Cells are warm/cold iterations; ! marks a disagreement.\n");
        JitWarmUp.Run([.. JitWarmUp.Linear.Concat(JitWarmUp.Cones).Select(ModelSource.Load).Select(WarmUpSolve)]);

        Result unrelated = Solver.Solve(PlanningModel.Create(PlanningModel.VariablesPerPeriod));
        foreach (Problem problem in recorder.InTime(problems))
        {
            LinearProgram program = ModelFile.Read(problem.Path);
            Result first = Solver.Solve(program, cold);
            IEnumerable<string> cells = trials.SelectMany(trial => trial switch
            {
                "unrelated" => [mode.Measure(problem.Variant(trial), program, unrelated)],
                "failed" =>
                    [mode.Measure(problem.Variant(trial), program, Solver.Solve(program, cold with { MaxIterations = FailingIterations }))],
                _ => shares.Select(share =>
                    mode.Measure(problem.Variant($"{trial} {share:0.##%}"), Change(program, trial, share, new Random(seed)), first)),
            });
            Console.WriteLine($"{problem.Name,-24}{string.Concat(cells.Select(cell => $"{cell,-10}"))}");
            unrelated = first;
        }

        Print(recorder.Rows);
    }

    public static bool Measured(Measurement row) => row.Solver is Warm or Cold;

    public static void Print(Measurement[] rows)
    {
        Console.WriteLine("\nGeometric means of warm over cold, where the cold solve is optimal.");
        foreach (IGrouping<string, Measurement> set in rows.GroupBy(row => row.Set))
        {
            Trial[] trials = [.. set.Where(row => row.Solver == Warm)
                .Join(set.Where(row => row.Solver == Cold), row => row.Name, row => row.Name,
                    (warm, cold) => new Trial(warm.Name, warm.Right, warm.Outcome, cold.Outcome))];
            Trial[] solvable = [.. trials.Where(trial => trial.Cold.Status == "Optimal")];
            double iterations = Timing.GeometricMean(
                solvable.Select(trial => Math.Max(1.0, trial.Warm.Iterations) / Math.Max(1, trial.Cold.Iterations)));
            double time = Timing.GeometricMean(solvable.Select(trial => trial.Warm.Seconds / trial.Cold.Seconds));
            Console.WriteLine($"  {set.Key,-24}{solvable.Length,3} of {trials.Length,-4} iterations {iterations:F3}  time {time:F3}"
                + $"  over 1.5 × cold + 3: {Names(trials.Where(trial => trial.Warm.Iterations > (1.5 * trial.Cold.Iterations) + 3))}"
                + $"  disagree: {Names(trials.Where(trial => !trial.Agrees))}");
        }
    }

    private static LinearProgram? Change(LinearProgram program, string trial, double share, Random random) => trial switch
    {
        "all-costs" => Edits.ChangeCosts(program, share: 1, share, random),
        "costs" => Edits.ChangeCosts(program, share, share, random),
        "rhs" => Edits.ChangeRightHandSides(program, share, random),
        _ => throw new BenchmarkException($"There is no trial '{trial}'."),
    };

    private static Func<Outcome> WarmUpSolve(LinearProgram program)
    {
        LinearProgram changed = Change(program, "all-costs", 0.01, new Random(0)) ?? program;
        return () => PipmSolver.Time(changed, new SolveOptions { WarmStart = Solver.Solve(program) }, out _);
    }

    private static string Names(IEnumerable<Trial> trials) => string.Join(", ", trials.Select(trial => trial.Name).DefaultIfEmpty("none"));

    /// <summary>Records a warm solve, with the cold one as its reference, and returns their cell of the table.</summary>
    private string Measure(Problem problem, LinearProgram? program, Result start)
    {
        if (program is null || recorder.Has(problem, Warm))
            return "";
        Outcome fresh = Timing.Best(() => PipmSolver.Time(program, cold, out _), repeats);
        Outcome warm = Timing.Best(() => PipmSolver.Time(program, cold with { WarmStart = start }, out _), repeats);
        Problem reference = problem with { Status = fresh.Status, Objective = fresh.Objective };
        recorder.Add(reference, Cold, fresh, cold.TimeLimit);
        return $"{warm.Iterations}/{fresh.Iterations}{(recorder.Add(reference, Warm, warm, cold.TimeLimit).Right ? "" : "!")}";
    }

    private sealed record Trial(string Name, bool Agrees, Outcome Warm, Outcome Cold);
}
