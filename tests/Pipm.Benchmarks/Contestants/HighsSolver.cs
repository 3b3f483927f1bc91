using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Models;
using Pipm.Model;

namespace Pipm.Benchmarks.Contestants;

/// <summary>One of HiGHS's solvers, with all else at its default.</summary>
/// <param name="vertex">Whether an interior point method goes on by crossover, and an optimum must have a basis.</param>
internal sealed class HighsSolver(string method, bool vertex, int threads) : IContestant
{
    public static double TimeReading(string path)
    {
        using var highs = new Highs(threads: 1);
        return Timing.Seconds(() => highs.Read(path));
    }

    public Func<Outcome> Load(string source)
    {
        ProgramData data = ModelSource.Load(source).Data;
        return () => Solve(data);
    }

    private Outcome Solve(ProgramData data)
    {
        using var highs = new Highs(threads);
        highs.Set("solver", method);
        highs.Set("run_crossover", vertex ? "on" : "off");
        highs.Pass(data);
        Outcome outcome = highs.Solve();
        return vertex ? outcome.RequiringVertex(highs.HasBasis) : outcome;
    }
}
