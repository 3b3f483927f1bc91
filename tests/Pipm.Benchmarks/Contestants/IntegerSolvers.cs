using System.Globalization;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Contestants;

/// <summary>
/// What every solver of integer programs is held to. Each ends by itself at the limit, and gives its best plan's objective.
/// </summary>
internal static class IntegerRules
{
    public const double Gap = 1e-6;

    /// <summary>The environment variable by which a worker learns its time limit.</summary>
    public const string LimitVariable = "PIPM_TIME_LIMIT";

    public static double TimeLimit => double.Parse(Environment.GetEnvironmentVariable(LimitVariable)!, CultureInfo.InvariantCulture);

    public static LinearProgram Read(string path) => ModelFile.Read(path, new ReadOptions { Integer = true });
}

internal sealed class PipmSearch(int threads) : IContestant
{
    /// <summary>Enough for the warm-up to reach every part of a search.</summary>
    private const int WarmUpNodes = 100;

    public void WarmUp()
    {
        var options = new SolveOptions { ThreadCount = threads, MaxNodes = WarmUpNodes };
        LinearProgram[] programs = [.. Problem.SmallIntegerFiles().Select(IntegerRules.Read)];
        JitWarmUp.Run([.. programs.Select(program => (Func<Outcome>)(() => PipmSolver.Time(program, options, out _)))]);
    }

    public Func<Outcome> Load(string source)
    {
        LinearProgram program = IntegerRules.Read(source);
        var options = new SolveOptions { ThreadCount = threads, TimeLimit = IntegerRules.TimeLimit };
        return () => PipmSolver.Time(program, options, out Result result) with { Bound = result.DualObjective };
    }
}

internal sealed class HighsSearch(int threads) : IContestant
{
    public Func<Outcome> Load(string source)
    {
        Model.ProgramData data = IntegerRules.Read(source).Data;
        return () =>
        {
            using var highs = new Highs(threads);
            highs.Set("time_limit", IntegerRules.TimeLimit);
            highs.Set("mip_rel_gap", IntegerRules.Gap);
            highs.Set("mip_abs_gap", 0);
            highs.Pass(data);
            highs.PassIntegers(data.Discrete!.IsInteger);
            Outcome outcome = highs.Solve();
            return highs.HasPlan ? outcome : outcome with { Objective = double.NaN };
        };
    }
}
