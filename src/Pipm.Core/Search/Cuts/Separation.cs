using Pipm.Search.Propagation;

namespace Pipm.Search.Cuts;

/// <summary>Runs the families of cuts on a relaxation, and keeps a pool of the cuts that are not in it.</summary>
internal sealed class Separation
{
    /// <summary>A cut leaves the pool after so many rounds whose points kept it.</summary>
    private const int PoolAge = 10;

    /// <summary>The pool's entries, and those that one round may add to the relaxation, over the model's own.</summary>
    private const int PoolGrowth = 10, RoundGrowth = 1;

    private const int MostCutsOfRound = 2000, LeastEntries = 2000;

    /// <summary>A family sits out at most so many rounds.</summary>
    private const int LongestPause = 7;

    private readonly Relaxation _relaxation;
    private readonly Domain _domain;
    private readonly WorkClock _clock;
    private readonly bool[] _isWholeRow;
    private readonly Family[] _families;
    private readonly List<(Cut Cut, int Round)> _pool = [];
    private int _rounds;

    public Separation(Relaxation relaxation, Domain domain, WorkClock clock)
    {
        (_relaxation, _domain, _clock) = (relaxation, domain, clock);
        int columns = domain.Model.Columns;
        _isWholeRow = CutRound.FindWholeRows(domain.Model);
        var knapsackCuts = new KnapsackCuts(columns);
        var builder = new CutBuilder(columns);
        ISeparator[] separators =
        [
            new ImpliedBoundCuts(builder),
            new CliqueCuts(new CliqueTable(domain), builder, columns),
            new FlowCuts(builder),
            new AggregationCuts(knapsackCuts),
            new GomoryCuts(knapsackCuts),
            new ZeroHalfCuts(knapsackCuts),
        ];
        _families = Array.ConvertAll(separators, separator => new Family(separator));
    }

    /// <summary>Hears of each cut that is found, with its family.</summary>
    public Action<Cut, ISeparator>? Found { get; init; }

    /// <summary>Adds cuts that the relaxation's point breaks, and drops those that have been slack for so many solves.</summary>
    /// <returns>The number added.</returns>
    public int Round(int idleSolves)
    {
        _rounds++;
        var round = new CutRound(_relaxation, _domain, _isWholeRow);
        TakeBrokenFromPool(round);
        List<(Family Family, Range Found)> tried = [];
        foreach (Family family in _families.Where(family => family.NextRound <= _rounds))
        {
            int before = round.Found.Count;
            family.Separator.Separate(round);
            tried.Add((family, before..round.Found.Count));
            for (int k = before; Found is not null && k < round.Found.Count; k++)
                Found(round.Found[k], family.Separator);
            _clock.Add(0);
        }

        List<Cut> chosen = CutSelection.Choose(round, MostCutsOfRound, LeastEntries + (RoundGrowth * _domain.Model.Size));
        _clock.Add(round.Work);
        HashSet<Cut> taken = [.. chosen];
        foreach ((Family family, Range found) in tried)
        {
            family.Pause = round.Found[found].Exists(taken.Contains) ? 0 : Math.Min((2 * family.Pause) + 1, LongestPause);
            family.NextRound = _rounds + 1 + family.Pause;
        }

        Keep(round.Found.Except(chosen));
        if (chosen.Count > 0)
            Keep(_relaxation.ChangeCuts(chosen, idleSolves));
        return chosen.Count;
    }

    public void Keep(IEnumerable<Cut> cuts) => _pool.AddRange(cuts.Select(cut => (cut, _rounds)));

    /// <summary>The pool is read from its newest cut, so that its oldest go when it is full.</summary>
    private void TakeBrokenFromPool(CutRound round)
    {
        long room = PoolGrowth * (LeastEntries + _domain.Model.Size);
        HashSet<Cut> seen = [.. _relaxation.Cuts];
        List<(Cut, int)> kept = [];
        for (int k = _pool.Count - 1; k >= 0 && room > 0; k--)
        {
            (Cut cut, int since) = _pool[k];
            (room, round.Work) = (room - cut.Index.Length, round.Work + cut.Index.Length + 20);
            if (!seen.Add(cut))
                continue;
            if (cut.ViolationAt(round.Value) > CutBuilder.LeastDepth * cut.Norm)
                round.Found.Add(cut);
            else if (_rounds - since < PoolAge)
                kept.Add((cut, since));
        }

        kept.Reverse();
        _pool.Clear();
        _pool.AddRange(kept);
    }

    /// <summary>One whose cuts are not taken sits out ever more rounds.</summary>
    private sealed record Family(ISeparator Separator)
    {
        public int Pause { get; set; }

        public int NextRound { get; set; }
    }
}
