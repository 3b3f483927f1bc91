using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>Decides when the loop ends.</summary>
internal interface IReferee
{
    bool ShouldStop(Iterate point, Residuals residuals, StepLengths? step, Weights weights);
}

/// <summary>The interior point loop, for every cone, start, step rule and algorithm.</summary>
internal static class PathFollower
{
    public static void Run(StandardForm form, Strategy strategy, Iterate? warmStart, SolveContext context, IReferee referee)
    {
        var newton = new NewtonSystem(form, strategy.Algorithm, strategy.Textbook, strategy.RefinementSteps, context);
        IStepRule rule = strategy.Textbook ? new TextbookRule(form, newton) : new PredictorCorrector(form, newton, strategy);
        Iterate point = Start(form, strategy, warmStart, newton);
        var residuals = new Residuals(form, context.Team);
        StepLengths? step = null;
        while (true)
        {
            residuals.Update(point);
            rule.Scale(point, residuals);
            if (referee.ShouldStop(point, residuals, step, newton.Weights))
                return;
            newton.Factor();
            step = rule.Move(point, residuals);
        }
    }

    private static Iterate Start(StandardForm form, Strategy strategy, Iterate? warmStart, NewtonSystem newton)
    {
        Iterate point = warmStart ?? (strategy.Textbook ? ColdStart.Identity(form, newton.Cone) : ColdStart.LeastSquares(form, newton));
        if (strategy.Embedded)
            point.Kappa = newton.Cone.Degree > 0 ? Vectors.Dot(point.X, point.Z) / newton.Cone.Degree : 1;
        return point;
    }
}
