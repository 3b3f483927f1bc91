using System.Globalization;

namespace Pipm.Benchmarks.Harness;

/// <summary>How an answer compares with the reference. The rule is the same for every solver.</summary>
internal enum Grade
{
    /// <summary>
    /// The solver itself gives the reference's status, without reservation, and an optimum has the reference's objective.
    /// </summary>
    Right,

    /// <summary>A miss: the objective is right, but the solver does not claim it.</summary>
    RightButForStatus,

    /// <summary>A miss that claims nothing.</summary>
    NoClaim,

    /// <summary>A miss that claims another status or objective.</summary>
    FalseClaim,
}

/// <summary>One solver on one problem: a row of the benchmark's CSV file.</summary>
internal sealed record Measurement(string Set, string Name, string Solver, Grade Grade, Outcome Outcome, double TimeLimit)
{
    public const string Header = "Set,Name,Solver,Grade,Status,Objective,Iterations,Pivots,Seconds,TimeLimit,PeakMegabytes";

    public bool Right => Grade == Grade.Right;

    /// <summary>The time, where a miss counts as the time limit.</summary>
    public double Charged => Right ? Outcome.Seconds : TimeLimit;

    public static string DefaultPath(string mode) => Path.Combine(Problem.Root, "artifacts", "benchmark", $"{mode}.csv");

    /// <summary>The rows of several files; a later row replaces an earlier one of the same problem and solver.</summary>
    public static Measurement[] Read(IEnumerable<string> paths) =>
    [
        .. paths.SelectMany(path => Csv.Read(path).Select(row => Parse(row, path)))
            .GroupBy(row => (row.Set, row.Name, row.Solver), (_, rows) => rows.Last()),
    ];

    public string ToLine() =>
        $"{Set},{Name},{Solver},{Grade},{Outcome.Status},{Outcome.Objective:R},{Outcome.Iterations},{Outcome.Pivots},"
        + $"{Outcome.Seconds:G6},{TimeLimit},{Outcome.PeakMegabytes:F1}";

    private static Measurement Parse(Dictionary<string, string> row, string path)
    {
        try
        {
            var outcome = new Outcome(row["Status"], Number("Seconds"), Number("Objective"), (int)Number("Iterations"))
            {
                Pivots = (int)Number("Pivots"),
                PeakMegabytes = Number("PeakMegabytes"),
            };
            return new Measurement(row["Set"], row["Name"], row["Solver"], Enum.Parse<Grade>(row["Grade"]), outcome, Number("TimeLimit"));
        }
        catch (Exception error) when (error is KeyNotFoundException or FormatException or ArgumentException)
        {
            throw new BenchmarkException($"{path} has a row that does not fit the header {Header}.");
        }

        double Number(string column) => double.Parse(row[column], CultureInfo.InvariantCulture);
    }
}
