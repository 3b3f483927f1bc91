using Pipm.Exact;
using Pipm.Model;
using Pipm.Simplex;
using Pipm.Transforms;

namespace Pipm.Solving;

/// <summary>The attempts at a linear program that work on a basis: crossover, the simplex method, and rationals.</summary>
internal sealed class Pivoting(ProgramData program, StatusDecision decision, SolveRun run)
{
    /// <summary>Unasked, the simplex method may take this many times the iterations' work, and the second amount in any case.</summary>
    private const double RecoveryShare = 20, LeastRecoveryWork = 2e9;

    /// <summary>With a valid answer in hand, it gets only this share of that.</summary>
    private const double ShareWithAnswer = 0.1;

    /// <summary>Unasked, rationals get a few seconds' operations, which is what makes a program small.</summary>
    private const long RationalOperations = 200_000_000;

    private SimplexOutcome? _latest;

    /// <summary>Pivots from an earlier basis, until that would cost more than the interior point method.</summary>
    public void Restart(Basis start, double work) =>
        Judge(Counted(SimplexSolver.Solve(program, start, Control(work))), warmStarted: true);

    /// <summary>Crosses over on the reduced program, carries the basis back, and confirms it on the user's own.</summary>
    public void CrossOver(Solution optimum, TransformChain transforms)
    {
        SimplexControl control = Control(double.PositiveInfinity);
        SimplexOutcome reduced = Counted(Crossover.Run(transforms.Transformed, transforms.Forward(optimum), control));
        if (reduced.Status == Status.Optimal && transforms.Back(reduced.Solution, SolutionKind.Point).Basis is { } basis)
            Judge(Counted(SimplexSolver.Solve(program, basis, control)));

        // Along a chain of forcing rows, postsolve can give duals so large that no vertex of theirs holds in floating point.
        if (decision.Proved?.Solution.Basis is null)
            Judge(Counted(Crossover.Run(program, optimum, control)));
    }

    /// <summary>Works on the user's own program and forgives only rounding, since a transform or a tolerance may be what failed.</summary>
    public void Recover(bool limited)
    {
        double work = Math.Max(RecoveryShare * run.InteriorWork(program), LeastRecoveryWork) * (decision.HasValidAnswer ? ShareWithAnswer : 1);
        SimplexControl control = Control(limited ? work : double.PositiveInfinity) with { Strict = true };
        Solution? near = decision.Proved is { Status: Status.Optimal } proved ? proved.Solution : decision.HasNearOptimum ? decision.MostAccurate : null;
        Judge(Counted(_latest is null && near is not null ? Crossover.Run(program, near, control) : SimplexSolver.Solve(program, _latest?.Basis, control)));
    }

    public void SolveInRationals(bool askedFor)
    {
        if (_latest is null)
            Recover(limited: !askedFor);
        var control = new ExactControl
        {
            Cancellation = run.Clock.Token,
            MaxOperations = askedFor ? long.MaxValue : RationalOperations,
            Progress = run.ReportPivots,
        };
        ExactAnswer exact = ExactSolver.Solve(program, _latest!.Basis, control, _latest.Status == Status.Infeasible ? _latest.Solution : null);
        run.Pivots += exact.Pivots;
        decision.JudgeExact(exact, askedFor);
    }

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
        // A restart that ran out of work is a worse start than the point that the iterations will find.
        _latest = warmStarted && outcome.Status == Status.IterationLimit ? null : outcome;
        decision.JudgeVertex(outcome, warmStarted);
    }
}
