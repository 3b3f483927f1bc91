using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Stages;

/// <summary>
/// Narrows a program to its optimal plans. A feasible plan is optimal exactly when it is complementary to any one optimal
/// dual, so each limit with a price is held, and no tolerance on the objective is needed.
/// </summary>
internal sealed class OptimalPlans
{
    /// <summary>A reduced cost below this share of its own terms is what is left of their cancelling.</summary>
    private const double Cancellation = 1e-10;

    /// <summary>What rounding leaves in one multiplier or activity, as a share of the largest.</summary>
    private const double Rounding = 1e-14;

    /// <summary>A cone's duals are only as accurate as the solve, so below this share of the largest price they are zero.</summary>
    private const double ConeNoise = 1e-7;

    private static readonly Family CurvatureRow = new("face_curvature", OfRows: true, ["Variable"]);
    private static readonly Family RayLength = new("face_length", OfRows: false, ["Cone"]);
    private static readonly Family RayRow = new("face_ray", OfRows: true, ["Cone", "Member"]);

    private readonly ProgramExtension _face;
    private readonly ProgramData _data;
    private readonly Result _optimum;
    private readonly double[] _activity;
    private readonly double _sense, _largestValue, _largestPrice;

    private OptimalPlans(ProgramExtension face, Result optimum)
    {
        _face = face;
        _optimum = optimum;
        _data = optimum.LinearProgram.Data;
        _sense = _data.Maximize ? -1 : 1;
        _activity = new double[_data.Rows];
        _data.Matrix.AddProduct(1, optimum.X, _activity);
        _largestValue = Sums.LargestFinite([.. optimum.X, .. _activity]);
        _largestPrice = Sums.LargestFinite([.. optimum.Z, .. optimum.Y, .. _data.Cost]);
    }

    /// <param name="face">A copy of the optimum's program, which has no quadratic rows.</param>
    /// <returns>The optimum, with values for the variables that were added.</returns>
    public static double[] Restrict(ProgramExtension face, Result optimum)
    {
        var restriction = new OptimalPlans(face, optimum);
        restriction.HoldPricedLimits();
        restriction.HoldCurvature();
        restriction.HoldPricedCones();
        return [.. optimum.X, .. Enumerable.Repeat(1.0, face.Draft.Cost.Count - optimum.X.Length)];
    }

    private void HoldPricedLimits()
    {
        var prices = new LimitMultipliers(_data, _optimum.Solution, _sense);

        // A row has a price if that stands out from the noise in any of its columns.
        SparseMatrix a = _data.Matrix;
        ProgramDraft draft = _face.Draft;
        double[] noise = NoiseOfColumns();
        var isPriced = new bool[_data.Rows];
        for (int j = 0; j < _data.Columns; j++)
        {
            Hold(draft.ColumnLower, draft.ColumnUpper, j, _optimum.X[j], Math.Abs(prices.OfColumn(j)) > noise[j] ? prices.OfColumn(j) : 0);
            for (int p = a.Start[j]; p < a.Start[j + 1]; p++)
                isPriced[a.Index[p]] |= Math.Abs(a.Value[p] * prices.OfRow(a.Index[p])) > noise[j];
        }

        for (int i = 0; i < _data.Rows; i++)
            Hold(draft.RowLower, draft.RowUpper, i, _activity[i], isPriced[i] ? prices.OfRow(i) : 0);
    }

    private double[] NoiseOfColumns()
    {
        var terms = new double[_data.Columns];
        if (_optimum.IsExact)
            return terms;

        SparseMatrix a = _data.Matrix;
        double largest = 0;
        for (int j = 0; j < terms.Length; j++)
        {
            for (int p = a.Start[j]; p < a.Start[j + 1]; p++)
                terms[j] += Math.Abs(a.Value[p] * _optimum.Y[a.Index[p]]);
            largest = Math.Max(largest, terms[j]);
            terms[j] += Math.Abs(_data.Cost[j]);
        }

        return Array.ConvertAll(terms, size => (Cancellation * size) + (Rounding * largest));
    }

    /// <param name="price">Positive on a lower limit, and negative on an upper one.</param>
    private void Hold(List<double> lower, List<double> upper, int index, double value, double price)
    {
        // An optimum that was not put on its face has both a small price and a small slack, and the larger tells.
        double limit = Limits.PricedBy(price, lower[index], upper[index]);
        double slack = Math.Abs(value - limit) - (Rounding * _largestValue);
        if (price != 0 && double.IsFinite(limit) && slack * _largestPrice <= Math.Abs(price) * _largestValue)
        {
            lower[index] = limit;
            upper[index] = limit;
        }
    }

    /// <summary>All optima of a convex quadratic objective have the same Q x.</summary>
    private void HoldCurvature()
    {
        if (_data.Quadratic is not SparseMatrix q)
            return;
        var gradient = new double[q.Columns];
        q.AddProduct(1, _optimum.X, gradient);
        for (int j = 0; j < q.Columns; j++)
        {
            if (q.CountIn(j) == 0)
                continue;
            int row = _face.AddRow(CurvatureRow, [$"{j}"], gradient[j], gradient[j]);
            for (int p = q.Start[j]; p < q.Start[j + 1]; p++)
                _face.AddTerm(row, q.Index[p], q.Value[p]);
        }
    }

    /// <summary>A cone whose dual lies inside it is held at its apex; one whose dual is on its surface, on the opposite ray.</summary>
    private void HoldPricedCones()
    {
        _face.Draft.Cones.Clear();
        foreach ((int c, Cone cone) in _data.Cones.Index())
        {
            double[] point =
                Array.ConvertAll(cone.Members, member => (member.IsRow ? _activity : _optimum.X)[member.Index] + member.Offset);
            (double height, double depth) = HeightAndDepth(cone.Kind, point, _largestValue);
            (double dualHeight, double dualDepth) = HeightAndDepth(cone.Kind, _optimum.ConeDuals[c], _sense * _largestPrice);
            if (dualHeight <= Math.Max(depth, ConeNoise))
                _face.Draft.Cones.Add(cone);
            else
                HoldOnRay(c, point, atApex: height <= dualDepth);
        }
    }

    /// <summary>The members are a multiple of their values at the optimum.</summary>
    private void HoldOnRay(int c, double[] point, bool atApex)
    {
        int length = _face.AddColumn(RayLength, [$"{c}"], lower: atApex ? 1 : 0, upper: atApex ? 1 : double.PositiveInfinity);
        foreach ((int k, ConeMember member) in _data.Cones[c].Members.Index())
        {
            int row = _face.AddRow(RayRow, [$"{c}", $"{k}"], -member.Offset, -member.Offset);
            _face.AddTerm(row, length, -point[k]);
            if (member.IsRow)
                _face.CopyTerms(member.Index, row);
            else
                _face.AddTerm(row, member.Index, 1);
        }
    }

    /// <summary>How far along the cone's axis a vector lies, and how far inside its surface, in the given unit.</summary>
    private static (double Height, double Depth) HeightAndDepth(ConeKind kind, double[] vector, double unit)
    {
        if (unit == 0)
            return (0, 0);
        double[] v = Array.ConvertAll(vector, entry => entry / unit);
        double height = kind switch { ConeKind.SecondOrder => v[0], ConeKind.Rotated => (v[0] + v[1]) * Math.Sqrt(0.5) };
        return (height, -ConeDistance.Violation(kind, v));
    }
}
