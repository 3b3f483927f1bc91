using Pipm.Cones;
using Pipm.Finishing;
using Pipm.Form;
using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Transforms;

namespace Pipm.Solving;

/// <summary>One run of the interior point method on a program, with one strategy.</summary>
internal sealed class Attempt(ProgramData program, Strategy strategy, TransformChain transforms, StatusDecision decision, SolveRun run)
{
    /// <summary>Newton's method doubles the digits with each step, once the first few have left the boundary.</summary>
    private const int MostCentringSteps = 8;

    private readonly BestIterates _best = new(decision.Tolerance);
    private readonly Termination _termination = new(program, strategy, decision.Options);

    public StallDetector Stall => _termination.Stall;

    /// <summary>The whole way from the transformed program to checked answers, which go to the decision.</summary>
    public void Run()
    {
        // Lifting, slack form and scaling.
        Solution? balancedAt = transforms.Choices.BalancedAt;
        double[]? balance = balancedAt is null ? null : HeadBalance.At(transforms.Transformed, transforms.Forward(balancedAt).X);
        var map = new FormMap(transforms.Transformed, strategy.Loop.Textbook, transforms.Choices.Scale, balance);
        Iterate? start = strategy.WarmStart is { } warm ? map.Forward(transforms.Forward(warm)) : null;
        if (start is not null && !WarmStart.TryCentre(map.Form, start))
            return;

        var meter = new IterateMeter(transforms, program.Maximize, map);
        var finish = new IterateFinish(transforms.Transformed, map, strategy.Loop, run.FinishContext);
        try
        {
            for (var path = new PathFollower(map.Form, strategy.Loop, start, run.Context); ; path.Step())
            {
                Measures measures = meter.Of(path.Point, path.Residuals);
                _best.Consider(path.Point, path.Previous, measures, path.Residuals);
                run.Log.Note(path, measures);
                foreach (Candidate candidate in _termination.Candidates(measures, decision.HasValidAnswer))
                {
                    if (Offer(candidate, path, map, finish) || transforms.BrokeFarLimit)
                        return;
                }

                run.Clock.ThrowIfOver();
                if (run.OutOfIterations || _termination.HasEnded(path, measures, decision.HasValidAnswer))
                    break;
            }
        }
        catch (OperationCanceledException)
        {
            OfferBestIterates(map);
            throw;
        }

        OfferBestIterates(map);
    }

    /// <summary>Finishes an iterate, carries it back and has it judged. Returns whether that ends the attempt.</summary>
    private bool Offer(Candidate candidate, PathFollower path, FormMap map, IterateFinish finish)
    {
        switch (candidate)
        {
            case Candidate.Face:
                if (finish.OntoFace(path) is { } onFace)
                    decision.JudgeFace(transforms.Back(onFace, SolutionKind.Point), strategy);
                break;
            case Candidate.Point:
                Answer answer = decision.JudgePoint(Back(map, path.Point, SolutionKind.Point), strategy);
                if (decision.Proved is not null && program.QuadraticRows.Length > 0 && !strategy.Loop.Textbook)
                    Centre(path, map);

                // The textbook's iterations end with the three figures, since what follows is no part of its measures.
                if (!strategy.Loop.Textbook || !(program.IsLinear ? answer.LargestError <= decision.Tolerance : answer.Verdict.Valid))
                    break;
                if (program.IsLinear)
                    Offer(Candidate.Face, path, map, finish);
                return true;
            case Candidate.Plan or Candidate.PlanWithinGap:
                bool withDuals = candidate == Candidate.PlanWithinGap;
                if ((program.IsLinear ? finish.OntoLimits(path, withDuals) : map.Back(path.Point, SolutionKind.Point)) is { } plan)
                    decision.JudgePlan(transforms.Back(plan, SolutionKind.Point), strategy);
                break;
            case Candidate.Certificate or Candidate.Ray:
                SolutionKind kind = candidate == Candidate.Ray ? SolutionKind.Ray : SolutionKind.Certificate;
                decision.JudgeProof(Back(map, path.Point, kind), kind, strategy);
                break;
        }

        return decision.IsSettled;
    }

    /// <summary>The duals of quadratic rows go with their gradients only near the central path.</summary>
    private void Centre(PathFollower path, FormMap map)
    {
        for (int step = 0; step < MostCentringSteps && GradientResidual.Of(program, decision.Proved!.Solution) > decision.Tolerance; step++)
        {
            path.Centre();
            decision.JudgeCentred(Back(map, path.Point, SolutionKind.Point), strategy);
        }
    }

    private void OfferBestIterates(FormMap map)
    {
        if (_best.MostAccurate is { } accurate)
            decision.JudgePoint(Back(map, accurate, SolutionKind.Point), strategy, _termination.HasConverged(_best.ScaledError));
        if (_best.MostUseful is { } useful && useful != _best.MostAccurate)
            decision.JudgePoint(Back(map, useful, SolutionKind.Point), strategy, converged: false);
    }

    private Solution Back(FormMap map, Iterate point, SolutionKind kind) => transforms.Back(map.Back(point, kind), kind);
}
