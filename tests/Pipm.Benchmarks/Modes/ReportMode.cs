using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Modes;

/// <summary>The summary and the performance profile of earlier runs, from their CSV files.</summary>
internal static class ReportMode
{
    public static void Run(Options options)
    {
        options.Allow("csv", "svg", "sets", "solvers");
        string[] paths = options.List("csv", Measurement.DefaultPath);
        Measurement[] rows = [.. Measurement.Read(paths)
            .Where(row => options.List("sets", row.Set).Contains(row.Set) && options.List("solvers", row.Solver).Contains(row.Solver))];
        Summary.Print(rows);
        PerformanceProfile.Write(rows, options.Text("svg", Path.ChangeExtension(paths[0], "svg")));
    }
}
