using Pipm.Finishing;
using Pipm.Model;
using Pipm.Tests.Planted;
using Pipm.Verification;

namespace Pipm.Tests.Presolve;

/// <summary>Checks, by the verifier, of what presolve hands back.</summary>
internal static class Proofs
{
    public const double Tolerance = 1e-8;

    /// <summary>An independent answer, to a tighter tolerance than the one that is then asked of postsolve.</summary>
    public static Result SolveAsGiven(ProgramData program) => Solver.Solve(
        PlantedProgram.Named(program), new SolveOptions { NoPresolve = true, Tolerance = 1e-10, ThreadCount = 1 },
            TestContext.Current.CancellationToken);

    public static bool IsOptimal(ProgramData program, Solution solution, double tolerance = Tolerance) =>
        Verifier.Check(program, Status.Optimal, WithoutNoise(program, solution), tolerance).Valid;

    /// <summary>Postsolve leaves rounding noise, which a linear program's finish removes before the verifier sees it.</summary>
    public static Solution WithoutNoise(ProgramData program, Solution solution) =>
        program.IsLinear ? NoiseRemoval.Of(program, solution, onFace: false) : solution;

    public static bool IsCertificate(ProgramData program, Solution certificate)
    {
        double largest = certificate.Y.Concat(certificate.Z).Concat(certificate.ConeDuals.SelectMany(dual => dual)).Max(Math.Abs);
        var unit = new Solution([], Over(certificate.Y, largest), Over(certificate.Z, largest),
            [.. certificate.ConeDuals.Select(dual => Over(dual, largest))]);
        return Verifier.Check(program, Status.Infeasible, unit, Tolerance).Valid;
    }

    public static bool IsRay(ProgramData program, double[] ray) => Verifier.IsImprovingRay(program, Over(ray, ray.Max(Math.Abs)));

    private static double[] Over(double[] values, double divisor) => [.. values.Select(value => value / divisor)];
}
