using Pipm.Cones;
using Pipm.Form;
using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Transforms;

namespace Pipm.Solving;

/// <summary>One run of the interior point method on a program, with one strategy.</summary>
internal sealed class Attempt(ProgramData program, Strategy strategy, StatusDecision decision, SolveRun run)
{
    private readonly double _tolerance = decision.Tolerance;
    private readonly BestIterates _best = new(decision.Tolerance);

    public StallDetector Stall { get; } = new(strategy.Loop, strategy.WarmStart is not null);

    public bool BrokeFarLimit { get; private set; }

    public bool SettledByPresolve { get; private set; }

    public void Run()
    {
        var transforms = new TransformChain(program, strategy.Dropped, strategy.Presolve, _tolerance, run.Clock.Token);
        if (transforms.PresolveOutcome() is var (outcome, outcomeKind))
        {
            SettledByPresolve = true;
            decision.Judge(outcome, outcomeKind, strategy, trusted: true);
            BrokeFarLimit = transforms.BrokeFarLimit;
            return;
        }

        double[]? balance = strategy.BalancedAt is { } at ? HeadBalance.At(transforms.Transformed, transforms.Forward(at).X) : null;
        var map = new FormMap(transforms.Transformed, strategy.Loop.Textbook, strategy.Scale, balance);
        Iterate? start = strategy.WarmStart is { } warm ? map.Forward(transforms.Forward(warm)) : null;
        if (start is not null && !WarmStart.TryCentre(map.Form, start))
            return;

        var meter = new IterateMeter(transforms.BeforePresolve, program.Maximize, map);
        var termination = new Termination(_tolerance);
        try
        {
            for (var path = new PathFollower(map.Form, strategy.Loop, start, run.Context); ; path.Step())
            {
                Measures measures = meter.Of(path.Point, path.Residuals);
                _best.Consider(path.Point, path.Previous, measures, path.Residuals);
                run.Log.Note(path, measures);
                foreach (SolutionKind kind in termination.Candidates(measures))
                {
                    decision.JudgeCandidate(transforms.Back(map.Back(path.Point, kind), kind), kind, strategy);
                    BrokeFarLimit = transforms.BrokeFarLimit;
                    if (decision.IsProved || BrokeFarLimit)
                        return;
                }

                run.Clock.ThrowIfOver();
                if (run.OutOfIterations || Stall.HasStalled(path, measures))
                    break;
            }
        }
        catch (OperationCanceledException)
        {
            OfferBestIterates(transforms, map, inTime: false);
            throw;
        }

        OfferBestIterates(transforms, map, inTime: true);
    }

    private void OfferBestIterates(TransformChain transforms, FormMap map, bool inTime)
    {
        if (_best.MostAccurate is { } accurate)
            decision.Judge(Back(accurate), SolutionKind.Point, strategy, trusted: inTime && _best.Gap <= 10 * _tolerance);
        if (_best.MostUseful is { } useful)
            decision.Judge(Back(useful), SolutionKind.Point, strategy, trusted: false);

        Solution Back(Iterate point) => transforms.Back(map.Back(point, SolutionKind.Point), SolutionKind.Point);
    }
}
