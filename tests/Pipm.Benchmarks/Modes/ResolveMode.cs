using System.Diagnostics;
using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;
using Pipm.Model;
using Pipm.Simplex;

namespace Pipm.Benchmarks.Modes;

/// <summary>
/// Solving a relaxation again after one bound changes, beside HiGHS. Each fractional column in turn is rounded down or up, and then
/// given its bounds back. Both solvers get the same changes, and must agree after each.
/// </summary>
internal static class ResolveMode
{
    private const int MostColumns = 30, Rounds = 3;

    public static void Run(Options options)
    {
        options.Allow("sets", "problems", "exclude");
        PeerLibrary.Register();
        if (!Roster.IsPresent("highs"))
            return;
        Console.WriteLine($"Microseconds for each re-solve, the best of {Rounds} rounds.\n");
        Console.WriteLine($"{"problem",-16}{"changes",8}{"pipm",10}{"highs",10}{"ratio",8}{"allocating",12}");
        List<(double Ratio, int Changes, int Allocating)> rows = [];
        foreach (Problem problem in Problem.SelectInteger(options))
        {
            ProgramData whole = IntegerRules.Read(problem.Path).Data, relaxed = whole.Relaxation();
            Change[] changes = ChangesOf(whole);
            if (changes.Length == 0)
                continue;
            (double Seconds, double[] Objectives, int Allocating)[] ours =
                [.. Enumerable.Range(0, Rounds).Select(_ => TimePipm(relaxed, changes))];
            (double Seconds, double[] Objectives)[] theirs = [.. Enumerable.Range(0, Rounds).Select(_ => TimeHighs(relaxed, changes))];
            if (!ours[0].Objectives.Zip(theirs[0].Objectives).All(pair => Agree(pair.First, pair.Second)))
                throw new BenchmarkException($"The solvers disagree on {problem.Name}.");
            double our = ours.Min(run => run.Seconds) / changes.Length, their = theirs.Min(run => run.Seconds) / changes.Length;
            rows.Add((our / their, changes.Length, ours[^1].Allocating));
            Console.WriteLine(
                $"{problem.Name,-16}{changes.Length,8}{1e6 * our,10:F1}{1e6 * their,10:F1}{our / their,8:F2}{ours[^1].Allocating,12}");
        }

        Console.WriteLine($"\nGeometric mean of the ratios {Timing.GeometricMean(rows.Select(row => row.Ratio)):F3}, "
            + $"the largest {rows.Max(row => row.Ratio):F2}. "
            + $"{rows.Sum(row => row.Allocating)} of {rows.Sum(row => row.Changes)} re-solves allocated.");
    }

    private static bool Agree(double first, double second) =>
        first.Equals(second) || Math.Abs(first - second) <= 1e-6 * (1 + Math.Abs(first));

    private static Change[] ChangesOf(ProgramData whole)
    {
        double[] x = SimplexSolver.Solve(whole.Relaxation(), null, new SimplexControl()).Solution.X;
        IEnumerable<int> fractional =
            Enumerable.Range(0, x.Length).Where(j => whole.IsInteger(j) && Math.Abs(x[j] - Math.Round(x[j])) > 1e-4);
        return
        [
            .. from j in fractional.Take(MostColumns)
               let own = new Change(j, whole.ColumnLower[j], whole.ColumnUpper[j])
               from change in new[] { own with { Upper = Math.Floor(x[j]) }, own, own with { Lower = Math.Ceiling(x[j]) }, own }
               select change,
        ];
    }

    private static (double, double[], int) TimePipm(ProgramData relaxed, Change[] changes)
    {
        var simplex = new SimplexSolver(relaxed, new SimplexControl());
        simplex.Solve();
        var objectives = new double[changes.Length];
        (double seconds, int allocating) = (0, 0);
        for (int k = 0; k < changes.Length; k++)
        {
            (long bytes, long start) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
            simplex.SetBounds(changes[k].Column, changes[k].Lower, changes[k].Upper);
            SimplexEnd end = simplex.Solve();
            bool isOptimal = end == SimplexEnd.Optimal || (end == SimplexEnd.Undecided && simplex.Finish().Status == Status.Optimal);
            simplex.MakeCurrent();
            objectives[k] = isOptimal ? simplex.Objective : double.NaN;
            seconds += Stopwatch.GetElapsedTime(start).TotalSeconds;
            allocating += GC.GetAllocatedBytesForCurrentThread() > bytes ? 1 : 0;
        }

        return (seconds, objectives, allocating);
    }

    private static (double, double[]) TimeHighs(ProgramData relaxed, Change[] changes)
    {
        using var highs = new Highs(threads: 1);
        highs.Set("solver", "simplex");
        highs.Pass(relaxed);
        highs.Solve();
        Outcome[] outcomes = Array.ConvertAll(changes, change => highs.SolveWithBounds(change.Column, change.Lower, change.Upper));
        return (outcomes.Sum(outcome => outcome.Seconds),
            Array.ConvertAll(outcomes, outcome => outcome.Status == "Optimal" ? outcome.Objective : double.NaN));
    }

    private readonly record struct Change(int Column, double Lower, double Upper);
}
