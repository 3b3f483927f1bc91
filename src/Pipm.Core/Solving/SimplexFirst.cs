using Pipm.Cones;
using Pipm.Form;
using Pipm.Model;
using Pipm.Newton;
using Pipm.Newton.Structure;

namespace Pipm.Solving;

/// <summary>When the simplex method goes first: a basis can stay sparse where the factor of the Newton system fills in.</summary>
internal static class SimplexFirst
{
    /// <summary>A smaller factorization takes a tenth of a second or less, and the answer is to lie inside the face.</summary>
    private const double LeastFlops = 5e9;

    /// <summary>A try gets a unit of work for this many operations of the factor, and so about the time of one factorization.</summary>
    private const double FlopsPerWork = 200;

    /// <summary>The simplex method seldom ends within less work than this for each entry of the matrix.</summary>
    private const double LeastWorkPerEntry = 300;

    /// <summary>False where the options ask for something that only the iterations give.</summary>
    public static bool IsAllowed(ProgramData program, SolveOptions options) =>
        program.IsLinear && options is { Algorithm: null, Textbook: false, StayFeasible: false };

    /// <summary>Zero where the factor is not dear enough for a try.</summary>
    public static double WorkLimit(StandardForm form, SolveRun run)
    {
        double entries = form.Matrix.Nonzeros + form.Rows + form.Matrix.Columns;
        double leastFlops = Math.Max(LeastFlops, FlopsPerWork * LeastWorkPerEntry * entries);
        if (Math.Pow(form.Rows, 3) / 3 < leastFlops)
            return 0;
        using PhaseTimes.Scope? phase = run.Phase(Attempt.Ordering);
        var weights = new Weights(form, new ProductCone(form.Layout), bordered: true);
        double flops = run.Context.Structures.ForecastFlops(weights, BorderUse.Nodes, run.Context);
        return flops < leastFlops ? 0 : flops / FlopsPerWork;
    }
}
