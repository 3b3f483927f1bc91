namespace Pipm.Simplex;

/// <summary>What the primal and the dual method share: the loop, and when a pivot can be trusted.</summary>
internal abstract class SimplexPhase(Tableau tableau, CandidateList violated)
{
    /// <summary>A pivot is found in its row and in its column; a larger share between the two means that digits are lost.</summary>
    private const double PivotError = 1e-6;

    /// <summary>A smaller pivot costs the basis so many digits that it is worth asking whether the step matters.</summary>
    private const double TinyPivot = 1e-6;

    /// <summary>A run whose bases prove singular this often is going in circles.</summary>
    private const int MostRepairs = 30;

    private readonly WorkForecast _forecast = new(tableau, violated);
    private bool _takesTinyPivots;

    /// <summary>The ray or certificate, by variable, when nothing blocks the step, or next to nothing.</summary>
    public double[] Proof { get; protected set; } = [];

    protected Tableau Tableau { get; } = tableau;

    /// <summary>The violations that the method is to remove.</summary>
    protected CandidateList Violated { get; } = violated;

    protected Perturbation Perturbation { get; } = new();

    /// <summary>Smaller entries are passed over while a larger one ends the step.</summary>
    protected double SmallestPivot { get; private set; }

    /// <summary>Pivots from the tableau's values and reduced costs, and leaves its data shifted.</summary>
    /// <param name="takesTinyPivots">Whether to go on where the run would end as <see cref="PhaseEnd.BarelyBlocked"/>.</param>
    public PhaseEnd Run(double smallestPivot, bool takesTinyPivots)
    {
        (SmallestPivot, _takesTinyPivots) = (smallestPivot, takesTinyPivots);
        Perturbation.Restart();
        Start();
        PhaseEnd end = PivotToEnd();
        Stop();
        return end;
    }

    protected static bool Agree(double inColumn, double inRow) => Math.Abs(inColumn - inRow) < PivotError * Math.Abs(inColumn);

    protected bool IsTooSmall(double pivot) => !_takesTinyPivots && Math.Abs(pivot) < TinyPivot;

    /// <summary>Shifts the data until the method's own side is feasible, and lists the violations of the other.</summary>
    protected abstract void Start();

    /// <summary>Null to go on.</summary>
    protected abstract PhaseEnd? Iterate();

    /// <summary>Leaves the tableau fit for another method.</summary>
    protected virtual void Stop()
    {
    }

    protected void Refactor()
    {
        Tableau.Refactor();
        Tableau.ComputeValues();
        Tableau.ComputeReducedCosts();
        Start();
    }

    private PhaseEnd PivotToEnd()
    {
        _forecast.Start();
        while (Tableau.Repairs <= MostRepairs)
        {
            if (!Tableau.MayContinue() || _forecast.ExceedsLimit())
                return PhaseEnd.OutOfWork;
            if (Tableau.Factor.IsStale)
                Refactor();
            if (Iterate() is { } end)
                return end;
        }

        return PhaseEnd.Stalled;
    }
}
