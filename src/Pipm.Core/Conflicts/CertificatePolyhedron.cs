using Pipm.Exact;
using Pipm.Form;
using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Conflicts;

/// <summary>
/// The polyhedron of a linear program's certificates: a weight of at least zero for each limit, with AᵀY + Z = 0 and a gain of 1.
/// The limits that have weight at a vertex are an irreducible conflict (Gleeson and Ryan, 1990). The cost stands in for their number.
/// </summary>
internal sealed class CertificatePolyhedron
{
    /// <summary>A bound is easier to read than a constraint, so it counts for this share of one.</summary>
    private const double BoundShare = 1e-3;

    /// <summary>Costs vary at random by up to this share, so that one vertex is best.</summary>
    private const double Jitter = 0.05;

    private const int JitterSteps = 1 << 20;

    /// <summary>Weights below this share of the largest are rounding.</summary>
    private const double Noise = 1e-12;

    private readonly ProgramData _source;

    /// <summary>For each column, its limit; the value is the sign of the side.</summary>
    private readonly Multiplier[] _limits;

    /// <summary>The largest coefficient of each limit's row, which makes weights comparable.</summary>
    private readonly double[] _size;

    private readonly ProgramData _program;
    private readonly SeededRandom _random = new(1);

    public CertificatePolyhedron(ProgramData source)
    {
        _source = source;
        SparseMatrix byRow = source.Matrix.Transpose();
        var matrix = new ColumnAccumulator(source.Columns + 1, byRow.Nonzeros);
        List<Multiplier> limits = [];
        List<double> sizes = [];
        for (int k = 0; k < source.Rows + source.Columns; k++)
        {
            RowOrColumn member = k < source.Rows ? new(true, k) : new(false, k - source.Rows);
            (double lower, double upper) = Multipliers.LimitsOf(source, member);
            AddLimit(member, 1, lower);
            AddLimit(member, -1, upper);
        }

        _limits = [.. limits];
        _size = [.. sizes];
        double[] rhs = [.. new double[source.Columns], 1];
        _program = new ProgramData
        {
            Matrix = matrix.ToMatrix(),
            Cost = new double[limits.Count],
            RowLower = rhs,
            RowUpper = rhs,
            ColumnLower = new double[limits.Count],
            ColumnUpper = [.. limits.Select(_ => double.PositiveInfinity)],
            Quadratic = null,
            QuadraticRows = [],
            Discrete = null,
        };

        void AddLimit(RowOrColumn member, int sign, double limit)
        {
            if (!double.IsFinite(limit))
                return;
            if (member.IsRow)
                matrix.Add(byRow, member.Index, sign);
            else
                matrix.Add(member.Index, sign);
            if (limit != 0)
                matrix.Add(source.Columns, sign * limit);
            matrix.EndColumn();
            limits.Add(new Multiplier(member, sign));
            sizes.Add(member.IsRow ? LargestIn(byRow, member.Index) : 1);
        }
    }

    /// <summary>The program whose optimum has the least total weight.</summary>
    public ProgramData Plain() => WithCost(_ => 1);

    /// <summary>
    /// The program in which what weighed little at the last optimum costs much, so that it leaves (Candès, Wakin and Boyd, 2008).
    /// </summary>
    /// <param name="softness">The share of a typical weight that is added to each, so that new limits can come in.</param>
    public ProgramData Reweighted(double[] last, double softness)
    {
        double[] weights = [.. WithoutNoise(last).Zip(_size, (value, size) => value * size)];
        double[] ofRows = [.. weights.Where((weight, k) => weight > 0 && _limits[k].Member.IsRow).Order()];
        double typical = ofRows.Length > 0 ? ofRows[ofRows.Length / 2] : 1;
        return WithCost(k => 1 / (softness + (weights[k] / typical)));
    }

    /// <summary>
    /// The source's rows that have weight at an interior optimum, and the others with those nearest to having some first.
    /// </summary>
    public (int[] Weighted, int[] Others) RankRows(Solution optimum)
    {
        int[] ofRows = [.. Enumerable.Range(0, _limits.Length).Where(k => _limits[k].Member.IsRow)];
        double Price(int k) => optimum.Z[k] / _size[k];
        double largest = ofRows.Select(k => optimum.X[k] * _size[k]).DefaultIfEmpty().Max();

        // Of a weight and its price, each in its own unit, one is nearly zero.
        int[] weighted = [.. ofRows.Where(k => optimum.X[k] * _size[k] > largest * Math.Abs(Price(k)))
            .Select(k => _limits[k].Member.Index).Distinct()];
        return (weighted, [.. ofRows.OrderBy(Price).Select(k => _limits[k].Member.Index).Except(weighted)]);
    }

    public double[] WithoutNoise(double[] point)
    {
        double noise = Noise * point.Zip(_size, (value, size) => value * size).Max();
        return [.. point.Zip(_size, (value, size) => value * size > noise ? value : 0)];
    }

    /// <summary>The multipliers that a point stands for, with a largest entry of 1.</summary>
    public Solution CertificateOf(double[] point)
    {
        double[] y = new double[_source.Rows], z = new double[_source.Columns];
        double largest = point.Max();
        foreach ((int k, (RowOrColumn member, double sign)) in _limits.Index())
        {
            if (point[k] > 0)
                (member.IsRow ? y : z)[member.Index] += sign * Math.Max(point[k] / largest, double.Epsilon);
        }

        return new Solution([], y, z, []);
    }

    /// <summary>The certificate of a vertex that holds in rational arithmetic, and so of an irreducible conflict.</summary>
    /// <param name="near">A basis that is feasible, or nearly.</param>
    /// <returns>Null if the polyhedron is empty, or the budget ran out.</returns>
    public Solution? ExactVertex(Basis near, ExactControl control)
    {
        ExactAnswer answer = ExactSolver.Solve(_program, near, control);
        if (answer.Status != Status.Optimal)
            return null;

        // A weight beyond the range of doubles still belongs to the conflict.
        double Weight(double nearest, int sign) => sign == 0 ? 0 : Math.Clamp(nearest, double.Epsilon, double.MaxValue);
        return CertificateOf([.. answer.Solution.X.Zip(answer.ValueSigns, Weight)]);
    }

    private static double LargestIn(SparseMatrix byRow, int row) =>
        byRow.Value[byRow.Start[row]..byRow.Start[row + 1]].Select(Math.Abs).DefaultIfEmpty(1).Max();

    private ProgramData WithCost(Func<int, double> costOfWeight)
    {
        var cost = new double[_limits.Length];
        for (int k = 0; k < cost.Length; k++)
        {
            double jitter = 1 + (Jitter * _random.Below(JitterSteps) / JitterSteps);
            cost[k] = costOfWeight(k) * _size[k] * jitter * (_limits[k].Member.IsRow ? 1 : BoundShare);
        }

        return _program.WithCost(cost);
    }
}
