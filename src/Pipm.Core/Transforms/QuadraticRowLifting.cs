using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm.Transforms;

/// <summary>Writes each quadratic row as a cone.</summary>
internal sealed class QuadraticRowLifting(ProgramData program, CancellationToken cancellation) : IProgramTransform
{
    private readonly QuadraticRowCones _cones = new(program, cancellation);

    public ProgramData Transformed => _cones.Program;

    public Solution Forward(Solution start) => _cones.Lift(start);

    public Solution Back(Solution solution, SolutionKind kind) =>
        kind == SolutionKind.Ray ? solution : _cones.Restore(solution, kind == SolutionKind.Point ? Status.Optimal : Status.Infeasible);
}
