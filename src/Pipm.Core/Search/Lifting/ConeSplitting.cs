using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm.Search.Lifting;

/// <summary>
/// Writes each cone as U · V ≥ Σ Wₖ², and that as Σ Sₖ ≤ U with a <see cref="SquareCone"/> for each k. A square in the objective is such
/// a cone with V = 1, whose S has the cost.
/// </summary>
internal sealed class ConeSplitting
{
    /// <summary>A cone whose multiplier is under this share of the largest is slack, and its duals give no direction.</summary>
    private const double LeastDualShare = 1e-7;

    /// <summary>Slopes up to this need no unit of their own. A small one may only be small where the relaxation is.</summary>
    private const double OrdinarySlope = 64;

    /// <summary>Nor does a cone at its apex get one, whose slopes are noise or infinite.</summary>
    private const double LargestSlope = 1e12, Apex = 1e-6;

    private readonly ProgramData _conic;
    private readonly double[] _relaxed;
    private readonly ProgramDraft _draft;
    private readonly SparseMatrix _rows;

    /// <summary>For each small cone: W and V in the program's columns, and where its duals are.</summary>
    private readonly List<(AffineFunction W, AffineFunction V, DualPlace? Dual)> _sources = [];

    /// <param name="draft">The program's linear part, minimised, to which this adds.</param>
    /// <param name="relaxed">The relaxation's point, from which each new S gets its unit.</param>
    public ConeSplitting(ProgramData conic, ProgramDraft draft, double[] relaxed, CancellationToken cancellation)
    {
        (_conic, _draft, _relaxed) = (conic, draft, relaxed);
        _rows = conic.IsLinear ? conic.Matrix : conic.Matrix.Transpose();
        for (int c = 0; c < conic.Cones.Length; c++)
            Split(c);
        if (conic.Quadratic is not null)
            SplitObjective(QuadraticFactor.Of(conic.Quadratic, conic.Maximize, cancellation));
    }

    public List<SquareCone> Cones { get; } = [];

    /// <summary>
    /// For each small cone, the slope of the plane that a solve of the program, or of a restriction, rests on; NaN where it gives
    /// none. Together these planes carry that solve's bound, or its certificate, into the linear relaxation.
    /// </summary>
    public double[] Slopes(Result solved)
    {
        double[][] duals = solved.ConeDuals;
        double sign = _conic.Maximize && solved.Outcome != Status.Infeasible ? -1 : 1;
        double largest = duals.Length == _conic.Cones.Length
            ? duals.Select(dual => LinearAlgebra.Vectors.MaxAbs(dual)).DefaultIfEmpty().Max()
            : 0;
        double[] weightsOfU = [.. duals.Select(_ => double.NaN)];
        return [.. _sources.Select(Slope)];

        double Slope((AffineFunction W, AffineFunction V, DualPlace? Dual) source)
        {
            if (largest > 0 && source.Dual is { } place)
            {
                if (double.IsNaN(weightsOfU[place.Cone]))
                    weightsOfU[place.Cone] = place.WeightOfU(Array.ConvertAll(duals[place.Cone], dual => sign * dual));
                if (weightsOfU[place.Cone] > LeastDualShare * largest)
                    return -sign * duals[place.Cone][place.Member] / (2 * weightsOfU[place.Cone]);
            }

            return source.W.At(solved.X) / source.V.At(solved.X) is var slope && double.IsFinite(slope) ? slope : double.NaN;
        }
    }

    private static AffineFunction Sum(AffineFunction first, double factor, AffineFunction second) => new(
        [
            .. first.Terms.Concat(second.Terms.Select(term => (term.Column, Coefficient: factor * term.Coefficient)))
                .GroupBy(term => term.Column, (column, terms) => (Column: column, Coefficient: terms.Sum(term => term.Coefficient)))
                .Where(term => term.Coefficient != 0),
        ],
        first.Constant + (factor * second.Constant));

    /// <summary>A power of two. With it as the unit of S, a plane's coefficients of S and W are alike.</summary>
    private static double UsualSlope(IEnumerable<double> slopes) =>
        slopes.Select(Math.Abs).DefaultIfEmpty().Max() is var largest and > OrdinarySlope and < LargestSlope
            ? Math.ScaleB(1, Math.ILogB(largest))
            : 1;

    private void Split(int cone)
    {
        AffineFunction[] members = Array.ConvertAll(_conic.Cones[cone].Members, FunctionOf);
        (AffineFunction u, AffineFunction v, int skipped, Func<double[], double> weightOfU) = _conic.Cones[cone].Kind switch
        {
            ConeKind.SecondOrder => FactorsOfSecondOrder(members),
            ConeKind.Rotated => FactorsOfRotated(members),
        };
        int[] tail = [.. Enumerable.Range(1, members.Length - 1).Where(k => k != skipped)];
        AddRow(u, 0, double.PositiveInfinity);
        AddRow(v, 0, double.PositiveInfinity);
        if (tail.Length == 1 && skipped < 0)
        {
            AddRow(Sum(u, 1, members[1]), 0, double.PositiveInfinity);
            AddRow(Sum(u, -1, members[1]), 0, double.PositiveInfinity);
            return;
        }

        ConeTerm sharedV = TermOf(v);
        double slope = v.At(_relaxed) < Apex ? 1 : UsualSlope(tail.Select(k => members[k].At(_relaxed) / v.At(_relaxed)));
        List<(int, double)> shares = [];
        foreach (int k in tail)
        {
            ConeTerm s = tail.Length == 1 ? TermOf(u) : new ConeTerm(_draft.AddColumn(), slope, 0);
            shares.Add((s.Column, slope));
            Cones.Add(new SquareCone(s, sharedV, TermOf(members[k]), slope));
            _sources.Add((members[k], v, new DualPlace(cone, k, weightOfU)));
        }

        if (tail.Length > 1)
            AddRow(Sum(u, -1, new AffineFunction(shares, 0)), 0, double.PositiveInfinity);
    }

