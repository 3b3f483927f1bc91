using System.Diagnostics;

namespace Pipm.Benchmarks.Harness;

/// <summary>Writes each measurement to a CSV file as it comes, so that a run that is cut short loses nothing.</summary>
internal sealed class Recorder : IDisposable
{
    public static readonly string[] OptionNames = ["csv", "resume", "minutes"];

    private readonly StreamWriter _csv;
    private readonly HashSet<(string Set, string Name, string Solver)> _done;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly double _minutes;

    public Recorder(Options options)
    {
        FilePath = Path.GetFullPath(options.Text("csv", Measurement.DefaultPath(options.Mode)));
        _minutes = options.Number("minutes", double.PositiveInfinity);
        Directory.CreateDirectory(Path.GetDirectoryName(FilePath)!);
        bool resumes = options.Has("resume") && File.Exists(FilePath);
        _done = resumes ? [.. Rows.Select(row => (row.Set, row.Name, row.Solver))] : [];
        _csv = new StreamWriter(FilePath, append: resumes) { AutoFlush = true };
        if (!resumes)
            _csv.WriteLine(Measurement.Header);
    }

    public string FilePath { get; }

    public Measurement[] Rows => Measurement.Read([FilePath]);

    /// <summary>The problems, until the option <c>minutes</c> says to start no more.</summary>
    public IEnumerable<Problem> InTime(Problem[] problems)
    {
        foreach ((int done, Problem problem) in problems.Index())
        {
            if (_clock.Elapsed.TotalMinutes > _minutes)
            {
                Console.WriteLine($"Time is up with {problems.Length - done} of {problems.Length} problems left; --resume goes on.");
                yield break;
            }

            yield return problem;
        }
    }

    public bool Has(Problem problem, string solver) => _done.Contains((problem.Set, problem.Name, solver));

    public Measurement Add(Problem problem, string solver, Outcome outcome, double timeLimit)
    {
        var row = new Measurement(problem.Set, problem.Name, solver, problem.GradeOf(outcome), outcome, timeLimit);
        _csv.WriteLine(row.ToLine());
        return row;
    }

    public void Dispose() => _csv.Dispose();
}
