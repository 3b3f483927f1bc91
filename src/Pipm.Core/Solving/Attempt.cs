using Pipm.Cones;
using Pipm.Finishing;
using Pipm.Form;
using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Transforms;

namespace Pipm.Solving;

internal enum AttemptEnd
{
    /// <summary>It stalled, met a limit, or had nothing more to gain.</summary>
    Stopped,

    /// <summary>The decision has a proof, or a ray that needs only a point.</summary>
    Settled,

    /// <summary>A point or ray passed a limit that had been left out as too far to matter.</summary>
    PassedFarLimit,
}

/// <summary>One run of the interior point method on a program, with one strategy.</summary>
internal sealed class Attempt(ProgramData program, Strategy strategy, AnswerFinish answers, StatusDecision decision, SolveRun run)
{
    public const string Ordering = "ordering and start";

    /// <summary>Newton's method doubles the digits with each step, once the first few have left the boundary.</summary>
    private const int MostCentringSteps = 8;

    private readonly BestIterates _best = new(decision.Tolerance);
    private readonly Termination _termination = new(program, strategy, decision.Options);

    public StallDetector Stall => _termination.Stall;

    /// <summary>May settle the program in another way, before the form is factored.</summary>
    public Action<TransformChain, StandardForm>? BeforeFactoring { get; init; }

    /// <summary>The whole way from the program to checked answers, of which the decision keeps the best.</summary>
    /// <returns>The transforms, for a later attempt or a crossover to use again.</returns>
    public (TransformChain Transforms, AttemptEnd End) Run(TransformChain? earlier = null)
    {
        using PhaseTimes.Scope? transforming = run.Phase("transforms");

        // Forward: sense, units, far limits and presolve, then lifting, slack form and scaling.
        TransformChain transforms = earlier?.Choices == strategy.Transforms
            ? earlier
            : new TransformChain(program, strategy.Transforms, decision.Tolerance, run.Clock.Token);
        if (transforms.PresolveOutcome() is var (outcome, kind))
            return (transforms, OfferPresolved(transforms, outcome, kind));

        // A solve that may turn to QR spends no iterations without it on columns that need it.
        if (transforms.IsIllConditioned && decision.Options is { Algorithm: null, Textbook: false })
            return (transforms, AttemptEnd.Stopped);

        var map = new FormMap(transforms.Transformed, strategy.Loop.Textbook, strategy.Transforms.Scale, transforms.ConeBalance());
        Iterate? start = strategy.WarmStart is { } warm ? map.Forward(transforms.Forward(warm)) : null;
        EarlierFace? earlierFace = start is not null && program.IsLinear ? new EarlierFace(map.Form.Layout, start) : null;
        if (start is not null && !WarmStart.TryCentre(map.Form, start))
            return (transforms, AttemptEnd.Stopped);

        BeforeFactoring?.Invoke(transforms, map.Form);
        if (decision.IsSettled)
            return (transforms, AttemptEnd.Settled);

        var meter = new IterateMeter(transforms, program.Maximize, map);
        var finish = new IterateFinish(transforms.Transformed, map, strategy.Loop, run.FinishContext) { EarlierFace = earlierFace };
        var candidates = new CandidateCheck(strategy, transforms, map, finish, answers, decision);
        try
        {
            PathFollower path;
            using (run.Phase(Ordering))
                path = new PathFollower(map.Form, strategy.Loop, start, run.Context);

            using PhaseTimes.Scope? iterating = run.Phase("iterations");
            for (; ; path.Step())
            {
                Measures measures = meter.Of(path.Point, path.Residuals);
                _best.Consider(path.Point, path.Previous, measures, path.Residuals);
                run.Log.Note(path, measures);

                // Back: a promising iterate is finished, carried through the transforms, and judged by the verifier.
                foreach (Candidate candidate in _termination.Candidates(path, measures, decision.HasValidAnswer))
                {
                    using PhaseTimes.Scope? finishing = run.Phase("finish and checks");
                    if (candidates.Offer(candidate, path) is { } end)
                    {
                        AlignDualsWithGradients(path, candidates);
                        return (transforms, end);
                    }

                    run.Context.Scratch.Release();
                }

                run.Clock.ThrowIfOver();
                if (run.OutOfIterations || _termination.HasEnded(path, measures, decision.HasValidAnswer))
                    break;
            }
        }
        catch (OperationCanceledException)
        {
            candidates.OfferBest(_best, _termination.HasConverged(_best.ScaledError));
            throw;
        }

        return (transforms, candidates.OfferBest(_best, _termination.HasConverged(_best.ScaledError)));
    }

    /// <summary>What presolve found without iterations. Its point lies on its face.</summary>
    private AttemptEnd OfferPresolved(TransformChain transforms, Solution outcome, SolutionKind kind)
    {
        if (kind == SolutionKind.Point)
            decision.ConsiderFinished(answers.OnFace(outcome).FoundBy(strategy));
        else
            decision.ConsiderProof(answers.OfProof(outcome, kind).FoundBy(strategy));
        return transforms.PassesFarLimit(outcome, kind) ? AttemptEnd.PassedFarLimit : AttemptEnd.Stopped;
    }

    /// <summary>The duals of a proved optimum's quadratic rows go with their gradients only near the central path.</summary>
    private void AlignDualsWithGradients(PathFollower path, CandidateCheck candidates)
    {
        if (program.QuadraticRows.Length == 0 || strategy.Loop.Textbook || decision.Proved is not { Status: Status.Optimal })
            return;
        for (int step = 0; step < MostCentringSteps && GradientResidual.Of(program, decision.Proved.Solution) > decision.Tolerance; step++)
        {
            path.Centre();
            candidates.OfferCentred(path);
        }
    }
}
