using Pipm.Cones;
using Pipm.Newton;

namespace Pipm.Solving;

/// <summary>
/// The most accurate iterate of an attempt, and the most useful: the cheapest feasible one, or else the least infeasible.
/// Mostly both are the loop's own point, so an iterate is copied only when the next one turns out worse.
/// </summary>
internal sealed class BestIterates(double tolerance)
{
    private double _leastError = double.PositiveInfinity, _leastResidual = double.PositiveInfinity, _bestFeasibleObjective = double.PositiveInfinity;
    private Iterate? _firstCopy, _secondCopy;

    public Iterate? MostAccurate { get; private set; }

    public Iterate? MostUseful { get; private set; }

    /// <summary>Of the most accurate.</summary>
    public double Gap { get; private set; }

    /// <summary>Must see every iterate, since it may be holding the point that has just moved.</summary>
    public void Consider(Iterate point, Iterate previous, Measures measures, Residuals residuals)
    {
        bool feasible = measures.Primal <= tolerance, moreAccurate = measures.Error < _leastError;
        double residual = feasible ? 0 : Math.Max(measures.Primal, measures.Dual);
        bool moreUseful = double.IsFinite(measures.Error) && (feasible ? residuals.Objective < _bestFeasibleObjective : residual < _leastResidual);
        if (moreAccurate)
            (_leastError, Gap) = (measures.Error, measures.Gap);
        if (moreUseful)
            (_leastResidual, _bestFeasibleObjective) = (residual, feasible ? residuals.Objective : double.PositiveInfinity);

        Iterate? copy = null;
        if ((MostAccurate == point && !moreAccurate) || (MostUseful == point && !moreUseful))
        {
            bool firstIsTaken = _firstCopy is not null && (MostAccurate == _firstCopy || MostUseful == _firstCopy);
            copy = (firstIsTaken ? ref _secondCopy : ref _firstCopy) ??= new Iterate(point.X.Length, point.Y.Length);
            copy.CopyFrom(previous, residuals.Slices);
        }

        MostAccurate = moreAccurate ? point : MostAccurate == point ? copy : MostAccurate;
        MostUseful = moreUseful ? point : MostUseful == point ? copy : MostUseful;
    }
}
