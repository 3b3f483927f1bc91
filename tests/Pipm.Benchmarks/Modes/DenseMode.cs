using System.Runtime.Intrinsics;
using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Modes;

/// <summary>The rate of Pipm's dense factorization beside OpenBLAS's Cholesky, on one thread and on two.</summary>
internal static class DenseMode
{
    private const double TimeLimit = 120;

    // A factorization of the default order is too long for the usual repeats, yet short enough to be disturbed.
    private const int Requests = 3;

    public static void Run(Options options)
    {
        options.Allow("order");
        int order = (int)Math.Ceiling(options.Number("order", 4000));
        bool hasOpenBlas = Roster.IsPresent("openblas");
        PeerLibrary.Register();
        Console.WriteLine($"GFLOP/s at order {order}, counting n³/3, the best of at least {Requests} "
            + $"runs.{(hasOpenBlas ? $" OpenBLAS uses its {DenseFactorizer.OpenBlasCore} kernels." : "")}\n");
        Console.WriteLine($"{"threads",8}{"openblas",10}{"pipm",10}{"ratio",8}{"pipm, Vector256",18}");
        foreach (int threads in (int[])[1, 2])
        {
            double theirs = hasOpenBlas
                ? Rate(new Worker("openblas", threads), order)
                : double.NaN, ours = Rate(new Worker("pipm-dense", threads), order);
            double narrow = Vector512.IsHardwareAccelerated ? Rate(
                new Worker("pipm-dense", threads, variable: ("DOTNET_EnableAVX512", "0")), order)
                : Vector256.IsHardwareAccelerated ? ours : double.NaN;
            Console.WriteLine($"{threads,8}{theirs,10:F1}{ours,10:F1}{ours / theirs,8:F2}{narrow,18:F1}");
        }
    }

    private static double Rate(Worker worker, int order)
    {
        using (worker)
        {
            Outcome[] outcomes = [.. Enumerable.Range(0, Requests).Select(_ => worker.Run($"{order}", TimeLimit))];
            return outcomes.All(outcome => outcome.Status == "Done")
                ? Math.Pow(order, 3) / 3e9 / outcomes.Min(outcome => outcome.Seconds)
                : double.NaN;
        }
    }
}
