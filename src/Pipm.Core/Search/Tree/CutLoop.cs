using Pipm.Search.Cuts;

namespace Pipm.Search.Tree;

/// <summary>Rounds of cuts at level 0, for as long as they raise the bound.</summary>
/// <param name="isPatient">Whether the model has proved hard, so that small gains and idle rounds are worth waiting through.</param>
internal sealed class CutLoop(SearchWorker worker, bool isPatient)
{
    /// <summary>The cuts end after so many idle rounds in a row. One that takes more than this work counts twice.</summary>
    private const int MostIdleRounds = 3, CostlyRound = 50_000_000;

    /// <summary>A round is not idle if it gains these shares of all rounds' gain and of the objective, or that share of the gap.</summary>
    private const double LeastGainShare = 0.005, LeastObjectiveShare = 1e-5, LeastGapShare = 0.05;

    private const int MostRounds = 60, MostRoundsWithin = 5;

    /// <summary>A patient loop takes so many times the rounds, and this many times smaller gains.</summary>
    private const int Patience = 4;

    /// <summary>It may add this share to the work so far, and the second amount times the share of the gap that it closes.</summary>
    private const double PatientShare = 0.2, PatientReward = 10;

    /// <summary>A poor plan, or none, makes the gap seem larger than it is. It counts as at most this share of the bound.</summary>
    private const double WidestGap = 0.2;

    /// <summary>A cut goes after so many solves in which it was slack.</summary>
    private const int IdleSolves = 2;

    private readonly double _first = worker.Relaxation.Objective;
    private readonly long _startedAt = worker.Clock.Now;

    /// <summary>The share of the gap that the rounds have closed.</summary>
    public double ClosedShare => worker.Relaxation.Objective - _first is > 0 and var gain
        ? gain / Math.Min(worker.Cutoff - _first, gain + (WidestGap * Math.Abs(_first)))
        : 0;

    /// <summary>The relaxation is optimal.</summary>
    /// <param name="relax">Solves it again.</param>
    /// <param name="goesOn">Is asked before each round, by its number, and must leave the relaxation optimal if it says yes.</param>
    public RelaxationEnd Run(Func<RelaxationEnd> relax, Func<int, bool> goesOn)
    {
        Relaxation relaxation = worker.Relaxation;
        int patience = isPatient ? Patience : 1, rounds = worker.Context.IsMain ? MostRounds * patience : MostRoundsWithin;
        for (int round = 0, idle = 0; round < rounds && idle < MostIdleRounds * patience && HasWorkLeft() && goesOn(round); round++)
        {
            (double before, long startedAt) = (relaxation.Objective, worker.Clock.Now);
            if (!TryAddCuts())
                break;
            if (relax() is var end and not RelaxationEnd.Optimal)
                return end;
            double enough = Math.Max(LeastGainShare / patience * (relaxation.Objective - _first), LeastObjectiveShare * Math.Abs(before));
            bool isIdle = relaxation.Objective - before <= Math.Min(enough, LeastGapShare * (worker.Cutoff - before));
            idle = !isIdle ? 0 : idle + (worker.Clock.Now - startedAt > CostlyRound ? 2 * patience : 1);
        }

        relaxation.AgeCuts();
        if (relaxation.CountIdleCuts(1) > 0)
            worker.Separation.Keep(relaxation.ChangeCuts([], idleSolves: 1));
        return relax();
    }

    private bool HasWorkLeft() => !worker.Context.IsOutOfWork
        && (!isPatient || worker.Clock.Now - _startedAt <= _startedAt * (PatientShare + (PatientReward * ClosedShare)));

    private bool TryAddCuts()
    {
        if (worker.Fractional().Count == 0)
            return false;
        List<Cut> tangents = [.. worker.TakeTangents(), .. TangentCuts.Separating(worker.Model, worker.Relaxation.X, leastMiss: 1e-4)];
        worker.Relaxation.AgeCuts();
        int added = worker.Separation.Round(IdleSolves);
        worker.Relaxation.ChangeCuts(tangents);
        return added + tangents.Count > 0;
    }
}
