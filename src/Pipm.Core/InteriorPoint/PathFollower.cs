using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>Decides when the loop ends.</summary>
internal interface IReferee
{
    /// <param name="previous">The x, y and z of the last call, if there is a step.</param>
    bool ShouldStop(Iterate point, Iterate previous, Residuals residuals, StepLengths? step, Weights weights);
}

/// <summary>The interior point loop, for every cone, start, step rule and algorithm.</summary>
internal static class PathFollower
{
    public static void Run(StandardForm form, Strategy strategy, Iterate? warmStart, SolveContext context, IReferee referee)
    {
        var newton = new KktSystem(form, strategy.Algorithm, strategy.Textbook, strategy.RefinementSteps, context);
        var residuals = new Residuals(form, context.Team);
        Iterate direction = form.NewIterate();
        Iterate point = warmStart ?? (strategy.Textbook ? ColdStart.Identity(form, newton.Cone) : ColdStart.LeastSquares(form, newton, residuals, direction));
        if (strategy.Embedded)
            point.Kappa = newton.Cone.Degree > 0 ? Vectors.Dot(point.X, point.Z) / newton.Cone.Degree : 1;

        IStepRule rule = strategy.Textbook ? new TextbookRule(form, newton, direction) : new PredictorCorrector(form, newton, strategy, direction);
        StepLengths? step = null;
        while (true)
        {
            residuals.Update(point);
            rule.Scale(point, residuals);
            if (referee.ShouldStop(point, rule.Previous, residuals, step, newton.Weights))
                return;
            newton.Factor();
            step = rule.Move(point, residuals);
        }
    }
}
