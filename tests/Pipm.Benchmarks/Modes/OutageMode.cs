using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Models;
using Pipm.Model;
using Pipm.Search;
using Pipm.Solving;

namespace Pipm.Benchmarks.Modes;

/// <summary>How soon a search from the old plan has a good new one after an <see cref="Outage"/>, beside a search from nothing.</summary>
internal static class OutageMode
{
    /// <summary>A plan is good within this share of the cold search's.</summary>
    private const double GoodShare = 0.01;

    public static void Run(Options options)
    {
        options.Allow(["sets", "problems", "exclude", "time-limit", "outages", "least-seconds"]);
        var cold = new SolveOptions { TimeLimit = options.Number("time-limit", 60) };
        double least = options.Number("least-seconds", 1);
        new PipmSearch(Environment.ProcessorCount).WarmUp();
        Console.WriteLine($"Seconds to a plan within {GoodShare:P0}, where the cold search takes over {least} s. {JitWarmUp.Note}");
        List<double> shares = [];
        foreach (Problem problem in Problem.SelectInteger(options))
        {
            Result old = Solver.Solve(IntegerRules.Read(problem.Path), cold);
            for (int seed = 0; seed < options.Number("outages", 3) && Outage.Draw(old, new Random(seed)) is { } changed; seed++)
            {
                Outcome whole = PipmSolver.Time(changed, cold, out _);
                if (whole.Seconds <= least || double.IsNaN(whole.Objective))
                    continue;
                double warm = SecondsToGoodPlan(changed, cold with { WarmStart = old }, whole.Objective);
                shares.Add(warm / whole.Seconds);
                Console.WriteLine($"{problem.Name,-20}{whole.Status,-10} cold {whole.Seconds,7:F3}  warm {warm,7:F3}  {shares[^1]:F3}");
            }
        }

        Console.WriteLine(
            $"Warm over cold on {shares.Count}: mean {Timing.GeometricMean(shares):F3}, most {shares.DefaultIfEmpty().Max():F3}");
    }

    /// <summary>The time limit when there is none.</summary>
    private static double SecondsToGoodPlan(LinearProgram program, SolveOptions options, double best)
    {
        double sense = program.Data.Maximize ? -1 : 1, seconds = options.TimeLimit;
        using var found = new CancellationTokenSource();
        void Hear(SearchProgress progress)
        {
            if (found.IsCancellationRequested || !(sense * (progress.Objective - best) <= GoodShare * Math.Abs(best)))
                return;
            seconds = progress.Seconds;
            found.Cancel();
        }

        try
        {
            IntegerSolver.Solve(program, options, new SolveListeners { Search = Hear }, found.Token);
        }
        catch (OperationCanceledException)
        {
            // The rest of the search is not measured.
        }

        return seconds;
    }
}
