using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm.Verification;

/// <summary>Checks what a status promises, on the program's own data. It uses only the model, never the solver's steps.</summary>
internal static class Verifier
{
    /// <summary>An optimum is conclusive when its objective is known to this share of itself, beside the rules.</summary>
    private const double ConclusiveShare = 2e-7;

    /// <summary>With cones, rounding excuses an error of the objective only up to this share of it: the rest would prove nothing.</summary>
    private const double MostRoundingShare = 1e-3;

    /// <summary>An objective within this many times its error cannot be told from zero.</summary>
    private const double ZeroWithin = 2;

    /// <summary>The relative spacing of doubles.</summary>
    private const double LastPlace = 2.3e-16;

    /// <summary>A status that claims no proof gets its residuals, and is never valid.</summary>
    /// <param name="allowedGap">What the status Feasible claims.</param>
    public static Verdict Check(ProgramData program, Status status, Solution solution, double tolerance, double allowedGap = 0)
    {
        if (status == Status.Infeasible && CrossedLimits.Find(program) is [var crossed, ..])
            return new Verdict { Valid = true, Conclusive = true, Worst = crossed };
        if (!Fits(program, solution, status))
            return new Verdict();
        if (program.QuadraticRows.Length > 0)
            return CheckQuadraticRows(program, status, solution, tolerance, allowedGap);
        return status switch
        {
            Status.Infeasible => VerdictOf(ProofCheck.OfCertificate(program, solution, ProofCheck.LargestEntry(solution))),
            Status.Unbounded => CheckRay(program, solution, tolerance),
            _ => CheckPoint(program, status, solution, tolerance, allowedGap),
        };
    }

    /// <summary>Whether a point keeps every limit and cone of a continuous program, as closely as an optimum must.</summary>
    public static bool KeepsLimits(ProgramData program, double[] x, double tolerance) => CheckLimits(program, x, tolerance).Feasible;

    /// <summary>The same, with the primal residual and the worst place.</summary>
    public static Verdict CheckLimits(ProgramData program, double[] x, double tolerance) => WithPoint(new Verdict(), program, x, tolerance);

    /// <summary>Whether a direction would improve on any feasible point without end.</summary>
    public static bool IsImprovingRay(ProgramData program, double[] ray) =>
        ProofCheck.OfRay(new QuadraticRowCones(program, CancellationToken.None).Program, ray).Holds;

    /// <summary>1 + the largest finite limit: the unit of the primal residual.</summary>
    public static double PrimalUnit(ProgramData program)
    {
        double largest = Math.Max(
            Math.Max(Sums.LargestFinite(program.RowLower), Sums.LargestFinite(program.RowUpper)),
            Math.Max(Sums.LargestFinite(program.ColumnLower), Sums.LargestFinite(program.ColumnUpper)));
        foreach (Cone cone in program.Cones)
        {
            foreach (ConeMember member in cone.Members)
                largest = Math.Max(largest, Math.Abs(member.Offset));
        }

        return 1 + largest;
    }

    /// <summary>1 + the largest cost: the unit of the dual residual.</summary>
    public static double DualUnit(ProgramData program) => 1 + Sums.LargestFinite(program.Cost);

    private static bool Fits(ProgramData program, Solution solution, Status status)
    {
        if (status == Status.Unbounded)
            return solution.X.Length == program.Columns && solution.Ray.Length == program.Columns;
        bool fits = (status == Status.Infeasible || solution.X.Length == program.Columns)
            && solution.Y.Length == program.Rows
            && solution.Z.Length == program.Columns
            && solution.ConeDuals.Length == program.Cones.Length + program.QuadraticRows.Length;
        for (int c = 0; fits && c < program.Cones.Length; c++)
            fits = solution.ConeDuals[c].Length == program.Cones[c].Members.Length;
        return fits;
    }

    private static Verdict CheckPoint(ProgramData program, Status status, Solution solution, double tolerance, double allowedGap)
    {
        var allowance = new Allowance(program, tolerance);
        var primal = new PrimalSide(program, solution.X, allowance);
        var dual = new DualSide(program, solution, primal, allowance);
        double objective = primal.Objective.Value + program.Offset, dualObjective = dual.Objective + program.Offset;
        double primalResidual = primal.Violations.Largest / PrimalUnit(program), dualResidual = dual.Violations.Largest / DualUnit(program);
        double primalShare = Math.Max(primalResidual / tolerance, primal.Violations.LargestShare);
        double dualShare = Math.Max(dualResidual / tolerance, dual.Violations.LargestShare);
        double distance = Math.Abs(primal.Objective.Value - dual.Objective), gap = distance / (1 + Math.Abs(objective));

        double size = Math.Abs(primal.Objective.Value), rounding = Allowance.Rounding * dual.ErrorTerms;
        double allowedError = allowance.IsLinear
            ? (allowance.Share * size) + rounding
            : (allowance.Share * (1 + size)) + Math.Min(rounding, MostRoundingShare * (1 + size));
        bool keepsRules = primalShare <= 1 && dualShare <= 1 && status switch
        {
            Status.Optimal => gap <= tolerance && dual.ObjectiveError <= allowedError,
            Status.Feasible => distance <= (allowedGap * Math.Min(Math.Abs(objective), Math.Abs(dualObjective))) + rounding,
            _ => false,
        };
        var verdict = new Verdict
        {
            KeepsRules = keepsRules,
            Feasible = primalShare <= 1,
            DualFeasible = dualShare <= 1,
            ConesHideDigits = LastPlace * dual.ConeTerms > ConclusiveShare * (1 + size),
            PrimalResidual = primalResidual,
            DualResidual = dualResidual,
            Gap = gap,
            Objective = objective,
            DualObjective = dualObjective,
            Worst = (primalShare >= dualShare ? primal.Violations : dual.Violations).Worst,
        };
        if (!keepsRules)
            return verdict;
        return allowance.IsLinear
            ? verdict with { Valid = true, Conclusive = status == Status.Feasible || IsConclusive(primal, dual) }
            : WithObjectiveProof(verdict, status, new ObjectiveProof(program, solution, primal, allowance), primal.Objective, allowance);
    }

