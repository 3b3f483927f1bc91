using Pipm.Exact;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>A claim about a program, with what the verifier made of it.</summary>
internal sealed record Answer(Status Status, Solution Solution, Verdict Verdict)
{
    public Algorithm? Algorithm { get; init; }

    public bool WarmStarted { get; init; }

    /// <summary>Whether it is an iterate of a linear program as it stood, off its bounds.</summary>
    public bool IsUnfinished { get; init; }

    /// <summary>The proof in rationals, if it has one.</summary>
    public ExactAnswer? Exact { get; init; }

    public double LargestResidual => Math.Max(Verdict.PrimalResidual, Verdict.DualResidual);

    public double LargestError => Math.Max(LargestResidual, Verdict.Gap);

    public static Answer Checked(ProgramData program, Status claim, Solution solution, SolveOptions options) =>
        new(claim, solution, Verifier.Check(program, claim, solution, options.Tolerance, options.EffectiveGap));

    public Answer FoundBy(Strategy strategy) =>
        this with { Algorithm = strategy.Loop.Algorithm, WarmStarted = strategy.WarmStart is not null };
}
