using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Models;
using Pipm.Model;

namespace Pipm.Benchmarks.Modes;

/// <summary>
/// After a small change: Pipm restarted from its basis, beside a cold solve to a vertex and beside HiGHS's simplex. HiGHS has solved
/// the unchanged program from the same basis just before, and still holds its factor.
/// </summary>
internal sealed class RestartMode(Recorder recorder, SolveOptions cold, int repeats, bool hasHighs)
{
    private const double LimitChange = 0.05, CostChange = 0.01;

    public static void Run(Options options)
    {
        options.Allow(["sets", "problems", "exclude", "seed", "time-limit", "repeats", .. Recorder.OptionNames]);
        Problem[] problems = [.. Problem.Select(options).Where(problem => problem.Kind == Kinds.Linear && problem.Status == "Optimal")];
        int seed = (int)options.Number("seed", 1);
        var cold = new SolveOptions { Vertex = true, TimeLimit = options.Number("time-limit", 60) };
        PeerLibrary.Register();
        using var recorder = new Recorder(options);
        var mode = new RestartMode(recorder, cold, Timing.RepeatsOf(options), Roster.IsPresent("simplex"));
        Console.WriteLine($"/limit moves one binding limit by {LimitChange:0%}, and /costs every cost by up to {CostChange:0%}.");
        Console.WriteLine("Each counts where an optimum is left. /basis gives HiGHS the basis of the unchanged program.");
        Console.WriteLine($"{Timing.Rule(Timing.RepeatsOf(options))}\n{JitWarmUp.Note}\n");
        mode.WarmUp();

        foreach (Problem problem in recorder.InTime(problems).Where(problem => !recorder.Has(problem.Variant("basis"), "pipm-vertex")))
            Console.WriteLine($"{problem.Name,-24}{mode.Measure(problem, seed)}");
        Summary.Print(recorder.Rows);
    }

    private static IEnumerable<(string Kind, LinearProgram? Program)> Changes(Result first, int seed) =>
    [
        ("limit", Edits.ChangeBindingLimit(first, LimitChange, new Random(seed))),
        ("costs", Edits.ChangeCosts(first.LinearProgram, share: 1, CostChange, new Random(seed))),
    ];

    private void WarmUp()
    {
        List<Func<Outcome>> solves = [];
        foreach (LinearProgram program in JitWarmUp.Linear.Select(ModelSource.Load))
        {
            Result first = Solver.Solve(program, cold);
            solves.Add(() => PipmSolver.Time(program, cold, out _));
            foreach (LinearProgram changed in Changes(first, seed: 0).Select(change => change.Program).OfType<LinearProgram>())
                solves.Add(() => PipmSolver.Time(changed, cold with { WarmStart = first }, out _));
        }

        JitWarmUp.Run([.. solves]);
    }

    private string Measure(Problem problem, int seed)
    {
        LinearProgram program = ModelFile.Read(problem.Path);
        recorder.Add(problem.Variant("basis"), "pipm-vertex", PipmSolver.Time(program, cold, out Result first), cold.TimeLimit);
        if (first.Solution.Basis is not { } basis)
            return "no vertex";

        List<string> cells = [];
        if (hasHighs)
        {
            using Highs highs = HighsAt(program.Data, basis, out Outcome check);
            cells.Add(Record(problem.Variant("basis"), "simplex-hot", check));
        }

        foreach ((string kind, LinearProgram? changed) in Changes(first, seed))
        {
            if (changed is null || Best(() => PipmSolver.Time(changed, cold, out _)) is not { Status: "Optimal" } fresh)
                continue;
            Problem variant = problem.Variant(kind) with { Objective = fresh.Objective };
            cells.Add($"| {kind}");
            cells.Add(Record(variant, "pipm-restart", Best(() => PipmSolver.Time(changed, cold with { WarmStart = first }, out _))));
            cells.Add(Record(variant, "pipm-vertex", fresh));
            if (hasHighs)
                cells.Add(Record(variant, "simplex-hot", Best(() => HotStart(program.Data, basis, changed.Data))));
        }

        return string.Join("  ", cells);
    }

    private Outcome Best(Func<Outcome> run) => Timing.Best(run, repeats);

    private string Record(Problem problem, string solver, Outcome outcome) =>
        recorder.Add(problem, solver, outcome, cold.TimeLimit).Right
            ? $"{solver} {outcome.Seconds:F5} s, {outcome.Pivots}" : $"{solver} misses";

    private Highs HighsAt(ProgramData data, Basis basis, out Outcome outcome)
    {
        // Idle threads of HiGHS's would disturb Pipm, which runs in the same process.
        var highs = new Highs(threads: 1);
        highs.Set("solver", "simplex");
        highs.Set("time_limit", $"{cold.TimeLimit}");
        highs.Pass(data);
        highs.Pass(basis);
        outcome = highs.Solve();
        return highs;
    }

    private Outcome HotStart(ProgramData before, Basis basis, ProgramData after)
    {
        using Highs highs = HighsAt(before, basis, out _);
        highs.Edit(before, after);
        return highs.Solve();
    }
}
