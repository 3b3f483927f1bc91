using Pipm.Cones;
using Pipm.Newton;

namespace Pipm.Solving;

/// <summary>
/// The most accurate iterate of an attempt, and the most useful: the cheapest feasible one, or else the least infeasible.
/// </summary>
internal sealed class BestIterates(double tolerance)
{
    private readonly Best _accurate = new(), _useful = new();
    private double _leastError = double.PositiveInfinity, _leastResidual = double.PositiveInfinity;
    private double _leastFeasibleObjective = double.PositiveInfinity;

    public Iterate? MostAccurate => _accurate.Iterate;

    public Iterate? MostUseful => _useful.Iterate;

    /// <summary>The <see cref="Measures.ScaledError"/> of the most accurate.</summary>
    public double ScaledError { get; private set; }

    /// <summary>Must see every iterate, each with the one before it.</summary>
    public void Consider(Iterate point, Iterate previous, Measures measures, Residuals residuals)
    {
        bool moreAccurate = measures.Error < _leastError;
        if (moreAccurate)
        {
            _leastError = measures.Error;
            ScaledError = measures.ScaledError;
        }

        bool feasible = measures.Primal <= tolerance;
        double residual = feasible ? 0 : Math.Max(measures.Primal, measures.Dual);
        bool moreUseful = double.IsFinite(measures.Error)
            && (feasible ? residuals.Objective < _leastFeasibleObjective : residual < _leastResidual);
        if (moreUseful)
        {
            _leastResidual = residual;
            _leastFeasibleObjective = feasible ? residuals.Objective : double.PositiveInfinity;
        }

        _accurate.Update(moreAccurate, point, previous, residuals.Slices);
        _useful.Update(moreUseful, point, previous, residuals.Slices);
    }

    /// <summary>Mostly the best is the latest, so it is copied only when the next one turns out worse.</summary>
    private sealed class Best
    {
        private bool _isLatest;
        private Iterate? _copy;

        public Iterate? Iterate { get; private set; }

        public void Update(bool improved, Iterate point, Iterate previous, Slices slices)
        {
            if (improved)
            {
                Iterate = point;
            }
            else if (_isLatest)
            {
                _copy ??= new Iterate(point.X.Length, point.Y.Length);
                _copy.CopyFrom(previous, slices);
                Iterate = _copy;
            }

            _isLatest = improved;
        }
    }
}
