using Pipm.Cones;
using Pipm.Form;
using Pipm.Newton;
using static Pipm.InteriorPoint.IterationTuning.Correctors;
using static Pipm.InteriorPoint.IterationTuning.Shifts;

namespace Pipm.InteriorPoint;

/// <summary>Mehrotra's predictor and corrector, then as many of Gondzio's centrality correctors as pay.</summary>
internal sealed class PredictorCorrector : IStepRule
{
    private readonly KktSystem _kkt;
    private readonly EmbeddingSwitch _embedding;
    private readonly RegularizationControl _regularization;
    private readonly StepLengthRule _lengths;
    private readonly NewtonDirections _directions;
    private readonly double[] _target;
    private readonly StepTuning _tuning;
    private Iterate _direction, _trial;

    public PredictorCorrector(StandardForm form, KktSystem kkt, LoopSettings settings, EmbeddingSwitch embedding)
    {
        _kkt = kkt;
        _embedding = embedding;
        _tuning = settings.Tuning;
        _regularization = new RegularizationControl(settings, kkt.HasBorder, form.Hessian is not null);
        _lengths = new StepLengthRule(kkt.Cone, settings, embedding, form.Hessian is not null);
        _directions = new NewtonDirections(form, kkt, embedding, _lengths);
        _target = new double[form.Layout.Size];
        _direction = form.NewIterate();
        _trial = form.NewIterate();
    }

    public void Scale(Iterate point, Residuals residuals)
    {
        _regularization.Follow(residuals, _lengths.Mu(point, residuals), _embedding.IsOn);
        _kkt.Accuracy = _regularization.Accuracy;
        _kkt.Scale(point, _regularization.Current);
    }

    public StepLengths Move(Iterate point, Residuals residuals, Iterate next)
    {
        // Affine step:  z ∘ Δx + x ∘ Δz = −x ∘ z,  Δκ + κ Δτ = −κ,  and all of the residuals.
        Iterate affine = _trial;
        RatioTest predicted = AffineStep(point, residuals, new RightSide(Eta: 1, new Target(point.Z, -1), -point.Kappa), affine);

        // Centring:  σ is a power of μ_affine / μ.
        double mu = _lengths.Mu(point, residuals);
        double sigma = mu > 0 ? Math.Pow(Math.Clamp(predicted.Mu / mu, 0, 1), _tuning.CentringPower) : 0;

        // Corrector:  z ∘ Δx + x ∘ Δz = σμe − x ∘ z − Δx_affine ∘ Δz_affine,  and the same for τ and κ.
        double secondOrder = Math.Min(1, predicted.Steps.Shorter / ShortAffineStep);
        _kkt.Cone.Aim(point, sigma * mu, affine, secondOrder, _target);
        double kappaTarget = (sigma * mu) - point.Kappa - (secondOrder * affine.Tau * affine.Kappa);

        // The embedding needs the residuals to fall in step with μ; without it they may as well go at once.
        var side = new RightSide(Eta: _embedding.IsOn ? 1 - sigma : 1, new Target(_target), kappaTarget);
        RatioTest corrected = _directions.Solve(point, residuals, side, _direction);

        corrected = CorrectCentrality(point, residuals, side, sigma * mu, corrected);
        return _lengths.Advance(point, _direction, corrected, next);
    }

    /// <summary>Newton's step for z ∘ Δx + x ∘ Δz = μe − x ∘ z.</summary>
    public StepLengths Centre(Iterate point, Residuals residuals, Iterate next)
    {
        double mu = _lengths.Mu(point, residuals);
        _kkt.Cone.Aim(point, mu, _trial, 0, _target);
        RatioTest test = AffineStep(point, residuals, new RightSide(Eta: 1, new Target(_target), mu - point.Kappa), _direction);
        return _lengths.Advance(point, _direction, test, next);
    }

    /// <summary>If the step cannot be solved for, the system is regularised anew and factored again.</summary>
    private RatioTest AffineStep(Iterate point, Residuals residuals, RightSide side, Iterate affine)
    {
        for (int factorizations = 1; ; factorizations++)
        {
            _directions.SolveFirst(point, residuals, side.Target, affine);
            bool factorAgain = _regularization.Adapt(_kkt.Refinement.Causes, _kkt.Refinement.Error);
            if (!factorAgain || factorizations == MostFactorizations)
                return _directions.Complete(point, residuals, side, affine);
            _kkt.Scale(point, _regularization.Current);
            _kkt.Factor();
        }
    }

    /// <summary>Adds to the targets what brings the products after longer steps into [μ / 10, 10 μ], while the steps grow.</summary>
    private RatioTest CorrectCentrality(Iterate point, Residuals residuals, RightSide side, double mu, RatioTest best)
    {
        var budget = new CorrectorBudget(_kkt.UpdateCost, _tuning);
        double low = mu / ProductSpread, high = mu * ProductSpread;
        for (int count = 0; count < budget.For(best.Steps) && _kkt.Refinement.Error <= 1; count++)
        {
            StepLengths before = best.Steps;
            var wanted = new StepLengths(Math.Min(before.Primal + StepIncrease, 1), Math.Min(before.Dual + StepIncrease, 1));
            _kkt.Cone.Correct(point, _direction, wanted.Primal, wanted.Dual, low, high, _target);
            double kappaCorrection = Orthant.Correction(StepLengthRule.TauKappaAfter(point, _direction, wanted), low, high);
            side = side with { KappaTarget = side.KappaTarget + kappaCorrection };

            RatioTest tried = _directions.Solve(point, residuals, side, _trial);

            // Half of a corrector that overshoots often still helps (Colombo and Gondzio, 2008).
            bool overshoots = !(Gain(before, tried.Steps) > 0);
            if (overshoots)
                tried = _directions.Halfway(point, residuals, _trial, _direction);
            double gain = Gain(before, tried.Steps);
            if (!(gain > 0))
                break;
            (_direction, _trial) = (_trial, _direction);
            best = tried;
            if (!CorrectorBudget.AllowsAnother(gain, overshoots))
                break;
        }

        return best;
    }

    private static double Gain(StepLengths before, StepLengths after) =>
        after.Shorter < KeptShare * before.Shorter ? 0 : after.Primal + after.Dual - before.Primal - before.Dual;
}
