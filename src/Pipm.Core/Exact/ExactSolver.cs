using Pipm.Model;

namespace Pipm.Exact;

/// <summary>Settles a linear program in rational arithmetic. Each double stands for its shortest round-trip decimal.</summary>
internal static class ExactSolver
{
    /// <param name="start">Any basis, singular or not, or none. A pivot costs several exact solves, so a good start matters.</param>
    /// <param name="hint">A certificate that was found at <paramref name="start"/>, whose row is then tried first.</param>
    /// <exception cref="OperationCanceledException">The control's token was cancelled.</exception>
    public static ExactAnswer Solve(ProgramData program, Basis? start, ExactControl control, Solution? hint = null)
    {
        var meter = new WorkMeter(control);
        var unmetered = new WorkMeter(new ExactControl { Cancellation = control.Cancellation });
        var tableau = new RationalTableau(new IntegerProgram(program, unmetered), start, meter);
        ExactAnswer answer;
        try
        {
            answer = Settle(tableau, hint);
        }
        catch (BudgetSpentException)
        {
            answer = new ExactAnswer(Status.IterationLimit, NearestSolution.OfNothing(program), tableau.Basis);
        }

        return answer with { Pivots = meter.Pivots, Operations = meter.Operations };
    }

    /// <summary>The exact X at the basis of an answer.</summary>
    public static Fraction[] ValuesAt(ProgramData program, Basis basis, CancellationToken cancellation)
    {
        var meter = new WorkMeter(new ExactControl { Cancellation = cancellation });
        var tableau = new RationalTableau(new IntegerProgram(program, meter), basis, meter);
        tableau.MakeRegular();
        return [.. Enumerable.Range(0, program.Columns).Select(j => tableau.Program.SourceValue(tableau.Values[j]))];
    }

    private static ExactAnswer Settle(RationalTableau tableau, Solution? hint)
    {
        IntegerProgram program = tableau.Program;
        if (program.HasCrossedLimits)
            return new ExactAnswer(Status.Infeasible, NearestSolution.OfCrossedLimits(program.Source), tableau.Basis);

        tableau.MakeRegular();
        RationalVector? certificate = hint is null ? null : Witness.Certificates(tableau, hint).FirstOrDefault();
        certificate ??= RationalDualSimplex.Run(tableau);
        if (certificate is not null)
        {
            return new ExactAnswer(Status.Infeasible, NearestSolution.OfCertificate(tableau, certificate), tableau.Basis)
            {
                Multipliers = program.SourceMultipliers(certificate),
            };
        }

        (RationalVector reducedCosts, RationalVector? ray) = RationalPrimalSimplex.Run(tableau);
        if (ray is not null)
        {
            return new ExactAnswer(Status.Unbounded, NearestSolution.OfRay(tableau, ray), tableau.Basis)
            {
                Values = program.SourceValues(tableau.Values),
                Ray = ray.Numerators[..program.Columns],
            };
        }

        Fraction objective = program.SourceObjective(tableau.Values);
        return new ExactAnswer(Status.Optimal, NearestSolution.OfOptimum(tableau, reducedCosts), tableau.Basis)
        {
            Objective = objective.ToString(),
            NearestObjective = objective.ToDouble(),
            ValueSigns = [.. Enumerable.Range(0, program.Columns).Select(tableau.Values.SignAt)],
            Values = program.SourceValues(tableau.Values),
            Multipliers = program.SourceMultipliers(reducedCosts),
        };
    }
}
