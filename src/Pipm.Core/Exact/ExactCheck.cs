using Pipm.Model;

namespace Pipm.Exact;

/// <summary>Repeats the proof of an exact answer from its basis, with no pivot.</summary>
internal static class ExactCheck
{
    /// <summary>
    /// Whether the basis proves the status, and the values and objective shown are those of that proof, to the last bit.
    /// </summary>
    /// <param name="objective">As <see cref="ExactAnswer.Objective"/> gives it.</param>
    public static bool Holds(
        ProgramData program, Status status, Basis basis, Solution shown, string objective, CancellationToken cancellation)
    {
        if (!program.IsLinear || (status != Status.Optimal && objective.Length > 0))
            return false;
        var meter = new WorkMeter(new ExactControl { Cancellation = cancellation });
        var tableau = new RationalTableau(new IntegerProgram(program, meter), basis, meter);
        if (tableau.Program.HasCrossedLimits)
            return status == Status.Infeasible;

        tableau.MakeRegular();
        return AreSame(tableau.Basis, basis) && status switch
        {
            Status.Optimal => AreSame(shown.Basis ?? basis, basis) && ProvesOptimum(tableau, shown, objective),
            Status.Infeasible => ProvesInfeasible(tableau, shown),
            Status.Unbounded => ProvesUnbounded(tableau, shown),
            _ => false,
        };
    }

    private static bool ProvesOptimum(RationalTableau tableau, Solution shown, string objective)
    {
        IntegerProgram program = tableau.Program;
        if (!Proofs.IsFeasible(program, tableau.Values) || program.SourceObjective(tableau.Values).ToString() != objective)
            return false;
        RationalVector reducedCosts = tableau.ReducedCosts(program.Cost);
        Solution nearest = NearestSolution.OfOptimum(tableau, reducedCosts);
        return Proofs.AreComplementary(program, tableau.Values, reducedCosts)
            && nearest.X.SequenceEqual(shown.X) && HaveSameDuals(nearest, shown);
    }

    private static bool ProvesInfeasible(RationalTableau tableau, Solution shown) =>
        Witness.Certificates(tableau, shown).Any(row => HaveSameDuals(NearestSolution.OfCertificate(tableau, row), shown));

    private static bool ProvesUnbounded(RationalTableau tableau, Solution shown) =>
        Proofs.IsFeasible(tableau.Program, tableau.Values)
        && Witness.Rays(tableau, shown)
            .Select(ray => NearestSolution.OfRay(tableau, ray))
            .Any(nearest => nearest.X.SequenceEqual(shown.X) && nearest.Ray.SequenceEqual(shown.Ray));

    private static bool HaveSameDuals(Solution left, Solution right) => left.Y.SequenceEqual(right.Y) && left.Z.SequenceEqual(right.Z);

    private static bool AreSame(Basis left, Basis right) =>
        left.Columns.SequenceEqual(right.Columns) && left.Rows.SequenceEqual(right.Rows);
}
