using System.Globalization;

namespace Pipm.Benchmarks.Harness;

/// <summary>A model file and its row of the reference table.</summary>
internal sealed record Problem(string Set, string Name, string Path, string Status, double Objective, double Tolerance)
{
    /// <summary>The status given to a search whose bound excludes the optimum.</summary>
    public const string FalseBound = "FalseBound";

    // Files this small take milliseconds, so that once-a-solve methods are called often enough to be optimised.
    private const long SmallFileBytes = 12_000;

    /// <summary>The root of the checkout that this program was built in.</summary>
    public static string Root
    {
        get
        {
            DirectoryInfo? folder = new(AppContext.BaseDirectory);
            while (folder is not null && !File.Exists(System.IO.Path.Combine(folder.FullName, "Pipm.sln")))
                folder = folder.Parent;
            return folder?.FullName ?? throw new BenchmarkException("The benchmark must run from a checkout of Pipm.");
        }
    }

    public Kinds Kind =>
        Path.Contains(".cbf", StringComparison.Ordinal) ? Kinds.Cones
            : Path.Contains(".qps", StringComparison.Ordinal) ? Kinds.Quadratic : Kinds.Linear;

    /// <summary>The problems with whole numbers.</summary>
    public static IEnumerable<Problem> Integer => Read("integer-reference.csv", "integer");

    public static IEnumerable<Problem> All() => Read("reference.csv", "");

    private static IEnumerable<Problem> Read(string table, string folder)
    {
        string data = Environment.GetEnvironmentVariable("PIPM_DATA") is { Length: > 0 } given
            ? given
            : System.IO.Path.Combine(Root, "../shared/data");
        return Csv.Read(System.IO.Path.Combine(Root, "tests/data", table)).Select(row => new Problem(
            row["Set"], row["Name"], System.IO.Path.GetFullPath(System.IO.Path.Combine(data, folder, row["Set"], row["File"])),
            row["Status"], Number(row["Objective"]), Number(row["Tolerance"])));
    }

    /// <summary>The problems that the options <c>sets</c>, <c>problems</c> and <c>exclude</c> name; by default Netlib.</summary>
    public static Problem[] Select(Options options) => Select(options, ["netlib"]);

    public static Problem[] Select(Options options, string[] defaultSets)
    {
        string[] names = options.List("problems");
        return Select([.. All()], options.List("sets", names.Length > 0 ? [] : defaultSets), names, options.List("exclude"));
    }

    public static Problem[] Named(params string[] names) => Select([.. All()], [], names, []);

    /// <summary>The same among those with whole numbers; by default the classic ones.</summary>
    public static Problem[] SelectInteger(Options options) => Select(
        [.. Integer],
        options.Has("problems") ? options.List("sets") : options.List("sets", "classic"),
        options.List("problems"),
        options.List("exclude"));

    public static string[] SmallIntegerFiles() =>
        [.. Integer.Where(p => p.Set != "traps" && new FileInfo(p.Path) is { Exists: true, Length: < SmallFileBytes / 3 })
            .Select(p => p.Path)];

    /// <summary>The paths of the small Netlib files, for warming up.</summary>
    public static string[] SmallFiles() =>
        [.. All().Where(p => p.Set == "netlib" && new FileInfo(p.Path) is { Exists: true, Length: < SmallFileBytes }).Select(p => p.Path)];

    /// <summary>The same problem in a set of its own, for a measurement other than the plain solve.</summary>
    public Problem Variant(string kind) => this with { Set = $"{Set}/{kind}" };

    public bool IsAnsweredBy(Outcome outcome) => GradeOf(outcome) == Grade.Right;

    public Grade GradeOf(Outcome outcome)
    {
        bool hasObjective = Status == "Optimal" && Math.Abs(outcome.Objective - Objective) <= Tolerance * (1 + Math.Abs(Objective));
        if (outcome.Status == Status && (Status != "Optimal" || hasObjective))
            return Grade.Right;
        if (outcome.Status is "Optimal" or "Infeasible" or "Unbounded" or FalseBound)
            return Grade.FalseClaim;
        return hasObjective ? Grade.RightButForStatus : Grade.NoClaim;
    }

    private static Problem[] Select(Problem[] all, string[] sets, string[] names, string[] excluded)
    {
        if (sets.Except(all.Select(p => p.Set)).Concat(names.Concat(excluded).Except(all.Select(p => p.Name)))
            .FirstOrDefault() is { } unknown)
            throw new BenchmarkException($"The reference table has no '{unknown}'.");

        // The set of format samples repeats names of the other sets, so it must be asked for.
        Problem[] chosen = [.. all.Where(p => (sets.Length == 0 ? p.Set != "formats" : sets.Contains(p.Set))
            && (names.Length == 0 || names.Contains(p.Name)) && !excluded.Contains(p.Name) && p.Status != "Refused")];
        if (chosen.FirstOrDefault(p => !File.Exists(p.Path)) is { } missing)
            throw new BenchmarkException($"{missing.Path} is missing. Set PIPM_DATA to the folder that holds the test sets.");
        return chosen.Length > 0 ? chosen : throw new BenchmarkException("The options select no problem.");
    }

    private static double Number(string text) => text.Length == 0 ? double.NaN : double.Parse(text, CultureInfo.InvariantCulture);
}
