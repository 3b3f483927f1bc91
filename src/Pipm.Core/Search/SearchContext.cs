using Pipm.Model;
using Pipm.Solving;

namespace Pipm.Search;

/// <summary>
/// What one search, on one thread, works with and how far it may go. A heuristic's small search has a copy with lower limits.
/// </summary>
internal sealed record SearchContext(Incumbent Incumbent, WorkClock Clock)
{
    /// <summary>For another thread; with true, one that is content with any plan and keeps it to itself.</summary>
    public required Func<WorkClock, bool, Incumbent> NewIncumbent { get; init; }

    /// <summary>Solves a relaxation by the interior point method, and gives its basis if it finds one.</summary>
    public required Func<ProgramData, WorkClock, Basis?> InteriorPoint { get; init; }

    /// <summary>Whether the first relaxation goes to <see cref="InteriorPoint"/> even where the simplex would be quicker.</summary>
    public bool StartsInside { get; init; }

    public bool Presolves { get; init; } = true;

    public int Threads { get; init; } = 1;

    /// <summary>0 for a search that proves bounds for its record, and one more for each heuristic's search within a search.</summary>
    public int Depth { get; init; }

    /// <summary>Whether it has started again from a tree.</summary>
    public bool HasHadTree { get; init; }

    public long NodeLimit { get; init; } = long.MaxValue;

    /// <summary>The time on the clock at which it ends.</summary>
    public long WorkLimit { get; init; } = long.MaxValue;

    /// <summary>An earlier plan to start from, in the first model's columns; NaN where it says nothing.</summary>
    public double[]? Start { get; init; }

    /// <summary>Before a restart, plans with this objective or more were given up, so no later bound proves more.</summary>
    public double ProvedUpTo { get; init; } = double.PositiveInfinity;

    public SearchObserver? Observer { get; init; }

    public PhaseTimes? Phases { get; init; }

    public bool IsMain => Depth == 0;

    public bool IsOutOfWork => Clock.Now >= WorkLimit;

    /// <summary>Notes that the model has no plan under a bound. With several threads, only within a turn.</summary>
    public void ProveBound(double bound)
    {
        if (IsMain)
            Incumbent.Record.RaiseBound(Math.Min(bound, ProvedUpTo));
    }

    /// <summary>For a search within this one.</summary>
    public SearchContext Nested(long nodeLimit, long work) => this with
    {
        StartsInside = false,
        Presolves = true,
        HasHadTree = false,
        Threads = 1,
        Depth = Depth + 1,
        NodeLimit = nodeLimit,
        WorkLimit = work >= WorkLimit - Clock.Now ? WorkLimit : Clock.Now + work,
        Start = null,
        Observer = null,
        Phases = null,
    };
}
