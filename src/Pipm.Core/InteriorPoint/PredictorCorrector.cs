using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>Mehrotra's predictor and corrector, then as many of Gondzio's centrality correctors as pay.</summary>
internal sealed class PredictorCorrector : IStepRule
{
    /// <summary>A centrality corrector aims for products within this factor of their target.</summary>
    private static readonly double ProductSpread = Tuning.Get("beta", 10);

    /// <summary>It tries for steps this much longer, and must gain this share of that for another to be tried.</summary>
    private static readonly double Reach = Tuning.Get("reach", 0.3), LeastGain = Tuning.Get("gain", 0.1);

    /// <summary>Steps as long as this leave a corrector nothing to gain.</summary>
    private static readonly double LongStep = Tuning.Get("long", 0.9);

    /// <summary>The blocking variable keeps a product of this share of the next μ, and a step at least the second share of its room.</summary>
    private static readonly double BlockerShare = Tuning.Get("blocker", 0.05), LeastStepShare = Tuning.Get("least", 0.9);

    /// <summary>The share of its room that a step takes at most, and where a second-order cone or τ or κ blocks it.</summary>
    private static readonly double MostStepShare = Tuning.Get("most", 0.999999), ConeStepShare = Tuning.Get("coneshare", 0.99);

    private static readonly bool Same = Tuning.Get("same", 0) > 0, Apart = Tuning.Get("apart", 1) > 0;
    private static readonly double Power = Tuning.Get("power", 3), SecondOrderCut = Tuning.Get("socut", 0.1), EtaFull = Tuning.Get("etafull", 1);

    /// <summary>For one iteration.</summary>
    private const int MostFactorizations = 3;

    private readonly NewtonSystem _newton;
    private readonly ProductCone _cone;
    private readonly Embedding? _embedding;
    private readonly Tolerances _tolerances;
    private readonly double[] _target;
    private readonly int _correctors;
    private readonly bool _careful;
    private Iterate _direction, _trial;

    public PredictorCorrector(StandardForm form, NewtonSystem newton, Strategy strategy)
    {
        (_newton, _cone, _careful) = (newton, newton.Cone, strategy.Careful);
        _embedding = strategy.Embedded ? new Embedding(form, newton) : null;
        _tolerances = new Tolerances(newton.HasBorder, strategy.Careful);
        (_direction, _trial, _target) = (form.NewIterate(), form.NewIterate(), new double[form.Layout.Size]);

        // One more corrector each time the factorization doubles in cost against a solve.
        _correctors = (int)Math.Clamp(Math.Log2(1 + newton.UpdateCost) + Tuning.Get("corr", 0), 0, Tuning.Get("maxcorr", 6));
    }

    private int Pairs => Math.Max(_cone.Degree + (_embedding is null ? 0 : 1), 1);

    public void Scale(Iterate point, Residuals residuals)
    {
        _tolerances.Follow(point, residuals, Mu(point, residuals));
        _newton.Accuracy = _tolerances.Accuracy;
        _newton.Scale(point, _tolerances.Regularization);
    }

    public StepLengths Move(Iterate point, Residuals residuals)
    {
        double mu = Mu(point, residuals);

        // How far the predictor gets says how much centring is needed.
        Room room = Predict(point, residuals);
        double sigma = mu > 0 ? Math.Min(Math.Pow(Math.Max(MuAfter(point, residuals, _trial, room.Steps), 0) / mu, Power), 1) : 0;

        // After a very short predictor its second-order term describes a step that will not be taken.
        double weight = Math.Min(1, room.Steps.Shorter / SecondOrderCut), eta = _embedding is null && EtaFull > 0 ? 1 : 1 - sigma;
        _cone.Aim(point, sigma * mu, _trial, weight, _target);
        double kappaTarget = (sigma * mu) - point.Kappa - (weight * _trial.Tau * _trial.Kappa);
        room = Solve(point, residuals, eta, kappaTarget, _direction);

        for (int count = 0; count < _correctors && room.Steps.Shorter < LongStep && _newton.Refinement.Error <= 1; count++)
        {
            StepLengths before = room.Steps, wanted = new(Math.Min(before.Primal + Reach, 1), Math.Min(before.Dual + Reach, 1));
            double low = sigma * mu / ProductSpread, high = sigma * mu * ProductSpread;
            _cone.Correct(point, _direction, wanted.Primal, wanted.Dual, low, high, _target);
            kappaTarget += Orthant.Correction((1 + (wanted.Primal * _direction.Tau)) * (point.Kappa + (wanted.Dual * _direction.Kappa)), low, high);
            Room tried = Solve(point, residuals, eta, kappaTarget, _trial);
            double gain = tried.Steps.Primal + tried.Steps.Dual - before.Primal - before.Dual;
            if (!(gain > 0) || tried.Steps.Shorter < 0.9 * before.Shorter)
                break;
            (_direction, _trial, room) = (_trial, _direction, tried);
            if (gain < LeastGain * Reach)
                break;
        }

        return Advance(point, Shorten(point, residuals, room));
    }