    /// <summary>V is the simpler of the two heads.</summary>
    private static Factors FactorsOfRotated(AffineFunction[] members)
    {
        int u = members[0].Terms.Count < members[1].Terms.Count ? 1 : 0;
        return new(Sum(members[u], 1, members[u]), members[1 - u], 1, duals => duals[u] / 2);
    }

    /// <summary>Where a member w of the tail cancels part of the head t, the cone is (t + w)(t − w) ≥ the other squares.</summary>
    private static Factors FactorsOfSecondOrder(AffineFunction[] members)
    {
        AffineFunction head = members[0];
        foreach (int k in Enumerable.Range(1, members.Length - 1).Where(k => members[k].Terms.Count == head.Terms.Count))
        {
            foreach (double sign in (double[])[1, -1])
            {
                if (Sum(head, -sign, members[k]) is var v && v.Terms.Count < head.Terms.Count)
                    return new(Sum(head, sign, members[k]), v, k, duals => (duals[0] + (sign * duals[k])) / 2);
            }
        }

        return new(head, head, -1, duals => Math.Sqrt(duals.Skip(1).Sum(dual => dual * dual)) / 2);
    }

    private void SplitObjective(QuadraticFactor factor)
    {
        SparseMatrix rows = factor.Matrix.Transpose();
        IEnumerable<(AffineFunction W, double Cost)> squares =
            Enumerable.Range(0, factor.Diagonal.Length).Where(j => factor.Diagonal[j] > 0)
                .Select(j => (new AffineFunction([(j, 1)], 0), factor.Diagonal[j] / 2))
                .Concat(Enumerable.Range(0, rows.Columns).Select(k => (RowOf(rows, k), 0.5)));
        foreach ((AffineFunction w, double cost) in squares)
        {
            double slope = UsualSlope([w.At(_relaxed)]);
            Cones.Add(new SquareCone(new ConeTerm(_draft.AddColumn(cost * slope), slope, 0), new ConeTerm(0, 0, 1), TermOf(w), slope));
            _sources.Add((w, AffineFunction.Of(1), null));
        }

        // A Q that is indefinite by rounding was factored with a shift, which must be taken off again for the bounds to hold.
        for (int j = 0; j < factor.Shift?.Length; j++)
        {
            double reach = Math.Max(Math.Abs(_draft.ColumnLower[j]), Math.Abs(_draft.ColumnUpper[j]));
            _draft.Offset -= double.IsFinite(reach) ? factor.Shift[j] * reach * reach / 2 : 0;
        }
    }

    private static AffineFunction RowOf(SparseMatrix rows, int row) =>
        new([.. Enumerable.Range(rows.Start[row], rows.CountIn(row)).Select(p => (rows.Index[p], rows.Value[p]))], 0);

    private AffineFunction FunctionOf(ConeMember member)
    {
        AffineFunction function = member.IsRow ? RowOf(_rows, member.Index) : new AffineFunction([(member.Index, 1)], 0);
        if (function.Terms.Count > 2)
            return function with { Constant = member.Offset };
        return function.Terms.Aggregate(
            AffineFunction.Of(member.Offset), (sum, term) => Sum(sum, term.Coefficient, Definition(term.Column)));
    }

    /// <summary>Files tie a cone's members to what they stand for by equations. This reads through a tie to one column, or none.</summary>
    private AffineFunction Definition(int column)
    {
        if (_conic.ColumnLower[column] == _conic.ColumnUpper[column])
            return AffineFunction.Of(_conic.ColumnLower[column]);
        SparseMatrix matrix = _conic.Matrix;
        for (int p = matrix.Start[column]; p < matrix.Start[column + 1] && !_draft.IsInteger[column]; p++)
        {
            int row = matrix.Index[p];
            bool isTie = _rows.CountIn(row) == 1 || (_rows.CountIn(row) == 2 && matrix.CountIn(column) == 1);
            if (isTie && _conic.RowLower[row] == _conic.RowUpper[row])
            {
                List<(int, double)> others = [.. RowOf(_rows, row).Terms.Where(term => term.Column != column)];
                return Sum(AffineFunction.Of(0), -1 / matrix.Value[p], new AffineFunction(others, -_conic.RowUpper[row]));
            }
        }

        return new AffineFunction([(column, 1)], 0);
    }

    private ConeTerm TermOf(AffineFunction function)
    {
        if (function.Terms.Count <= 1)
            return function.Terms is [var only]
                ? new ConeTerm(only.Column, only.Coefficient, function.Constant)
                : new ConeTerm(0, 0, function.Constant);
        int column = _draft.AddColumn(lower: double.NegativeInfinity);
        AddRow(function with { Terms = [.. function.Terms, (column, -1)] }, 0, 0);
        return new ConeTerm(column, 1, 0);
    }

    private void AddRow(AffineFunction function, double lower, double upper)
    {
        int row = _draft.AddRow(lower - function.Constant, upper - function.Constant);
        foreach ((int column, double coefficient) in function.Terms)
            _draft.Entries.Add(row, column, coefficient);
    }

    /// <param name="Skipped">The member after the head that went into U and V, or −1.</param>
    private sealed record Factors(AffineFunction U, AffineFunction V, int Skipped, Func<double[], double> WeightOfU);

    /// <param name="WeightOfU">The multiplier of U, from the cone's duals.</param>
    private sealed record DualPlace(int Cone, int Member, Func<double[], double> WeightOfU);
}
