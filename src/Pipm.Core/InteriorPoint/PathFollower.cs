using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>The interior point iterations, for every cone, start, step rule and algorithm. Its caller decides when they end.</summary>
internal sealed class PathFollower
{
    private readonly LoopSettings _settings;
    private readonly EmbeddingSwitch _embedding;
    private readonly IStepRule _rule;

    public PathFollower(StandardForm form, LoopSettings settings, Iterate? warmStart, SolveContext context)
    {
        _settings = settings with { IsWarm = warmStart is not null };
        Kkt = new KktSystem(form, settings.Algorithm, settings.Textbook, settings.RefinementSteps, context);
        Residuals = new Residuals(form, context.Team);
        Previous = form.NewIterate();
        Point = warmStart
            ?? (settings.Textbook ? ColdStart.Identity(form, Kkt.Cone) : ColdStart.LeastSquares(form, Kkt, Residuals, direction: Previous));
        _embedding = new EmbeddingSwitch(_settings.Embedding, _settings.Tuning);
        _rule = settings.Textbook ? new TextbookRule(form, Kkt) : new PredictorCorrector(form, Kkt, _settings, _embedding);
        StartKappa();
        Residuals.Update(Point);
        _rule.Scale(Point, Residuals);
    }

    /// <summary>After a step, it is still scaled and factored at <see cref="Previous"/>.</summary>
    public KktSystem Kkt { get; }

    public Iterate Point { get; private set; }

    /// <summary>The point that the last step started from. The next step writes over it.</summary>
    public Iterate Previous { get; private set; }

    /// <summary>Of <see cref="Point"/>.</summary>
    public Residuals Residuals { get; }

    /// <summary>Null at the start.</summary>
    public StepLengths? LastStep { get; private set; }

    /// <summary>The share of xᵀz that the last step left.</summary>
    public double LastFall { get; private set; } = 1;

    public int Steps { get; private set; }

    public bool IsEmbedded => _embedding.IsOn;

    public void Step()
    {
        if (_settings.IsWarm && WarmStart.TryLoosen(Kkt.Cone, Point, Steps, LastStep))
            Residuals.Update(Point);
        if (LastStep is { } last && _embedding.Update(Point, Residuals, last, Kkt.Cone.Degree))
            StartKappa();
        if (LastStep is not null)
            _rule.Scale(Point, Residuals);
        Kkt.Factor();
        Arrive(_rule.Move(Point, Residuals, next: Previous));
    }

    /// <summary>A step towards the central path that keeps μ. Not in textbook mode.</summary>
    public void Centre()
    {
        _rule.Scale(Point, Residuals);
        Kkt.Factor();
        Arrive(((PredictorCorrector)_rule).Centre(Point, Residuals, next: Previous));
    }

    /// <summary>The embedding begins with τ κ = μ. Without it κ is zero.</summary>
    private void StartKappa() =>
        Point.Kappa = !_embedding.IsOn ? 0 : Kkt.Cone.Degree > 0 ? Vectors.Dot(Point.X, Point.Z) / Kkt.Cone.Degree : 1;

    private void Arrive(StepLengths step)
    {
        LastStep = step;
        (Point, Previous) = (Previous, Point);
        double products = Residuals.Complementarity;
        Residuals.Update(Point);
        LastFall = Residuals.Complementarity / products;
        Steps++;
    }
}
