using Pipm.Exact;
using Pipm.Model;
using Pipm.Simplex;
using Pipm.Transforms;

namespace Pipm.Solving;

/// <summary>The attempts at a linear program that work on a basis: crossover, the simplex method, and rationals.</summary>
internal sealed class Pivoting(ProgramData program, AnswerFinish answers, StatusDecision decision, SolveRun run)
{
    /// <summary>Unasked, the simplex method may take this many times the iterations' work, and the second amount in any case.</summary>
    private const double RecoveryShare = 20, LeastRecoveryWork = 2e9;

    /// <summary>With a valid answer in hand, it gets only this share of that.</summary>
    private const double ShareWithAnswer = 0.1;

    /// <summary>Unasked, rationals get a few seconds' operations, which is what makes a program small.</summary>
    private const long RationalOperations = 200_000_000;

    private SimplexOutcome? _latest;
    private bool _triedStrictly;

    /// <summary>The latest vertex of the reduced program whose basis was optimal for the user's too, and its vertex there.</summary>
    private (TransformChain Transforms, Solution Reduced, Solution Vertex)? _carriedBack;

    /// <summary>Whether the status is proved, and an optimum by a vertex.</summary>
    private bool IsSettled => decision.Proved is not (null or { Status: Status.Optimal, Solution.Basis: null });

    private bool HasValidVertex => decision is { Proved: null, HasValidAnswer: true, MostAccurate.Basis: not null };

    /// <summary>Pivots from an earlier basis, until that would cost more than the interior point method.</summary>
    public void Restart(Basis start, double work) =>
        Judge(Counted(SimplexSolver.Solve(program, start, Control(work) with { GivesUpEarly = true })), warmStarted: true);

    /// <summary>Pivots on the reduced program from its slacks' basis, and gives up as soon as the work seems too little.</summary>
    public void SolveFromSlackBasis(TransformChain transforms, double work)
    {
        SimplexControl control = Control(work);
        SimplexOutcome reduced = Counted(SimplexSolver.Solve(transforms.Transformed, null, control with { GivesUpEarly = true }));
        if (reduced.Status == Status.Optimal)
            CarryBack(reduced.Solution, transforms, control);
        else if (reduced.Status == Status.Infeasible)
            decision.ConsiderProof(answers.OfProof(transforms.Back(reduced.Solution, SolutionKind.Certificate), SolutionKind.Certificate));
    }

    /// <summary>Goes from a proved optimum to a vertex.</summary>
    public void CrossOver(Solution optimum, TransformChain transforms)
    {
        SimplexControl control = Control(double.PositiveInfinity);
        CrossOverReduced(optimum, transforms, control);
        if (!IsSettled)
            Judge(Counted(Crossover.Run(program, optimum, control)));
    }

    /// <summary>Finishes iterations that came near an optimum, but whose face did not show.</summary>
    public void FinishReduced(TransformChain transforms, Strategy strategy)
    {
        Solution? vertex = CrossOverReduced(decision.MostAccurate!, transforms, Control(RecoveryWork()));

        // Along a chain of forcing rows the duals can be so large that they hold in doubles only off the basis.
        if (vertex is not null && decision.Proved is null && !HasValidVertex)
            decision.ConsiderFinished(answers.OnFace(transforms.Back(vertex with { Basis = null }, SolutionKind.Point)).FoundBy(strategy));
    }

    /// <summary>
    /// The last resort for a vertex whose duals are too large to hold in doubles on its basis. Postsolve lets a bound take their
    /// rounding, even that of a basic column, whose reduced cost is then zero only beside its terms.
    /// </summary>
    public void AllowRoundingOnBasis()
    {
        if (IsSettled || HasValidVertex || _carriedBack is not var (transforms, reduced, vertex))
            return;
        Answer proof = answers.OnFace(transforms.Back(reduced with { Basis = null }, SolutionKind.Point));
        Solution solution = vertex with { Y = proof.Solution.Y, Z = proof.Solution.Z };
        decision.ConsiderVertex(Answer.Checked(program, Status.Optimal, solution, run.Options), warmStarted: false);
    }

