namespace Pipm.Simplex;

/// <summary>Tells a run that has an alternative, early on, that its work limit will not be enough.</summary>
internal sealed class WorkForecast(Tableau tableau, CandidateList violated)
{
    /// <summary>Over the whole of the work limit.</summary>
    private const int Looks = 8;

    /// <summary>About as many pivots as this are still to come for each violation.</summary>
    private const double PivotsPerViolation = 0.6;

    private long _workBefore, _pivotsBefore;

    public void Start() => (_workBefore, _pivotsBefore) = (tableau.Work, tableau.Pivots);

    public bool ExceedsLimit()
    {
        SimplexControl control = tableau.Control;
        if (!control.GivesUpEarly || tableau.Work - _workBefore < control.WorkLimit / Looks)
            return false;
        double workOfPivot = (double)(tableau.Work - _workBefore) / Math.Max(tableau.Pivots - _pivotsBefore, 1);
        Start();
        int violations = 0;
        for (int item = violated.Next(0); item >= 0; item = violated.Next(item + 1))
            violations++;
        return PivotsPerViolation * violations * workOfPivot > control.WorkLimit;
    }
}
