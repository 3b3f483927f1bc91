using Pipm.Cones;
using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Newton;

namespace Pipm.Solving;

/// <summary>One run of the loop. It shows each promising iterate to the verifier, and goes on when that says no.</summary>
internal sealed class Attempt(Stage stage, Strategy strategy, Iterate? warmStart, SolveOptions options, Journal journal) : IReferee
{
    /// <summary>A certificate or ray is first tried at this error, since cleaning removes most of it, and again at each tenth.</summary>
    private const double FirstProofError = 1e-5, ProofErrorFall = 0.1;

    /// <summary>When progress ends, an iterate that the verifier accepts is taken if the parts of its gap are within this many tolerances.</summary>
    private const double StalledAllowance = 10;

    /// <summary>The form's residuals include slacks that the user never sees, so the verifier is asked this many tolerances early.</summary>
    private const double ResidualAllowance = 1000;

    private readonly Gauge _gauge = new(stage);
    private readonly BestIterates _best = new(options.Tolerance);
    private double _certificateDue = FirstProofError, _rayDue = FirstProofError;
    private Answer? _proven;

    public Progress Progress { get; } = new(strategy, warmStart is not null);

    /// <summary>A checked answer, or null after handing the best iterates to <paramref name="fallback"/>.</summary>
    public Answer? Run(Fallback fallback)
    {
        try
        {
            PathFollower.Run(stage.Map.Form, strategy, warmStart, journal.Context, this);
        }
        finally
        {
            if (_proven is null && _best.MostAccurate is not null)
            {
                Answer accurate = Check(Status.Optimal, _best.MostAccurate);
                bool trusted = _best.Gap <= StalledAllowance * options.Tolerance && (strategy.Embedded || !accurate.Verdict.LeansOnLargeValues);
                _proven = accurate.Verdict.Valid && trusted ? accurate : null;
                fallback.Offer(accurate);
                if (_best.MostUseful is not null && _best.MostUseful != _best.MostAccurate)
                    fallback.Offer(Check(Status.Optimal, _best.MostUseful));
            }
        }

        return _proven;
    }

    public bool ShouldStop(Iterate point, Iterate previous, Residuals residuals, StepLengths? step, Weights weights)
    {
        Measures measures = _gauge.Of(point, residuals);
        _best.Consider(point, previous, measures, residuals);
        journal.Note(point, measures, step, weights);
        if (double.IsFinite(measures.Error)
            && ((measures.Gap <= options.Tolerance && measures.Error <= ResidualAllowance * options.Tolerance && Proves(Status.Optimal, point))
                || (IsDue(ref _certificateDue, measures.CertificateError) && Proves(Status.Infeasible, point))
                || (IsDue(ref _rayDue, measures.RayError) && Proves(Status.Unbounded, point))))
        {
            return true;
        }

        journal.Clock.ThrowIfOver();
        return journal.Iterations >= options.MaxIterations || Progress.HasStalled(point, measures, residuals, step);
    }

    private static bool IsDue(ref double due, double error)
    {
        if (!(error <= due))
            return false;
        due = error * ProofErrorFall;
        return true;
    }

    private Answer Check(Status claim, Iterate point) => stage.Check(claim, point) with { Algorithm = strategy.Algorithm, WarmStarted = warmStart is not null };

    private bool Proves(Status claim, Iterate point)
    {
        Answer answer = Check(claim, point);
        _proven = answer.Verdict is { Valid: true, LeansOnLargeValues: false } ? answer : null;
        return _proven is not null;
    }
}
