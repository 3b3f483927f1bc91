using System.Diagnostics;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Contestants;

/// <summary>Untimed solves of small programs, after which the JIT has optimised a managed solver.</summary>
internal static class JitWarmUp
{
    public const string Note =
        "Pipm runs under the default tiered JIT, after 4 s of untimed solves of small programs; the mode 'cold' shows a first call.";

    private const double Seconds = 4;

    // The JIT starts to count calls only after 100 ms without new methods, and then compiles in the background.
    private const int SettleMilliseconds = 120;
    private const int Rounds = 8;

    public static string[] Linear => ["planning:2000", .. Problem.SmallFiles()];

    public static string[] Cones => ["cone:200", "cone:200:50"];

    public static string[] All => [.. Cones, "quadratic:500", .. Linear];

    public static void Run(Func<Outcome>[] solves)
    {
        int next = 0;
        for (int round = 0; round < Rounds; round++)
        {
            for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < Seconds / Rounds; next++)
                solves[next % solves.Length]();
            Thread.Sleep(SettleMilliseconds);
        }
    }
}
