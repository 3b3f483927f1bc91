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

    public static Answer OfCertificate(ProgramData program, Solution rough, double tolerance) =>
        Checked(program, Status.Infeasible, CertificateCleaning.Clean(program, rough, tolerance), tolerance);

    /// <summary>A ray is valid here without a feasible point; the search goes on to find one.</summary>
    public static Answer OfRay(ProgramData program, double[] rough, double tolerance)
    {
        double[] ray = RayCleaning.Clean(program, rough, tolerance);
        return new Answer(Status.Unbounded, Blank(program) with { Ray = ray }, new Verdict { Valid = Verifier.IsImprovingRay(program, ray, tolerance) });
    }

    /// <summary>The point nearest to zero within the bounds, with no duals.</summary>
    public static Solution Blank(ProgramData program)
    {
        var x = new double[program.Columns];
        for (int j = 0; j < x.Length; j++)
            x[j] = Math.Max(program.ColumnLower[j], Math.Min(program.ColumnUpper[j], 0));
        return new Solution(x, new double[program.Rows], [.. program.Cost], Array.ConvertAll(program.Cones, cone => new double[cone.Members.Length]));
    }
}
