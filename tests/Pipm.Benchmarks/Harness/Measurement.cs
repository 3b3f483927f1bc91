using System.Globalization;

namespace Pipm.Benchmarks.Harness;

/// <summary>One solver on one problem: a row of the benchmark's CSV file.</summary>
internal sealed record Measurement(string Set, string Name, string Solver, bool Right, Outcome Outcome, double TimeLimit)
{
    public const string Header = "Set,Name,Solver,Right,Status,Objective,Iterations,Seconds,TimeLimit";

    public static string DefaultPath => Path.Combine(Problem.Root, "artifacts", "benchmark", "peers.csv");

    /// <summary>The time, where a miss counts as the time limit.</summary>
    public double Charged => Right ? Outcome.Seconds : TimeLimit;

    /// <summary>The rows of several files; a later row replaces an earlier one of the same problem and solver.</summary>
    public static Measurement[] Read(IEnumerable<string> paths) =>
        [.. paths.SelectMany(path => Csv.Read(path).Select(row => Parse(row, path))).GroupBy(row => (row.Set, row.Name, row.Solver), (_, rows) => rows.Last())];

    public string ToLine() => $"{Set},{Name},{Solver},{Right},{Outcome.Status},{Outcome.Objective:R},{Outcome.Iterations},{Outcome.Seconds:G6},{TimeLimit}";

    private static Measurement Parse(Dictionary<string, string> row, string path)
    {
        try
        {
            var outcome = new Outcome(row["Status"], Number("Seconds"), Number("Objective"), (int)Number("Iterations"));
            return new Measurement(row["Set"], row["Name"], row["Solver"], bool.Parse(row["Right"]), outcome, Number("TimeLimit"));
        }
        catch (Exception error) when (error is KeyNotFoundException or FormatException)
        {
            throw new BenchmarkException($"{path} has a row that does not fit the header {Header}.");
        }

        double Number(string column) => double.Parse(row[column], CultureInfo.InvariantCulture);
    }
}
