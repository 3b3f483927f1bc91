using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Modes;

/// <summary>Pipm and its peers on programs with whole numbers, all with one gap and one time limit.</summary>
internal static class IntegerMode
{
    /// <summary>Added to each time before the mean, so that a few milliseconds decide nothing.</summary>
    private const double Shift = 0.01;

    /// <summary>A solver that has not ended this long after its limit is stopped.</summary>
    private const double GraceSeconds = 20;

    public static void Run(Options options)
    {
        options.Allow(["sets", "problems", "exclude", "solvers", "time-limit", "threads", "repeats", "start", .. Recorder.OptionNames]);
        Problem[] problems = Problem.SelectInteger(options);
        int threads = (int)Math.Ceiling(options.Number("threads", Environment.ProcessorCount));
        double limit = options.Number("time-limit", 60);
        bool isWarm = options.Text("start", "warm") == "warm";
        (string, string) limitVariable = (IntegerRules.LimitVariable, $"{limit}");
        (string Name, Worker Worker)[] entrants =
        [
            .. options.List("solvers", "pipm-whole", "highs", "scip", "cbc").Where(Roster.IsPresent).Select(name =>
                (name, new Worker(name, threads, isWarm, limitVariable) { Repeats = Timing.RepeatsOf(options) })),
        ];
        Console.WriteLine(
            $"{threads} threads, a gap of {IntegerRules.Gap}, a limit of {limit} s. {Timing.Rule(Timing.RepeatsOf(options))}");
        Console.WriteLine($"{JitWarmUp.Note}\n\n{"",-24}{string.Concat(entrants.Select(entrant => $"{entrant.Name,14}"))}");
        using var recorder = new Recorder(options);
        try
        {
            foreach (Problem problem in recorder.InTime(problems))
                Console.WriteLine(
                    $"{problem.Name,-24}{string.Concat(entrants.Select(entrant => $"{Measure(entrant, problem, limit, recorder),14}"))}");
        }
        finally
        {
            Array.ForEach(entrants, entrant => entrant.Worker.Dispose());
        }

        foreach (IGrouping<string, Measurement> set in recorder.Rows.GroupBy(row => row.Set))
            PrintSet(set);
        if (!isWarm)
            PrintMemory(recorder.Rows);
    }

    private static string Measure((string Name, Worker Worker) entrant, Problem problem, double limit, Recorder recorder)
    {
        if (!Roster.Takes(entrant.Name, problem) || recorder.Has(problem, entrant.Name))
            return "";
        Outcome outcome = entrant.Worker.Run(problem.Path, limit + GraceSeconds);
        if (double.IsFinite(outcome.PeakMegabytes))
            entrant.Worker.Dispose();
        if (outcome.Seconds > limit && outcome.Status == "Optimal")
            outcome = outcome with { Status = "TimeLimit" };

        double sense = double.IsNaN(outcome.Bound) || IntegerRules.Read(problem.Path).Sense == "Minimize" ? 1 : -1;
        if (sense * (outcome.Bound - problem.Objective) > problem.Tolerance * (1 + Math.Abs(problem.Objective)))
            outcome = outcome with { Status = Problem.FalseBound };
        Measurement row = recorder.Add(problem, entrant.Name, outcome, limit);
        return row.Right ? $"{outcome.Seconds:F3}" : row.Grade == Grade.FalseClaim ? "FALSE" : $"({Distance(row):P2})";
    }

    private static void PrintSet(IGrouping<string, Measurement> set)
    {
        Console.WriteLine($"\n{set.Key,-16}{"right",8}{"false",6}{"plans",6}{"distance",10}{"mean s",9}{"first over it",15}");
        ILookup<string, Measurement> bySolver = set.ToLookup(row => row.Solver);
        foreach (IGrouping<string, Measurement> rows in bySolver)
        {
            double ratio = Timing.GeometricMean(
                bySolver.First()
                    .Join(rows, row => row.Name, row => row.Name, (ours, theirs) => (ours.Charged + Shift) / (theirs.Charged + Shift)));
            Console.WriteLine(
                $"  {rows.Key,-14}{$"{rows.Count(row => row.Right)}/{rows.Count()}",8}{rows.Count(row => row.Grade == Grade.FalseClaim),6}"
                + $"{rows.Count(row => double.IsFinite(row.Outcome.Objective)),6}{rows.Average(Distance),10:F4}"
                + $"{Timing.GeometricMean(rows.Select(row => row.Charged + Shift)),9:F3}{ratio,15:F3}");
        }
    }

    private static void PrintMemory(Measurement[] rows)
    {
        Console.WriteLine("\nPeak MB of a new process that reads by Pipm's reader and solves, less its idle size.");
        foreach (IGrouping<string, Measurement> problem in rows.GroupBy(row => row.Name))
            Console.WriteLine($"{problem.Key,-24}{string.Concat(problem.Select(row => $"{row.Outcome.PeakMegabytes,14:F0}"))}");
    }

    /// <summary>From the optimum, over the larger of the two objectives; 1 without a plan, and at most that.</summary>
    private static double Distance(Measurement row)
    {
        double optimum = Problem.Integer.First(problem => problem.Name == row.Name).Objective, found = row.Outcome.Objective;
        return row.Right || found == optimum ? 0
            : double.IsFinite(found) ? Math.Min(Math.Abs(found - optimum) / Math.Max(Math.Abs(found), Math.Abs(optimum)), 1)
            : 1;
    }
}
