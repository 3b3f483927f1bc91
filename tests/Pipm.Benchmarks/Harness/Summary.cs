using Pipm.Benchmarks.Contestants;

namespace Pipm.Benchmarks.Harness;

/// <summary>The figures of a run, for each set.</summary>
internal static class Summary
{
    // Below this, a ratio says more about fixed costs than about the method.
    private const double NotableSeconds = 0.1;

    private const int WorstShown = 5;

    public static void Print(Measurement[] rows)
    {
        Console.WriteLine("\nRatios are geometric means of Pipm's time over the other's, on the problems that the other gets right.");
        Console.WriteLine("A miss of Pipm's counts as the time limit. Iterations are geometric means over a solver's right answers.");
        foreach (IGrouping<string, Measurement> set in rows.GroupBy(row => row.Set))
            PrintGroup(set.Key, [.. set]);
        if (rows.Any(row => row.Set == "kennington") && rows.Any(row => row.Set == "large"))
            PrintGroup("kennington and large", [.. rows.Where(row => row.Set is "kennington" or "large")]);
    }

    private static void PrintGroup(string title, Measurement[] rows)
    {
        ILookup<string, Measurement> bySolver = rows.ToLookup(row => row.Solver);
        string[] ours = [.. bySolver.Select(solver => solver.Key).Where(Roster.IsPipm)];
        Console.WriteLine($"\n{title,-22}{"right",9}{"iterations",12}{"seconds",10}{string.Concat(ours.Select(name => $"{name + " / it",16}"))}");
        foreach (IGrouping<string, Measurement> solver in bySolver)
        {
            Measurement[] right = [.. solver.Where(row => row.Right)];
            double iterations = Timing.GeometricMean(right.Select(row => Math.Max(1.0, row.Outcome.Iterations)));
            string ratios = string.Concat(ours.Select(name => name == solver.Key ? $"{"",16}" : $"{Ratio(bySolver[name], right),16:F3}"));
            Console.WriteLine($"  {solver.Key,-20}{$"{right.Length}/{solver.Count()}",9}{iterations,12:F1}{solver.Sum(row => row.Outcome.Seconds),10:F2}{ratios}");
        }

        foreach (string name in ours.Where(name => bySolver[name].Any(row => !row.Right)))
            Console.WriteLine($"  {name} misses {string.Join(", ", bySolver[name].Where(row => !row.Right).Select(row => row.Name))}");
        PrintWorst(bySolver["pipm"], rows.Where(row => row.Right && !Roster.IsPipm(row.Solver)));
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
