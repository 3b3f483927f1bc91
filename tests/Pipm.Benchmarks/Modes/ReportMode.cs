using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Modes;

/// <summary>The summaries and the performance profile of earlier runs, from their CSV files.</summary>
internal static class ReportMode
{
    public static void Run(Options options)
    {
        options.Allow("csv", "svg", "sets", "solvers");
        string[] paths = options.List("csv", Measurement.DefaultPath("peers"));
        Measurement[] rows = [.. Measurement.Read(paths)
            .Where(row => options.List("sets", row.Set).Intersect([row.Set, row.Set.Split('/')[0]]).Any())
            .Where(row => options.List("solvers", row.Solver).Contains(row.Solver))];
        PrintAny(row => !WarmMode.Measured(row) && !MemoryMode.Measured(row), Summary.Print);
        PrintAny(WarmMode.Measured, WarmMode.Print);
        PrintAny(MemoryMode.Measured, MemoryMode.Print);
        PrintAny(row => !row.Set.Contains('/'),
            plain => PerformanceProfile.Write(plain, options.Text("svg", Path.ChangeExtension(paths[0], "svg"))));

        void PrintAny(Func<Measurement, bool> belongs, Action<Measurement[]> print)
        {
            if (rows.Any(belongs))
                print([.. rows.Where(belongs)]);
        }
    }
}