    /// <summary>The step towards μ = 0. If it cannot be solved, the system is regularised anew and factored again.</summary>
    private Room Predict(Iterate point, Residuals residuals)
    {
        for (int tries = 1; ; tries++)
        {
            _embedding?.Prepare(point, residuals, _target);
            Vectors.Scale(_target, -1, point.Z);
            Room room = Solve(point, residuals, 1, -point.Kappa, _trial);
            if (!_tolerances.Adapt(_newton.Refinement.Causes, _newton.Refinement.Error) || tries == MostFactorizations)
                return room;
            _newton.Scale(point, _tolerances.Regularization);
            _newton.Factor();
        }
    }

    private double Mu(Iterate point, Residuals residuals) => (residuals.Complementarity + point.Kappa) / Pairs;

    private double MuAfter(Iterate point, Residuals residuals, Iterate direction, StepLengths step)
    {
        double products = residuals.Complementarity + (step.Primal * Vectors.Dot(direction.X, point.Z))
            + (step.Dual * (Vectors.Dot(point.X, direction.Z) + (step.Primal * Vectors.Dot(direction.X, direction.Z))));
        return (products + ((1 + (step.Primal * direction.Tau)) * (point.Kappa + (step.Dual * direction.Kappa)))) / Pairs;
    }

    private Room Solve(Iterate point, Residuals residuals, double eta, double kappaTarget, Iterate direction)
    {
        _newton.Solve(residuals, eta, _target, direction);
        _embedding?.Complete(point, residuals, eta, kappaTarget, direction);
        Boundary primal = _cone.StepToBoundary(point.X, direction.X), dual = _cone.StepToBoundary(point.Z, direction.Z);
        if (_embedding is not null)
        {
            var pair = new Boundary(1 / Math.Max(Math.Max(-direction.Tau, -direction.Kappa / point.Kappa), 0));
            primal = pair.Step < primal.Step ? pair : primal;
            dual = pair.Step < dual.Step ? pair : dual;
        }

        return new Room(primal, dual, Same || (_embedding is not null && (!Apart || _careful)));
    }

    /// <summary>Stops short of the boundary, by no more than keeps the blocking product in line with the others.</summary>
    private StepLengths Shorten(Iterate point, Residuals residuals, Room room)
    {
        StepLengths full = room.Steps;
        double wanted = BlockerShare * MuAfter(point, residuals, _direction, full);
        double primal = Within(room.Primal, point.X, point.Z, _direction.Z, full.Dual), dual = Within(room.Dual, point.Z, point.X, _direction.X, full.Primal);
        return room.Together ? new StepLengths(Math.Min(primal, dual), Math.Min(primal, dual)) : new StepLengths(primal, dual);

        double Within(Boundary boundary, double[] own, double[] partner, double[] partnerDirection, double partnerStep)
        {
            int j = boundary.Blocker;
            double share = j < 0 ? ConeStepShare : 1 - (wanted / (own[j] * (partner[j] + (partnerStep * partnerDirection[j]))));
            return Math.Min(1, boundary.Step * (share > LeastStepShare && share <= 1 && !_careful ? Math.Min(share, MostStepShare) : LeastStepShare));
        }
    }

    /// <summary>Takes the step and divides by the new τ, which the embedding is homogeneous in.</summary>
    private StepLengths Advance(Iterate point, StepLengths step)
    {
        double primalUnit = 1 / (1 + (step.Primal * _direction.Tau)), dualUnit = 1 / (1 + (step.Dual * _direction.Tau));
        Vectors.Combine(point.X, primalUnit, point.X, primalUnit * step.Primal, _direction.X);
        Vectors.Combine(point.Y, dualUnit, point.Y, dualUnit * step.Dual, _direction.Y);
        Vectors.Combine(point.Z, dualUnit, point.Z, dualUnit * step.Dual, _direction.Z);
        point.Kappa = dualUnit * (point.Kappa + (step.Dual * _direction.Kappa));
        return step;
    }

    /// <summary>Where a direction meets the boundary, and whether both sides must take the same step.</summary>
    private readonly record struct Room(Boundary Primal, Boundary Dual, bool Together)
    {
        public StepLengths Steps
        {
            get
            {
                var apart = new StepLengths(Math.Min(Primal.Step, 1), Math.Min(Dual.Step, 1));
                return Together ? new StepLengths(apart.Shorter, apart.Shorter) : apart;
            }
        }
    }
}
