using Pipm.Analysis;

namespace Pipm;

/// <summary>Measures how stable the eight algorithms are on a program, and how sensitive its answer is to its data.</summary>
public static class Study
{
    /// <summary>Solves a program and takes the measures of that run. The algorithm never changes to recover.</summary>
    /// <param name="program">The program.</param>
    /// <param name="options">The choices of the solve; without an algorithm it is <c>Basic</c>.</param>
    /// <param name="warn">Hears why a run or a measure was too large to be made.</param>
    /// <param name="cancellation">Stops the solve and the measuring.</param>
    public static StabilityRow MeasureStability(
        LinearProgram program, SolveOptions? options = null, Action<string>? warn = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(program);
        options ??= new SolveOptions();
        return Stability.Measure(program, options.Algorithm ?? Algorithm.Basic, options, log: null, warn ?? Ignore, cancellation);
    }

    /// <summary>Fits the effect of each switch on each metric, by least squares.</summary>
    /// <param name="runs">The runs.</param>
    /// <param name="intercepts">The constant terms of the fit.</param>
    /// <param name="warn">Hears what was left out of the fit.</param>
    /// <exception cref="PipmException">The optimal runs cannot separate the three switches.</exception>
    public static IReadOnlyList<EffectRow> FitEffects(
        IEnumerable<StabilityRow> runs, Intercepts intercepts = Intercepts.One, Action<string>? warn = null) =>
        Effects.Fit([.. runs], intercepts, warn ?? Ignore);

    /// <summary>The mean rank of each algorithm over the problems, under each metric.</summary>
    /// <param name="runs">The runs.</param>
    /// <param name="tolerance">Values within this share of each other tie.</param>
    /// <param name="warn">Hears of runs that failed or are missing.</param>
    /// <exception cref="PipmException">A run is repeated, or no problem has two runs.</exception>
    public static IReadOnlyList<RankRow> RankAlgorithms(
        IEnumerable<StabilityRow> runs, double tolerance = 0, Action<string>? warn = null) =>
        Ranks.ByAlgorithm([.. runs], tolerance, warn ?? Ignore);

    /// <summary>The mean rank of the algorithms that use each switch.</summary>
    /// <inheritdoc cref="RankAlgorithms"/>
    public static IReadOnlyList<RankRow> RankComponents(
        IEnumerable<StabilityRow> runs, double tolerance = 0, Action<string>? warn = null) =>
        Ranks.ByComponent([.. runs], tolerance, warn ?? Ignore);

    /// <summary>Solves random changes of a program, and says how far its answer moves, in all and for each sample.</summary>
    /// <exception cref="PipmException">The options are invalid.</exception>
    public static (SensitivityRow Summary, IReadOnlyList<SensitivitySample> Samples) MeasureSensitivity(
        LinearProgram program, SensitivityOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(program);
        var study = Sensitivity.Measure(program, options ?? new SensitivityOptions(), progress: null, cancellation);
        return (study.Summarize(), study.Samples);
    }

    private static void Ignore(string warning)
    {
    }
}
