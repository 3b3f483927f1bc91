using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Contestants;

/// <summary>The contestants by name.</summary>
internal static class Roster
{
    private const Kinds Any = Kinds.Linear | Kinds.Cones | Kinds.Quadratic;

    private static readonly Entry[] Entries =
    [
        new("pipm", "Pipm's default", Any, threads => new PipmSolver(new SolveOptions { ThreadCount = threads })),
        new("pipm-1", "the default on one thread", Any, _ => new PipmSolver(new SolveOptions { ThreadCount = 1 })),
        new("pipm-cgqr", "-Cg -Qr", Any,
            threads => new PipmSolver(new SolveOptions { ThreadCount = threads, Algorithm = Algorithm.Cg | Algorithm.Qr })),
        new("pipm-vertex", "-Vertex", Kinds.Linear, threads => new PipmSolver(new SolveOptions { ThreadCount = threads, Vertex = true })),
        new("earlier", "the default of another build of Pipm", Any, threads => new EarlierBuild(threads), EarlierBuild.Variable),
        new("earlier-cgqr", "-Cg -Qr of that build", Any,
            threads => new EarlierBuild(threads, Algorithm.Cg | Algorithm.Qr), EarlierBuild.Variable),
        new("ipx", "HiGHS's IPX; one thread", Kinds.Linear, threads => new HighsSolver("ipx", vertex: false, threads), PeerLibrary.Highs),
        new("ipx-vertex", "IPX with crossover; one thread", Kinds.Linear,
            threads => new HighsSolver("ipx", vertex: true, threads), PeerLibrary.Highs),
        new("simplex", "HiGHS's simplex; one thread", Kinds.Linear,
            threads => new HighsSolver("simplex", vertex: true, threads), PeerLibrary.Highs),
        new("hipo", "HiGHS's HiPO", Kinds.Linear | Kinds.Quadratic,
            threads => new HighsSolver("hipo", vertex: false, threads), PeerLibrary.Highs),
        new("hipo-vertex", "HiPO with crossover", Kinds.Linear,
            threads => new HighsSolver("hipo", vertex: true, threads), PeerLibrary.Highs),
        new("clp", "Clp's barrier; one thread", Kinds.Linear, _ => new ClpSolver(), PeerLibrary.Clp),
        new("ecos", "ECOS; one thread", Kinds.Cones, _ => new EcosSolver(), PeerLibrary.Ecos),
        new("clarabel", "Clarabel; one thread unless it chooses its parallel factorization", Kinds.Cones | Kinds.Quadratic,
            threads => new ClarabelSolver(threads), ClarabelSolver.Variable),
        new("pipm-whole", "Pipm's search, in the mode 'integer'", Any, threads => new PipmSearch(threads)),
        new("pipm-whole-1", "the same on one thread", Any, _ => new PipmSearch(1)),
        new("highs", "HiGHS's search", Kinds.Linear, threads => new HighsSearch(threads), PeerLibrary.Highs),
        new("scip", "SCIP; one thread", Any, _ => CommandLineSearch.Scip(), CommandLineSearch.ScipVariable),
        new("cbc", "Cbc", Kinds.Linear, CommandLineSearch.Cbc, CommandLineSearch.CbcVariable),
        new("pipm-read", "Pipm's reader", Kinds.None, _ => new FileReader(path => Timing.Seconds(() => ModelFile.Read(path)))),
        new("highs-read", "HiGHS's reader", Kinds.None, _ => new FileReader(HighsSolver.TimeReading), PeerLibrary.Highs),
        new("pipm-dense", "Pipm's dense factorization", Kinds.None, DenseFactorizer.OfPipm),
        new("openblas", "OpenBLAS's Cholesky", Kinds.None, _ => DenseFactorizer.OfOpenBlas(), PeerLibrary.OpenBlas),
    ];

    public static IEnumerable<string> Solvers => Entries.Where(entry => entry.Kinds != Kinds.None).Select(entry => entry.Name);

    public static bool IsPipm(string name) => name.StartsWith("pipm", StringComparison.Ordinal);

    /// <summary>Whether it is another project's solver that, like Pipm's default, stops without a vertex.</summary>
    public static bool IsInteriorPeer(string name) => name is "ipx" or "hipo" or "clp" or "ecos" or "clarabel";

    public static string Describe(string name) => $"{name,-14}{Find(name).Description}";

    public static bool Takes(string name, Problem problem) => Find(name).Kinds.HasFlag(problem.Kind);

    /// <summary>Whether what the contestant needs is found; says so when it is not.</summary>
    public static bool IsPresent(string name)
    {
        string? variable = Find(name).Variable;
        bool isPresent = variable switch
        {
            null => true,
            EarlierBuild.Variable or ClarabelSolver.Variable or CommandLineSearch.ScipVariable or CommandLineSearch.CbcVariable =>
                File.Exists(Environment.GetEnvironmentVariable(variable)),
            _ => PeerLibrary.Find(variable) != 0,
        };
        if (!isPresent)
            Console.WriteLine($"{name} is left out: set {variable} to its path.");
        return isPresent;
    }

    public static IContestant Create(string name, int threads)
    {
        PeerLibrary.Register();
        return Find(name).Create(threads);
    }

    private static Entry Find(string name) =>
        Array.Find(Entries, entry => entry.Name == name) ?? throw new BenchmarkException($"There is no solver '{name}'.");

    /// <param name="Variable">The environment variable that says where it is.</param>
    private sealed record Entry(string Name, string Description, Kinds Kinds, Func<int, IContestant> Create, string? Variable = null);
}
