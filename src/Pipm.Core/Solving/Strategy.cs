using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Newton;
using Pipm.Transforms;

namespace Pipm.Solving;

/// <summary>What an attempt solves, and by what.</summary>
internal enum Method
{
    InteriorPoint,

    /// <summary>The least violation of the rows, whose duals are a certificate.</summary>
    LeastViolation,

    /// <summary>The best direction that the limits leave open, which is a ray if it improves.</summary>
    BestDirection,

    /// <summary>The simplex method, from the best point so far.</summary>
    Simplex,

    /// <summary>The simplex method in rationals, from the latest basis.</summary>
    Rationals,
}

/// <summary>All the choices of one attempt at a program.</summary>
internal sealed record Strategy(TransformChoices Transforms, LoopSettings Loop)
{
    public Method Method { get; init; }

    /// <summary>A solution of the user's program to start from.</summary>
    public Solution? WarmStart { get; init; }

    /// <summary>Whether the simplex method goes first if the factor would be dear.</summary>
    public bool MayPivotFirst { get; init; }

    /// <summary>What a solve tries first.</summary>
    public static Strategy Usual(ProgramData program, SolveOptions options)
    {
        TransformChoices transforms = options.Textbook
            ? new(DropFarLimits: false, Presolve: false, Scale: false)
            : new(DropFarLimits: true, !options.NoPresolve, !options.NoScaling);

        // On linear programs the embedding saves more iterations than its extra solve costs; with cones or squares it does not.
        // But it keeps the residuals in step with the gap, so its iterates come to a feasible plan only at the end.
        bool seeksPlan = options.StayFeasible || options.EffectiveGap > 0;
        EmbeddingUse embedding =
            options.Textbook ? EmbeddingUse.Never
            : !program.IsLinear ? EmbeddingUse.OnceBlocked
            : seeksPlan ? EmbeddingUse.Never
            : EmbeddingUse.UntilSlow;
        var loop = new LoopSettings(Algorithm.Basic, options.Textbook, embedding);
        return new Strategy(transforms, loop).WithAlgorithm(options.Algorithm ?? Algorithm.Basic);
    }

    public Strategy By(Method method) => this with { Method = method };

    public Strategy Embedded() => this with { Loop = Loop with { Embedding = EmbeddingUse.Always } };

    public Strategy WithCare() =>
        this with { Loop = Loop with { Careful = true }, Transforms = Transforms with { SeeksDependence = true } };

    public Strategy WithAlgorithm(Algorithm algorithm) => this with
    {
        Loop = Loop with { Algorithm = algorithm },
        Transforms = Transforms with
        {
            KeepsCrossTerms = KktSolvers.KeepsBorder(algorithm, Loop.Textbook),
            OrthogonalColumns = algorithm.HasFlag(Algorithm.Qr) && !Loop.Textbook,
        },
    };

    public Strategy ByQr() =>
        (this with { Transforms = Transforms with { SeeksDependence = true } }).WithAlgorithm(Algorithm.Cg | Algorithm.Qr);

    public Strategy InConjugateVariables() => this with { Transforms = Transforms with { ConjugateVariables = true } };

    public Strategy WithFarLimits() => this with { Transforms = Transforms with { DropFarLimits = false } };

    public Strategy WithoutPresolve() => this with { Transforms = Transforms with { Presolve = false } };

    public Strategy BalancedAt(Solution? point) => this with { Transforms = Transforms with { BalancedAt = point } };
}
