using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>A claim about a program, with what the verifier made of it.</summary>
internal sealed record Answer(Status Status, Solution Solution, Verdict Verdict)
{
    public Algorithm? Algorithm { get; init; }

    public bool WarmStarted { get; init; }

    public double LargestResidual => Math.Max(Verdict.PrimalResidual, Verdict.DualResidual);

    public double LargestError => Math.Max(LargestResidual, Verdict.Gap);

    public static Answer Checked(ProgramData program, Status status, Solution solution, double tolerance) =>
        new(status, solution, Verifier.Check(program, status, solution, tolerance));
}
