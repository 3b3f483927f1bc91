using Pipm.Cones;
using Pipm.Form;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>Mehrotra's predictor and corrector, then as many of Gondzio's centrality correctors as pay.</summary>
internal sealed class PredictorCorrector(StandardForm form, KktSystem newton, Strategy strategy, Iterate firstDirection) : IStepRule
{
    /// <summary>Below this step the predictor's second-order term describes a move that will not be made, and is faded out.</summary>
    private const double ShortPredictor = 0.1;

    /// <summary>A centrality corrector aims for products within this factor of their target.</summary>
    private const double ProductSpread = 10;

    /// <summary>It tries for steps this much longer, and must gain the second amount for another to be tried.</summary>
    private const double Reach = 0.3, LeastGain = 0.03;

    /// <summary>Steps as long as this leave a corrector nothing to gain. Nor may it cut the shorter step to less than this share.</summary>
    private const double LongStep = 0.9;

    /// <summary>For one iteration.</summary>
    private const int MostCorrectors = 6, MostFactorizations = 3;

    private readonly Embedding? _embedding = strategy.Embedded ? new Embedding(form, newton) : null;
    private readonly Tolerances _tolerances = new(strategy, newton.HasBorder);
    private readonly StepControl _control = new(newton.Cone, strategy);
    private readonly double[] _target = new double[form.Layout.Size];

    /// <summary>One more each time the factorization doubles in cost against a solve.</summary>
    private readonly int _correctors = (int)Math.Min(Math.Log2(1 + newton.UpdateCost), MostCorrectors);

    private Iterate _direction = firstDirection, _trial = form.NewIterate();
    private double _kappaTarget;

    public Iterate Previous => _direction;

    public void Scale(Iterate point, Residuals residuals)
    {
        _tolerances.Follow(residuals, _control.Mu(point, residuals));
        newton.Accuracy = _tolerances.Accuracy;
        newton.Scale(point, _tolerances.Regularization);
    }

    public StepLengths Move(Iterate point, Residuals residuals)
    {
        // How far the predictor gets says how much centring is needed.
        Room predicted = Predict(point, residuals);
        double mu = _control.Mu(point, residuals);
        double sigma = mu > 0 ? Math.Pow(Math.Clamp(predicted.Mu / mu, 0, 1), 3) : 0;

        // The embedding needs the residuals to fall in step with μ; without it they may as well go at once.
        double eta = _embedding is null ? 1 : 1 - sigma, weight = Math.Min(1, predicted.Steps.Shorter / ShortPredictor);
        newton.Cone.Aim(point, sigma * mu, _trial, weight, _target);
        _kappaTarget = (sigma * mu) - point.Kappa - (weight * _trial.Tau * _trial.Kappa);
        Room room = Solve(point, residuals, eta, _direction);

        room = CorrectCentrality(point, residuals, eta, sigma * mu, room);
        return _control.Advance(point, _direction, room);
    }

    /// <summary>The step towards μ = 0. If it cannot be solved, the system is regularised anew and factored again.</summary>
    private Room Predict(Iterate point, Residuals residuals)
    {
        var target = new Target(point.Z, -1);
        _kappaTarget = -point.Kappa;
        for (int tries = 1; ; tries++)
        {
            if (_embedding is null)
                newton.SolveReduced(residuals, 1, target, _trial);
            else
                _embedding.Prepare(point, residuals, target, _trial);
            if (!_tolerances.Adapt(newton.Refinement.Causes, newton.Refinement.Error) || tries == MostFactorizations)
                return Complete(point, residuals, 1, target, _trial);
            newton.Scale(point, _tolerances.Regularization);
            newton.Factor();
        }
    }

    private Room CorrectCentrality(Iterate point, Residuals residuals, double eta, double mu, Room room)
    {
        double low = mu / ProductSpread, high = mu * ProductSpread, gain = LeastGain;
        for (int count = 0; count < _correctors && gain >= LeastGain && room.Steps.Shorter < LongStep && newton.Refinement.Error <= 1; count++)
        {
            StepLengths before = room.Steps, wanted = new(Math.Min(before.Primal + Reach, 1), Math.Min(before.Dual + Reach, 1));
            newton.Cone.Correct(point, _direction, wanted.Primal, wanted.Dual, low, high, _target);
            _kappaTarget += Orthant.Correction(StepControl.PairAfter(point, _direction, wanted), low, high);
            Room tried = Solve(point, residuals, eta, _trial);
            gain = tried.Steps.Primal + tried.Steps.Dual - before.Primal - before.Dual;
            if (!(gain > 0) || tried.Steps.Shorter < LongStep * before.Shorter)
                break;
            (_direction, _trial, room) = (_trial, _direction, tried);
        }

        return room;
    }

    private Room Solve(Iterate point, Residuals residuals, double eta, Iterate direction)
    {
        newton.SolveReduced(residuals, eta, new Target(_target), direction);
        return Complete(point, residuals, eta, new Target(_target), direction);
    }

    /// <summary>Completes a direction and measures it in one pass, since a large program's passes are bound by memory.</summary>
    private Room Complete(Iterate point, Residuals residuals, double eta, Target target, Iterate direction)
    {
        _embedding?.FindTau(point, residuals, eta, target, _kappaTarget, direction);
        Survey survey = newton.Slices.Reduce((Rule: this, point, target, direction), static (slice, o) => o.Rule.Complete(slice, o.point, o.target, o.direction), Survey.Join);
        return _control.Measure(point, residuals, direction, survey);
    }

    private Survey Complete(Slice slice, Iterate point, Target target, Iterate direction)
    {
        if (_embedding is null)
            newton.RecoverSlacks(slice, target, direction);
        else
            _embedding.AddTau(slice, direction);
        newton.RecoverDuals(slice, target, direction);
        return Survey.Of(slice, newton.Cone.Orthant, point, direction);
    }
}
