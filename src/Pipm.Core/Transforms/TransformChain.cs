using Pipm.Model;

namespace Pipm.Transforms;

/// <summary>The way from the user's program to the reduced one that is iterated on, and back, one transform after another.</summary>
internal sealed class TransformChain : IProgramTransform
{
    private readonly List<IProgramTransform> _transforms = [];
    private readonly FarLimits? _farLimits;
    private readonly Presolving? _presolving;

    public TransformChain(ProgramData program, DroppedLimits dropped, bool presolve, double tolerance, CancellationToken cancellation)
    {
        Transformed = program;
        Append(program.Maximize ? new Minimising(program) : null);
        _farLimits = Append(FarLimits.Drop(Transformed, dropped));
        BeforePresolve = Transformed;
        _presolving = Append(presolve ? new Presolving(Transformed, tolerance, cancellation) : null);
    }

    public ProgramData Transformed { get; private set; }

    public ProgramData BeforePresolve { get; }

    /// <summary>Whether the latest solution that came back shows that the far limits cannot be left out.</summary>
    public bool BrokeFarLimit => _farLimits?.WereBroken == true;

    /// <summary>What presolve found, in the user's terms, when it left nothing to iterate on.</summary>
    public (Solution Solution, SolutionKind Kind)? PresolveOutcome() =>
        _presolving?.Outcome() is var (solution, kind) ? (BackFrom(_transforms.IndexOf(_presolving), solution, kind), kind) : null;

    public Solution Forward(Solution start)
    {
        foreach (IProgramTransform transform in _transforms)
            start = transform.Forward(start);
        return start;
    }

    public Solution Back(Solution solution, SolutionKind kind) => BackFrom(_transforms.Count, solution, kind);

    private Solution BackFrom(int applied, Solution solution, SolutionKind kind)
    {
        for (int k = applied - 1; k >= 0; k--)
            solution = _transforms[k].Back(solution, kind);
        return solution;
    }

    private T? Append<T>(T? transform)
        where T : class, IProgramTransform
    {
        if (transform is not null)
        {
            _transforms.Add(transform);
            Transformed = transform.Transformed;
        }

        return transform;
    }
}
