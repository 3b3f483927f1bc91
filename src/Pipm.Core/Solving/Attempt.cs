using Pipm.Cones;
using Pipm.Finishing;
using Pipm.Form;
using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Transforms;

namespace Pipm.Solving;

/// <summary>One run of the interior point method on a program, with one strategy.</summary>
internal sealed class Attempt(ProgramData program, Strategy strategy, StatusDecision decision, SolveRun run)
{
    private readonly BestIterates _best = new(decision.Tolerance);
    private readonly Termination _termination = new(program, strategy, decision.Options);

    public StallDetector Stall => _termination.Stall;

    /// <summary>The whole way from the program to checked answers, of which the decision keeps the best.</summary>
    /// <returns>The transforms, for a later attempt or a crossover to use again.</returns>
    public TransformChain Run(TransformChain? earlier = null)
    {
        using PhaseTimes.Scope? transforming = run.Phase("transforms");

        // Forward: sense, units, far limits and presolve, then lifting, slack form and scaling.
        TransformChain transforms = earlier?.Choices == strategy.Transforms
            ? earlier
            : new TransformChain(program, strategy.Transforms, decision.Tolerance, run.Clock.Token);
        if (transforms.PresolveOutcome() is var (outcome, kind))
        {
            decision.JudgePresolved(outcome, kind, strategy);
            return transforms;
        }

        var map = new FormMap(transforms.Transformed, strategy.Loop.Textbook, strategy.Transforms.Scale, transforms.ConeBalance());
        Iterate? start = strategy.WarmStart is { } warm ? map.Forward(transforms.Forward(warm)) : null;
        EarlierFace? earlierFace = start is not null && program.IsLinear ? new EarlierFace(map.Form.Layout, start) : null;
        if (start is not null && !WarmStart.TryCentre(map.Form, start))
            return transforms;

        var meter = new IterateMeter(transforms, program.Maximize, map);
        var finish = new IterateFinish(transforms.Transformed, map, strategy.Loop, run.FinishContext) { EarlierFace = earlierFace };
        var candidates = new CandidateCheck(program, strategy, transforms, map, finish, decision);
        try
        {
            PathFollower path;
            using (run.Phase("ordering and start"))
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
                    if (candidates.Offer(candidate, path) || transforms.BrokeFarLimit)
                        return transforms;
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

        candidates.OfferBest(_best, _termination.HasConverged(_best.ScaledError));
        return transforms;
    }
}
