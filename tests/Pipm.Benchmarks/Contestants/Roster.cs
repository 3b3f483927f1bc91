using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Contestants;

/// <summary>The contestants by name.</summary>
internal static class Roster
{
    public static bool IsPipm(string name) => name.StartsWith("pipm", StringComparison.Ordinal);

    /// <summary>Whether a solver takes the problem. ECOS is a peer for cones only, and the others have none.</summary>
    public static bool Takes(string name, Problem problem) => IsPipm(name) || problem.HasCones == (name == "ecos");

    /// <summary>Whether the contestant's library is found; says so when it is not.</summary>
    public static bool IsPresent(string name)
    {
        string? variable = name switch
        {
            "pipm" or "pipm-cgqr" => null,
            "ipx" or "hipo" or "highs-read" => PeerLibrary.Highs,
            "clp" => PeerLibrary.Clp,
            "ecos" => PeerLibrary.Ecos,
            "openblas" => PeerLibrary.OpenBlas,
            _ => throw new BenchmarkException($"There is no solver '{name}'."),
        };
        if (variable is null || PeerLibrary.Find(variable) != 0)
            return true;
        Console.WriteLine($"{name} is left out: set {variable} to its shared library.");
        return false;
    }

    public static IContestant Create(string name, int threads)
    {
        PeerLibrary.Register();
        return name switch
        {
            "pipm" => new PipmSolver(new SolveOptions { ThreadCount = threads }),
            "pipm-cgqr" => new PipmSolver(new SolveOptions { ThreadCount = threads, Algorithm = Algorithm.Cg | Algorithm.Qr }),
            "ipx" or "hipo" => new HighsSolver(name, threads),
            "clp" => new ClpSolver(),
            "ecos" => new EcosSolver(),
            "pipm-read" => new FileReader(path => Timing.Seconds(() => ModelFile.Read(path))),
            "highs-read" => new FileReader(HighsSolver.TimeReading),
            "pipm-dense" => DenseFactorizer.OfPipm(threads),
            "openblas" => DenseFactorizer.OfOpenBlas(),
            _ => throw new BenchmarkException($"There is no solver '{name}'."),
        };
    }
}
