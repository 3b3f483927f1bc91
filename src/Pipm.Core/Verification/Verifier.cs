using Pipm.Model;

namespace Pipm.Verification;

/// <summary>Checks what a status promises, on the program's own data and with none of the solver's code.</summary>
internal static class Verifier
{
    /// <summary>A status that claims no proof gets its residuals, and is never valid.</summary>
    public static Verdict Check(ProgramData program, Status status, Solution solution, double tolerance)
    {
        if (status == Status.Infeasible && Conflict.CrossedLimits(program) is [var crossed, ..])
            return new Verdict { Valid = true, Worst = crossed };
        if (!Fits(program, solution, status))
            return new Verdict();
        return status switch
        {
            Status.Infeasible => CheckCertificate(program, solution, tolerance),
            Status.Unbounded => CheckRay(program, solution, tolerance),
            _ => CheckPoint(program, solution, tolerance, status == Status.Optimal),
        };
    }

    /// <summary>1 + the largest finite limit: the unit of the primal residual.</summary>
    public static double PrimalUnit(ProgramData program)
    {
        double largest = Math.Max(
            Math.Max(LargestFinite(program.RowLower), LargestFinite(program.RowUpper)),
            Math.Max(LargestFinite(program.ColumnLower), LargestFinite(program.ColumnUpper)));
        foreach (Cone cone in program.Cones)
        {
            foreach (ConeMember member in cone.Members)
                largest = Math.Max(largest, Math.Abs(member.Offset));
        }

        return 1 + largest;
    }

    /// <summary>1 + the largest cost: the unit of the dual residual.</summary>
    public static double DualUnit(ProgramData program) => 1 + LargestFinite(program.Cost);

    /// <summary>The largest entry of a certificate's Y and Z or, where a cone and its limits cancel in them, of its cone duals.</summary>
    public static double LargestEntry(Solution certificate)
    {
        double largest = Math.Max(LargestFinite(certificate.Y), LargestFinite(certificate.Z));
        return largest > 0 ? largest : certificate.ConeDuals.Select(LargestFinite).DefaultIfEmpty().Max();
    }

    private static double LargestFinite(double[] values)
    {
        double largest = 0;
        foreach (double value in values)
        {
            if (Math.Abs(value) > largest && double.IsFinite(value))
                largest = Math.Abs(value);
        }

        return largest;
    }

    private static bool Fits(ProgramData program, Solution solution, Status status)
    {
        if (status == Status.Unbounded)
            return solution.X.Length == program.Columns && solution.Ray.Length == program.Columns;
        bool fits = (status == Status.Infeasible || solution.X.Length == program.Columns)
            && solution.Y.Length == program.Rows && solution.Z.Length == program.Columns && solution.ConeDuals.Length == program.Cones.Length;
        for (int c = 0; fits && c < program.Cones.Length; c++)
            fits = solution.ConeDuals[c].Length == program.Cones[c].Members.Length;
        return fits;
    }

    private static Verdict CheckPoint(ProgramData program, Solution solution, double tolerance, bool claimed)
    {
        var primal = new PrimalSide(program, solution.X, tolerance, isRay: false);
        var dual = new DualSide(program, solution, tolerance, isCertificate: false);
        double objective = primal.Objective.Value;
        double primalResidual = primal.Violations.Largest / PrimalUnit(program), dualResidual = dual.Violations.Largest / DualUnit(program);
        double gap = Math.Abs(objective - dual.Objective) / (1 + Math.Abs(objective));
        double primalShare = Math.Max(primalResidual / tolerance, primal.Violations.LargestShare);
        double dualShare = Math.Max(dualResidual / tolerance, dual.Violations.LargestShare);
        return new Verdict
        {
            Valid = claimed && primalShare <= 1 && dualShare <= 1 && gap <= tolerance,
            Feasible = primalShare <= 1,
            LeansOnLargeValues = primal.LeansOnLargeValues,
            PrimalResidual = primalResidual,
            DualResidual = dualResidual,
            Gap = gap,
            Objective = objective,
            DualObjective = dual.Objective,
            Worst = (primalShare >= dualShare ? primal.Violations : dual.Violations).Worst,
        };
    }

    private static Verdict CheckCertificate(ProgramData program, Solution solution, double tolerance)
    {
        var dual = new DualSide(program, solution, tolerance, isCertificate: true);
        return new Verdict
        {
            Valid = IsProof(dual.Violations, dual.Objective, dual.ObjectiveSize, LargestEntry(solution), tolerance),
            DualResidual = dual.Violations.Largest / Math.Abs(dual.Objective),
            Worst = dual.Violations.Worst,
        };
    }

    private static Verdict CheckRay(ProgramData program, Solution solution, double tolerance)
    {
        var point = new PrimalSide(program, solution.X, tolerance, isRay: false);
        var ray = new PrimalSide(program, solution.Ray, tolerance, isRay: true);
        double primalResidual = point.Violations.Largest / PrimalUnit(program);
        bool feasible = primalResidual <= tolerance && point.Violations.LargestShare <= 1;
        return new Verdict
        {
            Valid = feasible && IsImprovingRay(program, ray, solution.Ray, tolerance),
            Feasible = feasible,
            PrimalResidual = primalResidual,
            DualResidual = ray.Violations.Largest / Math.Abs(ray.Objective.Value),
            Worst = (feasible ? ray : point).Violations.Worst,
        };
    }

    /// <summary>Whether a direction would improve on any feasible point without end.</summary>
    public static bool IsImprovingRay(ProgramData program, double[] ray, double tolerance) =>
        IsImprovingRay(program, new PrimalSide(program, ray, tolerance, isRay: true), ray, tolerance);

    private static bool IsImprovingRay(ProgramData program, PrimalSide side, double[] ray, double tolerance) =>
        IsProof(side.Violations, program.Maximize ? side.Objective.Value : -side.Objective.Value, side.Objective.Size, LargestFinite(ray), tolerance);

    /// <summary>
    /// Violations of a share s of each term can fake a gain of that share of the gain's own terms, so the gain must
    /// stand clear of it, as well as of rounding.
    /// </summary>
    private static bool IsProof(Violations violations, double gain, double gainSize, double largestEntry, double tolerance) =>
        Math.Abs(largestEntry - 1) <= tolerance
        && gain > Math.Max(Allowance.Rounding, violations.LargestShare * Allowance.OfProof(tolerance, 1)) * gainSize
        && violations.Largest <= tolerance * gain
        && violations.LargestShare <= 1;
}
