using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Planning;

/// <summary>Lists the limits that a plan misses by more than the verifier allows a result.</summary>
internal sealed class PlanCheck
{
    private readonly LinearProgram _program;
    private readonly double[] _x;
    private readonly Allowance _allowance;
    private readonly PrimalSide _point;
    private readonly Uncertainty? _uncertainty;
    private readonly List<BrokenLimit> _broken = [];

    private PlanCheck(LinearProgram program, double[] x, Uncertainty? uncertainty, double tolerance)
    {
        _program = program;
        _x = x;
        _uncertainty = uncertainty;

        // The plan for an ellipsoid comes from a program with cones, and holds only as well as those do.
        _allowance = new Allowance(program.Data.IsLinear && uncertainty?.Ellipsoid is null, tolerance);
        _point = new PrimalSide(program.Data, x, _allowance);
    }

    public static List<BrokenLimit> Run(LinearProgram program, Plan plan, Uncertainty? uncertainty, double tolerance, Action<string>? warn)
    {
        double[] x = plan.ValuesFor(program, out List<string> unknown);

        // Finding the name fails, with the usual error and its advice.
        if (unknown.Count > 0)
            NameIndex.OfVariables(program).Find(unknown[0], "The plan");

        DiscreteRules? rules = program.Data.Discrete;
        if (rules is not null)
            DiscreteCheck.RemoveNoise(rules, x);
        var check = new PlanCheck(program, x, uncertainty, tolerance);
        check.CheckRows(uncertainty is null ? null : new Deviations(program.Folded, uncertainty, warn));
        check.CheckBounds();
        check.CheckCones();
        if (rules is not null)
            check._broken.AddRange(DiscreteCheck.Run(program, rules, x, check._allowance));
        return [.. check._broken.OrderByDescending(limit => double.IsNaN(limit.Violation) ? double.PositiveInfinity : limit.Violation)];
    }

    private void CheckRows(Deviations? deviations)
    {
        IEnumerable<int> idle = _program.Data.Discrete?.Indicators.Where(rule => !rule.IsOn(_x)).Select(rule => rule.Row) ?? [];
        foreach (int row in Enumerable.Range(0, _program.Rows).Except(idle))
        {
            CheckSide(row, -1, _program.Data.RowLower[row], deviations);
            CheckSide(row, +1, _program.Data.RowUpper[row], deviations);
        }
    }

    /// <param name="sign">+1 for an upper limit, −1 for a lower one.</param>
    private void CheckSide(int row, int sign, double limit, Deviations? deviations)
    {
        if (double.IsInfinity(limit))
            return;
        double reserve = deviations is null
            ? 0
            : _uncertainty!.WorstSum([.. deviations.OfRow(row).Select(Move), deviations.OfLimit(row, limit)]);
        double value = _point.Activities[row].Value + (sign * reserve), violation = sign * (value - limit);
        if (violation <= 0)
            return;

        // A robust program holds the reserve by rows or a cone of its own, which have their own allowance.
        double allowed = _point.AllowedInRow(row, violation)
            + (reserve > 0 ? _allowance.Of(reserve) * Math.Max(1, _uncertainty!.Ellipsoid ?? 1) : 0);
        if (!(violation <= allowed && double.IsFinite(violation)))
            _broken.Add(new BrokenLimit("Constraint", _program.RowNames[row], value, limit));
    }

    private double Move(Deviation deviation) => deviation.Size * Math.Abs(_x[deviation.Column]);

    /// <summary>A plan from elsewhere cannot be on its bounds to the last bit, so each is judged as a row with one term.</summary>
    private void CheckBounds()
    {
        double noise = Allowance.Noise * Sums.LargestFinite(_x);
        for (int column = 0; column < _x.Length; column++)
        {
            double value = _x[column], size = Math.Abs(value), allowed = _allowance.Of(size, noiseTerms: size <= noise ? size : 0);
            double lower = _program.Data.ColumnLower[column], upper = _program.Data.ColumnUpper[column];
            if (lower - value > allowed)
                _broken.Add(new BrokenLimit("Variable", _program.ColumnNames[column], value, lower));
            if (value - upper > allowed)
                _broken.Add(new BrokenLimit("Variable", _program.ColumnNames[column], value, upper));
        }
    }

    private void CheckCones()
    {
        foreach (Cone cone in _program.Data.Cones.Where(cone => !_point.Keeps(cone)))
        {
            double[] v = Array.ConvertAll(cone.Members, member => _point.ValueOf(member).Value);
            double head = cone.Kind switch { ConeKind.SecondOrder => v[0], ConeKind.Rotated => RotatedHead(v[0], v[1]) };
            string name = _program.NameOf(cone.Members[0].Place);
            _broken.Add(new BrokenLimit("Cone", name, head, v.Skip(cone.Kind.Heads()).Aggregate(0.0, double.Hypot)));
        }
    }

    /// <summary>What the tail's length may not exceed, or the head that is negative.</summary>
    private static double RotatedHead(double first, double second) =>
        Math.Min(first, second) < 0 ? Math.Min(first, second) : Math.Sqrt(2 * first * second);
}