    /// <summary>An objective of zero has no six digits. It is valid once zero lies within its error, and never conclusive.</summary>
    private static Verdict WithObjectiveProof(
        Verdict verdict, Status status, ObjectiveProof proof, CompensatedSum objective, Allowance allowance)
    {
        if (proof.Violations.Worst is { } worst)
            return verdict with { Worst = worst };
        double size = Math.Min(Math.Abs(objective.Value), Math.Abs(verdict.Objective));
        double rounding = proof.RoundingError(Math.Max(size, objective.Size)), error = proof.Distance + rounding;
        double allowed = (allowance.Widening * ConclusiveShare * size) + (Allowance.Noise * objective.Size);
        bool conclusive = status == Status.Feasible
            ? rounding <= allowed && proof.Distance <= Math.Abs(verdict.Objective - verdict.DualObjective) + allowed
            : error <= allowed;
        bool isRounding = !conclusive && (error <= Allowance.Rounding * objective.Size
            || (size <= ZeroWithin * error && error <= allowance.OfProof * proof.NaturalSize()));
        return verdict with { Valid = conclusive || (status == Status.Optimal && isRounding), Conclusive = conclusive };
    }

    private static bool IsConclusive(PrimalSide primal, DualSide dual)
    {
        // An objective that has no terms on either side is zero for every nearby program too.
        double terms = primal.Objective.Size + dual.ObjectiveTerms;
        return primal.Violations.AreRounding && dual.Violations.AreRounding
            && dual.ObjectiveError <= Allowance.Rounding * dual.ErrorTerms
            && (terms == 0 || dual.ObjectiveError <= ConclusiveShare * terms);
    }

    private static Verdict VerdictOf(ProofCheck proof) => new()
    {
        Valid = proof.Holds,
        Conclusive = proof.Holds,
        DualResidual = proof.Violations.Largest / Math.Abs(proof.Gain),
        Worst = proof.Violations.Worst,
    };

    private static Verdict CheckRay(ProgramData program, Solution solution, double tolerance) =>
        WithPoint(VerdictOf(ProofCheck.OfRay(program, solution.Ray)), program, solution.X, tolerance);

    /// <summary>Adds to a verdict that a point must keep the program's limits.</summary>
    private static Verdict WithPoint(Verdict verdict, ProgramData program, double[] x, double tolerance)
    {
        Violations violations = new PrimalSide(program, x, new Allowance(program, tolerance)).Violations;
        double residual = violations.Largest / PrimalUnit(program);
        bool feasible = residual <= tolerance && violations.LargestShare <= 1;
        return verdict with
        {
            Valid = verdict.Valid && feasible,
            KeepsRules = verdict.KeepsRules && feasible,
            Conclusive = verdict.Conclusive && feasible,
            Feasible = feasible,
            PrimalResidual = residual,
            Worst = feasible ? verdict.Worst : violations.Worst,
        };
    }

    /// <summary>The proof is that of the rows' cones. The point must also keep the rows as the user wrote them.</summary>
    private static Verdict CheckQuadraticRows(ProgramData program, Status status, Solution solution, double tolerance, double allowedGap)
    {
        var cones = new QuadraticRowCones(program, CancellationToken.None);
        Solution conic = cones.Lift(solution);
        if (!Fits(cones.Program, conic, status))
            return new Verdict();
        Verdict verdict = status == Status.Infeasible
            ? VerdictOf(ProofCheck.OfCertificate(cones.Program, conic, ProofCheck.LargestEntry(solution)))
            : Check(cones.Program, status, conic, tolerance, allowedGap);
        if (verdict.Worst is { IsRow: true } worst)
            verdict = verdict with { Worst = worst with { Index = cones.OriginalRow(worst.Index) } };
        if (status != Status.Unbounded && !ShowsItsMultipliers(solution.Y, cones.Restore(conic, status).Y))
            verdict = verdict with { Valid = false, KeepsRules = false, Conclusive = false };
        return status == Status.Infeasible ? verdict : WithPoint(verdict, program, solution.X, tolerance);
    }

    private static bool ShowsItsMultipliers(double[] shown, double[] derived) =>
        shown.Zip(derived).All(
            pair => pair.First.Equals(pair.Second) || Math.Abs(pair.First - pair.Second) <= ConclusiveShare * Math.Abs(pair.Second));
}
