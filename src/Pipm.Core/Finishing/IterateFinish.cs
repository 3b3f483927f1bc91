using Pipm.Cones;
using Pipm.Form;
using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Newton;

namespace Pipm.Finishing;

/// <summary>Takes the iterates of one attempt onto the optimal face, onto the equations, or just within the limits.</summary>
/// <param name="program">The program that the form was made from.</param>
internal sealed class IterateFinish(ProgramData program, FormMap map, LoopSettings settings, SolveContext context)
{
    /// <summary>The product x z that a point from another form is given, so that it has weights.</summary>
    private const double LeastMu = 1e-14;

    /// <summary>Keeps a factor of the finish's own regular where the face is degenerate.</summary>
    private static readonly Regularization Slight = new(Column: 1e-10, FreeColumn: 1e-9, Row: 1e-9, Relative: 1e-15);

    /// <summary>Enough to undo that regularisation in the few directions where it matters.</summary>
    private const int RefinementSteps = 8;

    private FaceProjection? _faceProjection;
    private FeasibleProjection? _feasibleProjection;
    private EquationProjection? _equationProjection;
    private KktSystem? _ownSystem;

    /// <summary>Null without a warm start.</summary>
    public EarlierFace? EarlierFace { get; init; }

    /// <summary>The finish solves with the chosen algorithm where that has a factor of the KKT system, and else with the default.</summary>
    public static Algorithm AlgorithmFor(Algorithm chosen) =>
        chosen.HasFlag(Algorithm.Cg) && !chosen.HasFlag(Algorithm.Qr) ? Algorithm.Basic : chosen;

    /// <summary>A solution on the optimal face; null when the iterate does not yet show it.</summary>
    public Solution? OntoFace(PathFollower path)
    {
        if (settings.Textbook)
            return OntoFaceFromTextbook(path.Point);
        _faceProjection ??= new FaceProjection(program, map);
        Iterate previous = path.LastStep is null ? path.Point : path.Previous;
        return _faceProjection.Project(Factored(path), path.Point, previous, context.Cancellation);
    }

    /// <summary>A solution on the <see cref="EarlierFace"/>; null when that is no longer optimal.</summary>
    public Solution? OntoEarlierFace(PathFollower path)
    {
        if (EarlierFace is not { } face || !face.IsApproached(path.Point, path.Previous))
            return null;
        _faceProjection ??= new FaceProjection(program, map);
        return _faceProjection.Project(Factored(path), face.Point, face.Point, context.Cancellation);
    }

    /// <inheritdoc cref="FeasibleProjection.Project"/>
    public Solution? OntoLimits(PathFollower path, bool withDuals)
    {
        _feasibleProjection ??= new FeasibleProjection(map.Form);
        return _feasibleProjection.Project(Factored(path), path.Point, withDuals) is { } point ? map.Back(point, SolutionKind.Point) : null;
    }

    /// <summary>For a program with cones or squares: a point at which the equations hold to rounding, if one is near.</summary>
    public Solution OntoEquations(PathFollower path)
    {
        if (settings.Textbook)
            return OntoEquationsFromTextbook(path.Point);

        // That there is a second call shows that the usual accuracy was not enough.
        bool toLastPlace = _equationProjection is not null;
        _equationProjection ??= new EquationProjection(map.Form);
        Iterate projected = _equationProjection.Project(() => Factored(path), path.Point, toLastPlace, context.Cancellation);
        return map.Back(projected, SolutionKind.Point);
    }

    private Solution OntoEquationsFromTextbook(Iterate textbookPoint)
    {
        (FormMap usual, KktSystem kkt, Iterate point) = InUsualForm(textbookPoint);
        var projection = new EquationProjection(usual.Form);
        Iterate projected = projection.Project(() => FactoredAt(kkt, point), point, toLastPlace: true, context.Cancellation);
        return usual.Back(projected, SolutionKind.Point);
    }

    private Solution? OntoFaceFromTextbook(Iterate textbookPoint)
    {
        (FormMap usual, KktSystem kkt, Iterate point) = InUsualForm(textbookPoint);
        return new FaceProjection(program, usual).Project(FactoredAt(kkt, point), point, point, context.Cancellation);
    }

    /// <summary>The textbook's form splits free variables and is not scaled, so its point moves to the usual form.</summary>
    private (FormMap Map, KktSystem Kkt, Iterate Point) InUsualForm(Iterate textbookPoint)
    {
        var usual = new FormMap(program, textbook: false, scale: true);
        Iterate point = usual.Forward(map.Back(textbookPoint, SolutionKind.Point));
        KktSystem kkt = NewSystem(usual.Form);
        kkt.Cone.Recentre(point, LeastMu);
        return (usual, kkt, point);
    }

    /// <summary>The last step's factor, or else one of the finish's own.</summary>
    private KktSystem Factored(PathFollower path) => path.LastStep is not null && AlgorithmFor(settings.Algorithm) == settings.Algorithm
        ? path.Kkt
        : FactoredAt(_ownSystem ??= NewSystem(map.Form), path.Point);

    private KktSystem NewSystem(StandardForm form) =>
        new(form, AlgorithmFor(settings.Algorithm), textbook: false, RefinementSteps, context);

    private static KktSystem FactoredAt(KktSystem kkt, Iterate point)
    {
        kkt.Scale(point, Slight);
        kkt.Factor();
        return kkt;
    }
}
