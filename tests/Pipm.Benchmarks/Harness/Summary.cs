using Pipm.Benchmarks.Contestants;

namespace Pipm.Benchmarks.Harness;

/// <summary>The figures of a run, for each set.</summary>
internal static class Summary
{
    // Below this, a ratio says more about fixed costs than about the method.
    private const double NotableSeconds = 0.1;

    private const int WorstShown = 5;

    private const string Legend = """

        An answer is right when the solver itself claims the reference's status, with the reference's objective. 'status' counts the
        misses that have the right objective, and 'false' those that claim something else. Iterations and pivots are geometric means
        over right answers. A ratio is the geometric mean of the column's time over the row's: first on all problems, with a miss
        counted as that solver's time limit; then, in brackets, on those that the row's solver gets right.
        """;

    public static void Print(Measurement[] rows)
    {
        Console.WriteLine(Legend);
        foreach (IGrouping<string, Measurement> set in rows.GroupBy(row => row.Set))
            PrintGroup(set.Key, [.. set]);
        if (rows.Any(row => row.Set == "kennington") && rows.Any(row => row.Set == "large"))
            PrintGroup("kennington and large", [.. rows.Where(row => row.Set is "kennington" or "large")]);
    }

    private static void PrintGroup(string title, Measurement[] rows)
    {
        ILookup<string, Measurement> bySolver = rows.ToLookup(row => row.Solver);
        string[] ours = [.. bySolver.Select(solver => solver.Key).Where(Roster.IsPipm)];
        Console.WriteLine($"\n{title,-24}{"right",8}{"status",7}{"false",6}{"limit",6}"
            + $"{"iterations",11}{"most",5}{"pivots",8}{"no pivot",9}{"seconds",9}"
            + string.Concat(ours.Select(name => $"{name,17}")));
        foreach (IGrouping<string, Measurement> solver in bySolver)
        {
            Measurement[] right = [.. solver.Where(row => row.Right)];
            IEnumerable<string> ratios = ours.Select(name =>
                name == solver.Key ? "" : $"{Ratio(bySolver[name], solver):F3} ({Ratio(bySolver[name], right):F3})");
            string score = $"{right.Length}/{solver.Count()}";
            Console.WriteLine($"  {solver.Key,-22}{score,8}{Counts([.. solver])}{string.Concat(ratios.Select(text => $"{text,17}"))}");
        }

        foreach (string name in ours.Where(name => bySolver[name].Any(row => !row.Right)))
            Console.WriteLine($"  {name} misses {string.Join(", ", Misses(bySolver[name]))}");
        PrintWorst(bySolver["pipm"], rows.Where(row => row.Right && Roster.IsInteriorPeer(row.Solver)));
    }

    private static IEnumerable<string> Misses(IEnumerable<Measurement> rows) =>
        rows.Where(row => !row.Right).Select(row => $"{row.Name} ({row.Outcome.Status})");

    private static string Counts(Measurement[] rows)
    {
        Outcome[] right = [.. rows.Where(row => row.Right).Select(row => row.Outcome)];
        double Mean(Func<Outcome, int> count) =>
            right.Any(outcome => count(outcome) > 0) ? Timing.GeometricMean(right.Select(o => Math.Max(1.0, count(o)))) : 0;
        return $"{rows.Count(row => row.Grade == Grade.RightButForStatus),7}{rows.Count(row => row.Grade == Grade.FalseClaim),6}"
            + $"{rows.Max(row => row.TimeLimit),6}{Mean(outcome => outcome.Iterations),11:F1}{rows.Max(row => row.Outcome.Iterations),5}"
            + $"{Mean(outcome => outcome.Pivots),8:F1}{right.Count(outcome => outcome.Pivots == 0),9}"
            + $"{rows.Sum(row => row.Outcome.Seconds),9:F2}";
    }

    private static double Ratio(IEnumerable<Measurement> ours, IEnumerable<Measurement> theirs) =>
        Timing.GeometricMean(ours.Join(theirs, Key, Key, (our, their) => our.Charged / their.Charged));

    private static void PrintWorst(IEnumerable<Measurement> ours, IEnumerable<Measurement> peers)
    {
        string[] worst = [.. ours.Where(our => our.Charged > NotableSeconds)
            .GroupJoin(peers, Key, Key, (our, theirs) => (Our: our, Best: theirs.MinBy(row => row.Charged)))
            .Where(pair => pair.Best is not null)
            .Select(pair => (pair.Our.Name, pair.Best!.Solver, Ratio: pair.Our.Charged / pair.Best.Charged))
            .OrderByDescending(item => item.Ratio).Take(WorstShown)
            .Select(item => $"{item.Name} {item.Ratio:F2} ({item.Solver})")];
        if (worst.Length > 0)
            Console.WriteLine($"  worst against the best peer, where pipm takes over {NotableSeconds} s: {string.Join(", ", worst)}");
    }

    private static (string, string) Key(Measurement row) => (row.Set, row.Name);
}
