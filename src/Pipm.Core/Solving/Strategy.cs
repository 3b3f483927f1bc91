using Pipm.InteriorPoint;
using Pipm.Model;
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
}

/// <summary>All the choices of one attempt at a program.</summary>
internal sealed record Strategy(LoopSettings Loop)
{
    public Method Method { get; init; }

    public DroppedLimits Dropped { get; init; }

    public bool Presolve { get; init; }

    public bool Scale { get; init; }

    /// <summary>A solution of the user's program to start from.</summary>
    public Solution? WarmStart { get; init; }

    /// <summary>A solution of the user's program at which the cones are balanced.</summary>
    public Solution? BalancedAt { get; init; }

    /// <summary>What a solve tries first.</summary>
    public static Strategy Usual(ProgramData program, SolveOptions options)
    {
        // On linear programs the embedding saves more iterations than its extra solve costs; with cones it does not.
        bool embedded = !options.Textbook && program.IsLinear;
        return new Strategy(new LoopSettings(options.Algorithm ?? Algorithm.Basic, options.Textbook, embedded))
        {
            Dropped = options.Textbook ? DroppedLimits.None : DroppedLimits.Far,
            Presolve = !options.NoPresolve && !options.Textbook,
            Scale = !options.NoScaling,
        };
    }

    public Strategy WithEmbedding(bool embedded) => this with { Loop = Loop with { Embedded = embedded } };
}
