using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Models;

namespace Pipm.Benchmarks.Modes;

/// <summary>Warm against cold starts: after seeded changes, and from starts that should be of no use.</summary>
internal static class WarmMode
{
    // A solve that is cut off this early gives the failed result to start from.
    private const int FailingIterations = 2;

    public static void Run(Options options)
    {
        options.Allow("sets", "problems", "exclude", "changes", "seed", "time-limit");
        Problem[] problems = Problem.Select(options);
        double[] shares = options.Numbers("changes", 0.01, 0.1);
        int seed = (int)options.Number("seed", 1);
        var cold = new SolveOptions { TimeLimit = options.Number("time-limit", 60) };
        Console.WriteLine($"A change of p multiplies the share p of the nonzero numbers, at least one, by up to 1 ± p. {Timing.Rule}\n{PipmSolver.WarmUpNote}");
        Console.WriteLine("Cells are warm/cold iterations; ! marks a disagreement, and ~ a program without an optimum.\n");
        PipmSolver.WarmUp(program => Solver.Solve(Edits.ChangeCosts(program, shares[0], new Random(seed)) ?? program, cold with { WarmStart = Solver.Solve(program) }));

        var trials = new List<Trial>();
        Result unrelated = Solver.Solve(PlanningModel.Create(PlanningModel.VariablesPerPeriod));
        foreach (Problem problem in problems)
        {
            LinearProgram program = ModelFile.Read(problem.Path);
            Outcome plain = PipmSolver.Time(program, cold, out Result first);
            var row = new List<Trial>();
            foreach (double share in shares)
            {
                AddChange($"costs {share:0.##%}", Edits.ChangeCosts(program, share, new Random(seed)));
                AddChange($"rhs {share:0.##%}", Edits.ChangeRightHandSides(program, share, new Random(seed)));
            }

            AddBadStart("unrelated", unrelated);
            AddBadStart("failed", Solver.Solve(program, cold with { MaxIterations = FailingIterations }));
            Console.WriteLine($"{problem.Name,-24}{string.Join("  ", row.Select(trial => $"{trial.Kind} {trial.Cell,-8}"))}");
            trials.AddRange(row);
            unrelated = first;

            void AddChange(string kind, LinearProgram? changed)
            {
                if (changed is not null)
                    row.Add(new Trial(problem, kind, IsChange: true, Best(changed, cold with { WarmStart = first }), Best(changed, cold)));
            }

            void AddBadStart(string kind, Result start) =>
                row.Add(new Trial(problem, kind, IsChange: false, PipmSolver.Time(program, cold with { WarmStart = start }, out _), plain));
        }

        foreach (IGrouping<string, Trial> set in trials.GroupBy(trial => trial.Problem.Set))
        {
            Console.WriteLine($"\n{set.Key}: geometric means of warm over cold, where the cold solve is optimal");
            foreach (IGrouping<string, Trial> kind in set.GroupBy(trial => trial.Kind))
                Summarize(kind.Key, [.. kind]);
        }
    }

    private static Outcome Best(LinearProgram program, SolveOptions options) => Timing.Best(() => PipmSolver.Time(program, options, out _));

    private static void Summarize(string kind, Trial[] trials)
    {
        Trial[] solvable = [.. trials.Where(trial => trial.Cold.Status == "Optimal")];
        double iterations = Timing.GeometricMean(solvable.Select(trial => Math.Max(1.0, trial.Warm.Iterations) / Math.Max(1, trial.Cold.Iterations)));
        string detail = trials[0].IsChange
            ? $"time {Timing.GeometricMean(solvable.Select(trial => trial.Warm.Seconds / trial.Cold.Seconds)):F3}"
            : $"over 1.5 × cold + 3: {Names(trials.Where(trial => trial.Warm.Iterations > 1.5 * trial.Cold.Iterations + 3))}";
        Console.WriteLine($"  {kind,-11}{solvable.Length,3} of {trials.Length,-4} iterations {iterations:F3}  {detail}  disagree: {Names(trials.Where(trial => !trial.Agrees))}");
    }

    private static string Names(IEnumerable<Trial> trials) => string.Join(", ", trials.Select(trial => trial.Problem.Name).DefaultIfEmpty("none"));

    private sealed record Trial(Problem Problem, string Kind, bool IsChange, Outcome Warm, Outcome Cold)
    {
        public bool Agrees => (Problem with { Status = Cold.Status, Objective = Cold.Objective }).IsAnsweredBy(Warm);

        public string Cell => $"{Warm.Iterations}/{Cold.Iterations}{(Agrees ? "" : "!")}{(Cold.Status == "Optimal" ? "" : "~")}";
    }
}
