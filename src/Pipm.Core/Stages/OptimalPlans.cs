using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Stages;

/// <summary>
/// Narrows a program to its optimal plans. A feasible plan is optimal exactly when it is complementary to any one optimal
/// dual, so a linear program has each limit with a price held, and needs no tolerance on its objective. With cones or squares,
/// a small price cannot be told from none. There Q x and the costs are held, which is exact too, and a cone that binds keeps its ray.
/// </summary>
internal sealed class OptimalPlans
{
    /// <summary>A reduced cost below this share of its own terms is what is left of their cancelling.</summary>
    private const double Cancellation = 1e-10;

    /// <summary>What rounding leaves in one multiplier or activity, as a share of the largest.</summary>
    private const double Rounding = 1e-14;

    /// <summary>A cone binds on its surface when its members times their duals cancel to this share of their terms.</summary>
    private const double Complementary = 1e-3;

    /// <summary>Terms below this share of the objective's are those of a cone that has no price, or stands at its apex.</summary>
    private const double ConeNoise = 1e-7;

    /// <summary>The share of the tolerance that a plan on the same rays may give up.</summary>
    private const double RayRoom = 0.1;

    private static readonly Family CostRow = new("face_cost", OfRows: true, ["Part"]);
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
        if (restriction._data.IsLinear)
            restriction.HoldPricedLimits();
        else
            restriction.HoldCosts();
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

    private void HoldCosts()
    {
        CompensatedSum costs = default;
        for (int j = 0; j < _data.Columns; j++)
            costs.Add(_sense * _data.Cost[j], _optimum.X[j]);
        double largest = Sums.LargestFinite(_data.Cost);
        if (largest == 0)
            return;

        // A ray is known only as well as the optimum, so along it the costs may rise by as much as that is uncertain.
        double size = Math.Min(costs.Size, 1 + Math.Abs(_optimum.Objective));
        double room = _data.Cones.Length > 0 ? RayRoom * _optimum.Options.Tolerance * size : 0;
        double scale = Math.ScaleB(1, -Math.ILogB(largest));
        int row = _face.AddRow(CostRow, ["linear"], upper: scale * (costs.Value + room + (Rounding * costs.Size)));
        for (int j = 0; j < _data.Columns; j++)
            _face.AddTerm(row, j, scale * _sense * _data.Cost[j]);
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

    /// <summary>The costs alone would hold such a cone only to the root of their accuracy, and leave no point inside it.</summary>
    private void HoldPricedCones()
    {
        double objectiveTerms = Sums.Objective(_data, _optimum.X).Size;
        _face.Draft.Cones.Clear();
        foreach ((int c, Cone cone) in _data.Cones.Index())
        {
            double[] point =
                Array.ConvertAll(cone.Members, member => (member.IsRow ? _activity : _optimum.X)[member.Index] + member.Offset);
            CompensatedSum product = default;
            for (int k = 0; k < point.Length; k++)
                product.Add(point[k], _optimum.ConeDuals[c][k]);
            if (objectiveTerms > 0 && product.Size > ConeNoise * objectiveTerms && Math.Abs(product.Value) < Complementary * product.Size)
                HoldOnRay(c, point);
            else
                _face.Draft.Cones.Add(cone);
        }
    }

    /// <summary>The members are a multiple of their values at the optimum.</summary>
    private void HoldOnRay(int c, double[] point)
    {
        int length = _face.AddColumn(RayLength, [$"{c}"]);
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
}
