using Pipm.Cones;
using Pipm.Form;
using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Newton;

namespace Pipm.Finishing;

/// <summary>Takes the iterates of one attempt at a linear program onto its optimal face.</summary>
/// <param name="program">The program that the form was made from.</param>
internal sealed class FaceFinish(ProgramData program, FormMap map, LoopSettings settings, SolveContext context)
{
    /// <summary>The product x z that a point from another form is given, so that it has weights.</summary>
    private const double LeastMu = 1e-14;

    /// <summary>Keeps a factor of the finish's own regular where the face is degenerate.</summary>
    private static readonly Regularization Slight = new(Column: 1e-10, FreeColumn: 1e-9, Row: 1e-9, Relative: 1e-15);

    private FaceProjection? _projection;

    /// <summary>The finish solves with the chosen algorithm where that has a factor of the KKT system, and else with the default.</summary>
    public static Algorithm AlgorithmFor(Algorithm chosen) => chosen.HasFlag(Algorithm.Cg) && !chosen.HasFlag(Algorithm.Qr) ? Algorithm.Basic : chosen;

    /// <summary>A solution on the face; null when the iterate does not yet show it.</summary>
    public Solution? Of(PathFollower path)
    {
        if (path.LastStep is null || settings.Textbook || AlgorithmFor(settings.Algorithm) != settings.Algorithm)
            return WithOwnFactor(path);
        _projection ??= new FaceProjection(program, map, path.Kkt);
        return _projection.Project(path.Point, path.Previous, context.Cancellation);
    }

    private Solution? WithOwnFactor(PathFollower path)
    {
        FormMap own = settings.Textbook ? new FormMap(program, textbook: false, scale: true) : map;
        Iterate point = settings.Textbook ? own.Forward(map.Back(path.Point, SolutionKind.Point)) : path.Point;
        var kkt = new KktSystem(own.Form, AlgorithmFor(settings.Algorithm), textbook: false, refinementSteps: 0, context);
        if (settings.Textbook)
            kkt.Cone.Recentre(point, LeastMu);
        kkt.Scale(point, Slight);
        kkt.Factor();
        Iterate previous = settings.Textbook || path.LastStep is null ? point : path.Previous;
        return new FaceProjection(program, own, kkt).Project(point, previous, context.Cancellation);
    }
}
