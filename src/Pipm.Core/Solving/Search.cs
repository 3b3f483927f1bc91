using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>Makes attempts at a program, the fastest first and the most careful last, until one is proven.</summary>
internal sealed class Search(ProgramData program, SolveOptions options, Journal journal)
{
    private readonly Fallback _fallback = new(program, options.Tolerance);
    private readonly Algorithm _algorithm = options.Algorithm ?? Algorithm.Basic;

    private bool OutOfIterations => journal.Iterations >= options.MaxIterations && journal.History.Count > 0;

    public static Answer Run(ProgramData program, Solution? start, SolveOptions options, Journal journal)
    {
        if (Conflict.CrossedLimits(program).Length > 0)
            return Answer.Checked(program, Status.Infeasible, CertificateCleaning.Clean(program, Answer.Blank(program), options.Tolerance), options.Tolerance);
        if (!options.Textbook && FarLimits.Without(program) is { } relaxed)
        {
            Answer loose = Run(relaxed, start, options, journal), strict = FarLimits.Restore(program, relaxed, loose, options.Tolerance);
            if (strict.Verdict.Valid || loose.Status is Status.IterationLimit or Status.TimeLimit)
                return strict;
        }

        Answer answer = new Search(program, options, journal).Find(start);
        return answer.Status == Status.Unbounded ? WithFeasiblePoint(program, answer, options, journal) : answer;
    }

    /// <summary>A ray proves nothing without a point to start from, and a program can have a ray and no such point.</summary>
    private static Answer WithFeasiblePoint(ProgramData program, Answer ray, SolveOptions options, Journal journal)
    {
        Answer point = new Search(program with { Cost = new double[program.Columns], Offset = 0 }, options, journal).Find(null);
        if (point.Status == Status.Infeasible)
            return point;
        Solution solution = ray.Solution with { X = point.Solution.X };
        Verdict verdict = Verifier.Check(program, Status.Unbounded, solution, options.Tolerance);
        Status ending = point.Status is Status.IterationLimit or Status.TimeLimit ? point.Status : Status.Stalled;
        return verdict.Valid ? ray with { Solution = solution, Verdict = verdict } : Answer.Checked(program, ending, solution with { Ray = [] }, options.Tolerance);
    }

    private Answer Find(Solution? start)
    {
        try
        {
            Answer? proven = options.Textbook ? Try(NewStage(options), new Strategy(_algorithm, Textbook: true)) : TryEverything(start);
            return proven ?? _fallback.Conclude(OutOfIterations ? Status.IterationLimit : Status.Stalled);
        }
        catch (OperationCanceledException)
        {
            return _fallback.Conclude(Status.TimeLimit);
        }
    }

    private Answer? TryEverything(Solution? start)
    {
        Stage stage = NewStage(options);
        var careful = new Strategy(_algorithm, Embedded: true, Careful: true);
        return TryUsualWays(stage, start)
            ?? (Tuning.Get("once", 0) > 0 ? null : Recover("more regularisation and refinement", stage, careful)
            ?? (options.NoPresolve ? null : Recover("no presolve", NewStage(options with { NoPresolve = true }), careful with { Careful = false }))
            ?? (options.Algorithm is null ? HandOver(stage) : null));
    }

    /// <summary>Plain steps are the quickest way to an optimum. Where they stall there usually is none, which the embedding proves.</summary>
    private Answer? TryUsualWays(Stage stage, Solution? start)
    {
        if (stage.IsSettled)
        {
            Answer settled = stage.Settlement();
            _fallback.Offer(settled);
            return settled.Verdict.Valid ? settled with { WarmStarted = start is not null && settled.Status == Status.Optimal } : null;
        }

        var plain = new Strategy(_algorithm, Embedded: Tuning.Get("embed", 0) > 0);
        if (((start is null ? null : Try(stage, plain, start)) ?? Try(stage, plain)) is { } quick)
            return quick;
        Answer? embedded = Tuning.Get("once", 0) > 1 ? null : Try(stage, plain with { Embedded = true });
        if (embedded?.Status == Status.Optimal)
            journal.Recoveries.Add("self-dual embedding");
        return embedded;
    }

    private Answer? HandOver(Stage stage)
    {
        try
        {
            return Recover("QR with conjugate gradients", stage, new Strategy(Algorithm.Cg | Algorithm.Qr, Embedded: true));
        }
        catch (PipmException refusal) when (refusal.ErrorId == "TooLarge")
        {
            // Nobody asked for QR, so its size is no reason to lose the points found so far.
            return null;
        }
    }

    private Answer? Recover(string remedy, Stage stage, Strategy strategy)
    {
        if (OutOfIterations || stage.IsSettled)
            return null;
        journal.Recoveries.Add(remedy);
        return Try(stage, strategy);
    }

    private Answer? Try(Stage stage, Strategy strategy, Solution? start = null) =>
        OutOfIterations ? null : new Attempt(stage, strategy, start is null ? null : stage.Project(start), options, journal).Run(_fallback);

    private Stage NewStage(SolveOptions choices)
    {
        journal.Clock.ThrowIfOver();
        return new Stage(program, choices, journal.Clock.Token);
    }
}
