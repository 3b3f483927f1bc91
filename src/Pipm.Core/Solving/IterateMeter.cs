using Pipm.Cones;
using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.Newton;
using Pipm.Transforms;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>Takes the <see cref="Measures"/> of a form's iterates.</summary>
internal sealed class IterateMeter
{
    /// <summary>
    /// The gap is xᵀz plus the residuals priced by x and y. These can cancel far from the optimum, so each must itself
    /// be within this many tolerances.
    /// </summary>
    private const double GapParts = 10;

    private readonly StandardForm _form;
    private readonly Scaling _scaling;
    private readonly double[] _rowUnit, _columnUnit;
    private readonly double _primalUnit, _dualUnit, _objectiveUnit;

    public IterateMeter(TransformChain transforms, bool maximize, FormMap map)
    {
        _form = map.Form;
        _scaling = map.Scaling;
        _rowUnit = new double[_form.Rows];
        _columnUnit = new double[_form.Layout.Columns];
        Vectors.Invert(_rowUnit, _scaling.Row, 0);
        Vectors.Invert(_columnUnit, _scaling.Column, 0);
        _primalUnit = _scaling.Primal / Verifier.PrimalUnit(transforms.BeforePresolve);
        _dualUnit = _scaling.Dual / Verifier.DualUnit(transforms.BeforePresolve);
        _objectiveUnit = maximize ? -transforms.ObjectiveUnit : transforms.ObjectiveUnit;
    }

    public Measures Of(Iterate point, Residuals residuals)
    {
        Layout layout = _form.Layout;
        double unit = _scaling.Primal * _scaling.Dual;
        double objective = (unit * residuals.Objective) + _form.Offset;
        double dualObjective = (unit * residuals.DualObjective) + _form.Offset;
        Sizes sizes = residuals.Slices.Reduce(
            (Meter: this, Point: point, Residuals: residuals),
            static (slice, state) => state.Meter.SizesIn(slice, state.Point, state.Residuals),
            Sizes.Join);
        double parts = Math.Max(residuals.Complementarity, Math.Abs(sizes.PricedPrimal)) / GapParts;
        double gap = unit * Math.Max(Math.Abs(residuals.Objective - residuals.DualObjective), parts) / (1 + Math.Abs(objective));
        return new Measures(
            Math.Abs(_objectiveUnit) * unit * residuals.Complementarity / Math.Max(layout.Size - layout.OrthantStart + layout.Cones, 1),
            _objectiveUnit * objective,
            _objectiveUnit * dualObjective,
            _primalUnit * sizes.Primal,
            _dualUnit * sizes.Dual,
            gap,
            residuals.DualObjective > 0 ? sizes.Certificate / residuals.DualObjective : double.PositiveInfinity,
            RayError(sizes.Ray, residuals))
        {
            ScaledError = Math.Max(
                residuals.Complementarity / (1 + Math.Abs(residuals.Objective)),
                Math.Max(residuals.PrimalNorm / (1 + residuals.LargestX), residuals.DualNorm / (1 + residuals.LargestY))),
        };
    }

    /// <summary>A ray gains by the linear costs alone, and has Q x = 0.</summary>
    private static double RayError(double rowError, Residuals residuals)
    {
        double gain = residuals.QuadraticPart - residuals.Objective;
        return gain > 0 ? Math.Max(rowError, Vectors.MaxAbs(residuals.Curvature)) / gain : double.PositiveInfinity;
    }

    private Sizes SizesIn(Slice slice, Iterate point, Residuals residuals)
    {
        double rows = slice.Rows.MaxAbsProduct(residuals.Primal, _rowUnit);
        double bounds = slice.Boxed.MaxAbsProduct(residuals.Upper, _scaling.Column.AsSpan(_form.Layout.Columns));
        double certificate = residuals.DualObjective > 0 ? slice.Columns.MaxAbsDifference(_form.Cost, residuals.Dual) : 0;
        double ray = residuals.Objective < residuals.QuadraticPart
            ? Math.Max(slice.Rows.MaxAbsDifference(_form.Rhs, residuals.Primal), slice.Boxed.MaxAbsDifference(_form.Upper, residuals.Upper))
            : 0;
        return new Sizes(
            Primal: Math.Max(rows, bounds),
            Dual: slice.Columns.MaxAbsProduct(residuals.Dual, _columnUnit),
            PricedPrimal: slice.Rows.Dot(residuals.Primal, point.Y),
            certificate,
            ray);
    }

    /// <summary>The residuals, and what is left of them without the data: the errors of the point as a certificate and as a ray.</summary>
    private readonly record struct Sizes(double Primal, double Dual, double PricedPrimal, double Certificate, double Ray)
    {
        public static Sizes Join(Sizes a, Sizes b) => new(
            Math.Max(a.Primal, b.Primal),
            Math.Max(a.Dual, b.Dual),
            a.PricedPrimal + b.PricedPrimal,
            Math.Max(a.Certificate, b.Certificate),
            Math.Max(a.Ray, b.Ray));
    }
}
