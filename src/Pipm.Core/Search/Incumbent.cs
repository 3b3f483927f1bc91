namespace Pipm.Search;

/// <summary>The best plan as one thread knows it.</summary>
internal sealed class Incumbent(SearchRecord record, PlanJudge judge, GapRule gaps, WorkClock clock)
{
    private long _knownSince = clock.Now;

    public CheckedPlan? Best { get; private set; } = record.Best;

    public SearchRecord Record => record;

    /// <summary>The search looks for objectives under this.</summary>
    public double Sought => Best is null ? double.PositiveInfinity : gaps.Sought(Best);

    /// <summary>Whether the best plan came in the second half of the work so far, so that more may well follow.</summary>
    public bool IsRecent => clock.Now < 2 * _knownSince;

    /// <summary>How many better plans this thread has found.</summary>
    public int Improvements { get; private set; }

    /// <param name="point">Of the first model, with whole integers.</param>
    /// <param name="solves">Whether to solve for the continuous values even where those given will do.</param>
    public Judgement Offer(double[] point, bool solves = false)
    {
        Judgement judgement = judge.Judge(point, solves);
        if (judgement.Plan is { } plan && !(plan.Objective >= Best?.Objective))
        {
            Improvements++;
            using WorkClock.Turn turn = clock.TakeTurn();
            record.Submit(plan);
            Refresh();
        }

        return judgement;
    }

    /// <summary>Only within a turn.</summary>
    public void Refresh()
    {
        if (!ReferenceEquals(Best, record.Best))
            (Best, _knownSince) = (record.Best, clock.Now);
    }
}
