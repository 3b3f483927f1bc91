using Pipm.Search.Cuts;

namespace Pipm.Search.Tree;

/// <summary>When rounds of cuts end.</summary>
/// <param name="IdleRounds">In a row.</param>
/// <param name="LeastGainShare">A round that adds less than this share to the gain of all is idle.</param>
/// <param name="WorkShare">What the rounds may add to the work before them while they close none of the gap.</param>
internal sealed record CutLimits(int Rounds, int IdleRounds, double LeastGainShare, double WorkShare = double.PositiveInfinity)
{
    public static CutLimits AtRoot { get; } = new(Rounds: 60, IdleRounds: 3, LeastGainShare: 0.005);

    public static CutLimits Nested { get; } = AtRoot with { Rounds = 5 };

    /// <summary>For a model that has proved hard, where small gains and idle rounds are worth waiting through.</summary>
    public static CutLimits OfTrial { get; } = new(Rounds: 240, IdleRounds: 12, LeastGainShare: 0.00125, WorkShare: 0.2);
}

/// <summary>Rounds of cuts at level 0, for as long as they raise the bound. The relaxation is optimal when it is made.</summary>
internal sealed class CutLoop(SearchWorker worker, CutLimits limits)
{
    /// <summary>An idle round that takes more than this work is half of all that are allowed.</summary>
    private const long CostlyRound = 50_000_000;

    /// <summary>A gain under this share of the objective is idle too, but one of that share of the gap never is.</summary>
    private const double LeastObjectiveShare = 1e-5, LeastGapShare = 0.05;

    /// <summary>The share of the gap that the rounds close adds this many times as much to their share of the work.</summary>
    private const double Reward = 10;

    /// <summary>A poor plan, or none, makes the gap seem too large. What is left counts as this share of the objective at most.</summary>
    private const double WidestGap = 0.2;

    /// <summary>A cut goes after so many solves in which it was slack.</summary>
    private const int IdleSolves = 2;

    /// <summary>A cone gets a plane where it is missed by this share.</summary>
    private const double LeastConeMiss = 1e-4;

    private readonly double _firstObjective = worker.Relaxation.Objective;
    private readonly long _startedAt = worker.Clock.Now;

    /// <summary>The share of the gap that the rounds have closed.</summary>
    public double ClosedShare
    {
        get
        {
            double gain = worker.Relaxation.Objective - _firstObjective;
            double size = Math.Max(Math.Abs(_firstObjective), double.IsFinite(worker.Cutoff) ? Math.Abs(worker.Cutoff) : 1);
            return gain > 0 ? gain / Math.Min(worker.Cutoff - _firstObjective, gain + (WidestGap * size)) : 0;
        }
    }

    /// <param name="relax">Solves the relaxation again.</param>
    /// <param name="goesOn">Is asked before each round, by its number, and must leave the relaxation optimal if it says yes.</param>
    public RelaxationEnd Run(Func<RelaxationEnd> relax, Func<int, bool> goesOn)
    {
        Relaxation relaxation = worker.Relaxation;
        for (int round = 0, idle = 0; round < limits.Rounds && idle < limits.IdleRounds && HasWorkLeft() && goesOn(round); round++)
        {
            (double before, long startedAt) = (relaxation.Objective, worker.Clock.Now);
            if (!TryAddCuts())
                break;
            if (relax() is var end and not RelaxationEnd.Optimal)
                return end;
            bool isCostly = worker.Clock.Now - startedAt > CostlyRound;
            idle = HasGained(before) ? 0 : idle + (isCostly ? (limits.IdleRounds + 1) / 2 : 1);
        }

        relaxation.AgeCuts();
        if (relaxation.CountIdleCuts(1) > 0)
            worker.Separation.Keep(relaxation.ChangeCuts([], idleSolves: 1));
        return relax();
    }

    private bool HasGained(double before)
    {
        double objective = worker.Relaxation.Objective;
        double enough = Math.Max(limits.LeastGainShare * (objective - _firstObjective), LeastObjectiveShare * Math.Abs(before));
        return objective - before > Math.Min(enough, LeastGapShare * (worker.Cutoff - before));
    }

    private bool HasWorkLeft() =>
        !worker.Context.IsOutOfWork && worker.Clock.Now - _startedAt <= (_startedAt + 1) * (limits.WorkShare + (Reward * ClosedShare));

    private bool TryAddCuts()
    {
        if (worker.Fractional().Count == 0)
            return false;
        List<Cut> tangents = worker.TangentsAtPoint(LeastConeMiss);
        worker.Relaxation.AgeCuts();
        int added = worker.Separation.Round(IdleSolves);
        worker.Relaxation.ChangeCuts(tangents);
        return added + tangents.Count > 0;
    }
}
