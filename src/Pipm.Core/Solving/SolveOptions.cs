namespace Pipm;

/// <summary>The choices of a solve. The defaults suit most programs.</summary>
public sealed record SolveOptions
{
    internal const double DefaultTolerance = 1e-8;

    /// <summary>The linear algebra. Only a solve that leaves this null may change its algorithm to recover.</summary>
    public Algorithm? Algorithm { get; init; }

    /// <summary>Plain path following from a naive start, for stability studies.</summary>
    public bool Textbook { get; init; }

    /// <summary>An earlier result to start from, matched by variable and constraint name.</summary>
    public Result? WarmStart { get; init; }

    /// <summary>The largest relative residual and gap of an optimal answer.</summary>
    public double Tolerance { get; init; } = DefaultTolerance;

    /// <summary>The most iterations that the whole solve may take.</summary>
    public int MaxIterations { get; init; } = 500;

    /// <summary>The most nodes that a search for whole numbers may take.</summary>
    public long MaxNodes { get; init; } = long.MaxValue;

    /// <summary>The most seconds that the solve may take.</summary>
    public double TimeLimit { get; init; } = double.PositiveInfinity;

    /// <summary>The most threads that the solve may use.</summary>
    public int ThreadCount { get; init; } = Environment.ProcessorCount;

    /// <summary>Keep every row and column of the program.</summary>
    public bool NoPresolve { get; init; }

    /// <summary>Keep the program's own units.</summary>
    public bool NoScaling { get; init; }

    /// <summary>Go on to an optimal basis. Linear programs only.</summary>
    public bool Vertex { get; init; }

    /// <summary>Settle the status in rational arithmetic. Implies <see cref="Vertex"/>.</summary>
    public bool Exact { get; init; }

    /// <summary>Stop at a feasible plan that is proved to lie within this share of the optimum; 0 solves to the end.</summary>
    public double AllowedGap { get; init; }

    /// <summary>Seek a feasible plan first, and from then on always hold one.</summary>
    public bool StayFeasible { get; init; }

    internal bool WantsVertex => Vertex || Exact;

    /// <summary>A vertex is sought from an optimum, so no gap is allowed on the way to one.</summary>
    internal double EffectiveGap => WantsVertex ? 0 : AllowedGap;

    internal void Validate()
    {
        string? fault =
            !(Tolerance is > 0 and < 1) ? "The tolerance must lie between 0 and 1."
            : MaxIterations < 0 ? "The iteration limit cannot be negative."
            : MaxNodes < 0 ? "The node limit cannot be negative."
            : !(TimeLimit >= 0) ? "The time limit cannot be negative."
            : ThreadCount < 1 ? "A solve needs at least one thread."
            : (int?)Algorithm is < 0 or > 7 ? "The algorithm must be a combination of Cg, Precondition and Qr."
            : Textbook && WarmStart is not null ? "Textbook mode has a fixed start, so it cannot take a warm start."
            : !(AllowedGap >= 0 && double.IsFinite(AllowedGap)) ? "The allowed gap must be a share of the objective, such as 0.01."
            : Textbook && (StayFeasible || AllowedGap > 0) ? "Textbook mode has a fixed path, so it cannot stay feasible or stop at a gap."
            : null;
        if (fault is not null)
            throw new PipmException("InvalidOption", fault);
    }
}
