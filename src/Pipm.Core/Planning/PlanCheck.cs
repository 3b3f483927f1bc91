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

    /// <summary>The values that an allowance treats apart: noise in a linear program, and fixed variables in any other.</summary>
    private readonly double[] _valuesApart;

    private readonly CompensatedSum[] _termsApart;

    private PlanCheck(LinearProgram program, double[] x, Uncertainty? uncertainty, double tolerance)
    {
        _program = program;
        _x = x;
        _uncertainty = uncertainty;

        // The plan for an ellipsoid comes from a program with cones, and holds only as well as those do.
        ProgramData data = program.Data;
        ProgramData solved = uncertainty?.Ellipsoid is null ? data : RobustProgram.Of(program, uncertainty, null, CancellationToken.None).Data;
        _allowance = new Allowance(solved, tolerance);
        _point = new PrimalSide(data, x, _allowance);

        double noise = Allowance.Noise * Sums.LargestFinite(x);
        _valuesApart = [.. x.Select((value, j) => IsApart(j) ? value : 0)];
        _termsApart = Sums.Product(data.Matrix, _valuesApart);

        bool IsApart(int j) => _allowance.IsLinear ? Math.Abs(x[j]) <= noise : data.ColumnLower[j] == data.ColumnUpper[j];
    }

    public static List<BrokenLimit> Run(LinearProgram program, Plan plan, Uncertainty? uncertainty, double tolerance, Action<string>? warn)
    {
        double[] x = plan.ValuesFor(program, out List<string> unknown);
        if (unknown.Count > 0)
            NameIndex.OfVariables(program).Find(unknown[0], "The plan");

        var check = new PlanCheck(program, x, uncertainty, tolerance);
        check.CheckRows(uncertainty is null ? null : new Deviations(program, uncertainty, warn));
        check.CheckBounds();
        check.CheckCones();
        return [.. check._broken.OrderByDescending(limit => double.IsNaN(limit.Violation) ? double.PositiveInfinity : limit.Violation)];
    }

    private double Allowed(ConeMember place)
    {
        double apart = place.IsRow ? _termsApart[place.Index].Size : Math.Abs(_valuesApart[place.Index]);
        return _allowance.Of(_point.ValueOf(place).Size, fixedTerms: apart + Math.Abs(place.Offset), noiseTerms: apart);
    }

    private void CheckRows(Deviations? deviations)
    {
        for (int row = 0; row < _program.Rows; row++)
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
        double reserve = deviations is null ? 0 : _uncertainty!.WorstSum(
            [.. deviations.OfRow(row).Select(deviation => deviation.Size * Math.Abs(_x[deviation.Column])), deviations.OfLimit(row, limit)]);
        double value = _point.Activities[row].Value + (sign * reserve), violation = sign * (value - limit);
        if (violation <= 0)
            return;

        // A robust program holds the reserve by rows or a cone of its own, which have their own allowance.
        double allowed = Allowed(new ConeMember(IsRow: true, row))
            + (reserve > 0 ? _allowance.Of(reserve) * Math.Max(1, _uncertainty!.Ellipsoid ?? 1) : 0);
        if (!(violation <= allowed && double.IsFinite(violation)))
            _broken.Add(new BrokenLimit("Constraint", _program.RowNames[row], value, limit));
    }

    /// <summary>A plan from elsewhere cannot be on its bounds to the last bit, so each is judged as a row with one term.</summary>
    private void CheckBounds()
    {
        for (int column = 0; column < _x.Length; column++)
        {
            double value = _x[column], allowed = Allowed(new ConeMember(IsRow: false, column));
            double lower = _program.Data.ColumnLower[column], upper = _program.Data.ColumnUpper[column];
            if (lower - value > allowed)
                _broken.Add(new BrokenLimit("Variable", _program.ColumnNames[column], value, lower));
            if (value - upper > allowed)
                _broken.Add(new BrokenLimit("Variable", _program.ColumnNames[column], value, upper));
        }
    }

    private void CheckCones()
    {
        foreach (Cone cone in _program.Data.Cones)
        {
            double[] v = Array.ConvertAll(cone.Members, member => _point.ValueOf(member).Value);
            if (ConeDistance.Violation(cone.Kind, v) <= ConeDistance.Allowed(cone.Kind, v, Array.ConvertAll(cone.Members, Allowed)))
                continue;
            bool rotated = cone.Kind == ConeKind.Rotated;
            double head = !rotated ? v[0] : Math.Min(v[0], v[1]) < 0 ? Math.Min(v[0], v[1]) : Math.Sqrt(2 * v[0] * v[1]);
            string name = (cone.Members[0].IsRow ? _program.RowNames : _program.ColumnNames)[cone.Members[0].Index];
            _broken.Add(new BrokenLimit("Cone", name, head, v.Skip(rotated ? 2 : 1).Aggregate(0.0, double.Hypot)));
        }
    }
}