    /// <summary>
    /// Works on the user's own program, since a transform may be what failed. A vertex within the tolerance comes first. Where that
    /// proves nothing, pivots go on from it and forgive only rounding.
    /// </summary>
    public void Recover(bool limited)
    {
        if (_latest is null or { Status: Status.IterationLimit })
        {
            SimplexControl control = Control(limited ? RecoveryWork() : double.PositiveInfinity);

            // Even a point at which the iterations stalled is far nearer to the optimum than the slacks' basis.
            Solution? near = decision.MostAccurate;
            Judge(Counted(near is null ? SimplexSolver.Solve(program, _latest?.Basis, control) : Crossover.Run(program, near, control)));
        }

        if (IsSettled || _latest!.Status == Status.IterationLimit || (_triedStrictly && (limited || HasValidVertex)))
            return;
        _triedStrictly = true;
        SimplexControl strict = Control(limited || HasValidVertex ? RecoveryWork() : double.PositiveInfinity) with { Strict = true };
        Judge(Counted(SimplexSolver.Solve(program, _latest.Basis, strict)));

        // Where values or duals are huge, the nearest doubles miss the tolerance, and only rationals can prove the vertex.
        if (!limited && !IsSettled && !HasValidVertex && !run.Options.Exact)
            SolveInRationals(askedFor: false);
    }

    public void SolveInRationals(bool askedFor)
    {
        if (_latest is null)
            Recover(limited: !askedFor);

        // A program that the simplex method cannot end within its share of work is not small.
        if (!askedFor && _latest!.Status == Status.IterationLimit)
            return;
        var control = new ExactControl
        {
            Cancellation = run.Clock.Token,
            MaxOperations = askedFor ? long.MaxValue : RationalOperations,
            Progress = run.ReportPivots,
        };
        ExactAnswer exact =
            ExactSolver.Solve(program, _latest!.Basis, control, _latest.Status == Status.Infeasible ? _latest.Solution : null);
        run.Pivots += exact.Pivots;
        decision.ConsiderExact(exact, askedFor);
    }

    /// <returns>The reduced program's optimal vertex, if it was found.</returns>
    private Solution? CrossOverReduced(Solution near, TransformChain transforms, SimplexControl control)
    {
        SimplexOutcome reduced = Counted(Crossover.Run(transforms.Transformed, transforms.Forward(near), control));
        if (reduced.Status != Status.Optimal)
            return null;
        CarryBack(reduced.Solution, transforms, control);
        return reduced.Solution;
    }

    /// <summary>Carries the basis of the reduced program's optimal vertex back, and confirms it on the user's own.</summary>
    private void CarryBack(Solution reduced, TransformChain transforms, SimplexControl control)
    {
        if (transforms.Back(reduced, SolutionKind.Point).Basis is not { } basis)
            return;
        SimplexOutcome confirmed = Counted(SimplexSolver.Solve(program, basis, control));
        if (confirmed is { Status: Status.Optimal, Pivots: 0 })
            _carriedBack = (transforms, reduced, confirmed.Solution);
        Judge(confirmed);
    }

    private double RecoveryWork() =>
        Math.Max(RecoveryShare * run.InteriorWork(program), LeastRecoveryWork) * (decision.HasValidAnswer ? ShareWithAnswer : 1);

    private SimplexControl Control(double work) => new()
    {
        Cancellation = run.Clock.Token,
        Progress = run.ReportPivots,
        WorkLimit = (long)Math.Min(work, long.MaxValue / 2),
    };

    private SimplexOutcome Counted(SimplexOutcome outcome)
    {
        run.Pivots += outcome.Pivots;
        return outcome;
    }

    private void Judge(SimplexOutcome outcome, bool warmStarted = false)
    {
        // A run that was cut short is a worse start than an earlier one that ended, or than the point that the iterations will find.
        if (outcome.Status != Status.IterationLimit || (!warmStarted && _latest is null or { Status: Status.IterationLimit }))
            _latest = outcome;
        if (answers.OfVertex(outcome) is { } answer)
            decision.ConsiderVertex(answer, warmStarted);
    }
}
