using Pipm.Cones;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Form;

/// <summary>
/// Rewrites a program so that every cone is a plain second-order cone over free columns of its own. A member that is
/// a row, has limits or a square cost, or serves another cone gets a new column tied to it by an equation; a rotated cone is turned by
/// 45 degrees in its first two columns, after <see cref="HeadBalance"/> has brought them to one size.
/// </summary>
internal sealed class ConeLifting : IProgramTransform
{
    private static readonly double HalfRoot = Math.Sqrt(0.5);

    private readonly ProgramData _original;

    /// <summary>For each new column, the member that it stands for and the equation that ties it.</summary>
    private readonly List<(ConeMember Member, int Row)> _ties = [];

    private readonly double[]? _balance;

    public ConeLifting(ProgramData original, double[]? balance = null)
    {
        (_original, _balance) = (original, balance);
        List<double> rowLower = [.. original.RowLower], rowUpper = [.. original.RowUpper];
        List<double> lower = [.. original.ColumnLower], upper = [.. original.ColumnUpper];
        var taken = new bool[original.Columns];
        var cones = new Cone[original.Cones.Length];
        for (int c = 0; c < cones.Length; c++)
        {
            Cone cone = original.Cones[c];
            var members = new ConeMember[cone.Members.Length];
            for (int k = 0; k < members.Length; k++)
            {
                ConeMember member = cone.Members[k];
                int index = member.Index;
                double impliedLower = k < cone.Kind.Heads() ? 0 : double.NegativeInfinity;
                if (!member.IsRow && !taken[index] && member.Offset == 0 && lower[index] <= impliedLower
                    && double.IsPositiveInfinity(upper[index])
                    && !WouldFill(cone, original.Matrix, index) && !(original.Quadratic?.CountIn(index) > 0))
                {
                    taken[index] = true;
                    lower[index] = double.NegativeInfinity;
                    members[k] = member;
                    continue;
                }

                if (!member.IsRow || double.IsFinite(rowLower[index]) || double.IsFinite(rowUpper[index]))
                {
                    index = rowLower.Count;
                    rowLower.Add(0);
                    rowUpper.Add(0);
                }

                rowLower[index] = rowUpper[index] = -member.Offset;
                members[k] = new ConeMember(false, lower.Count);
                lower.Add(double.NegativeInfinity);
                upper.Add(double.PositiveInfinity);
                _ties.Add((member, index));
            }

            cones[c] = new Cone(ConeKind.SecondOrder, members);
        }

        double[] cost = Resized(original.Cost, lower.Count);
        Turn(cones, cost, dual: true);
        Transformed = new ProgramData
        {
            Matrix = BuildMatrix(cones, rowLower.Count, lower.Count),
            Cost = cost,
            RowLower = [.. rowLower],
            RowUpper = [.. rowUpper],
            ColumnLower = [.. lower],
            ColumnUpper = [.. upper],
            Cones = cones,
            Offset = original.Offset,
            Maximize = original.Maximize,
            Quadratic = original.Quadratic is { } q ? Widened(q, lower.Count) : null,
            QuadraticRows = [],
            Discrete = null,
        };
    }

    public ProgramData Transformed { get; }

    public Solution Back(Solution lifted, SolutionKind kind)
    {
        double[] y = lifted.Y, z = lifted.Z;
        TurnBack(lifted.X, dual: false);
        TurnBack(z, dual: true);
        var duals = new double[Transformed.Cones.Length][];
        for (int c = 0; c < duals.Length; c++)
            duals[c] = Array.ConvertAll(Transformed.Cones[c].Members, member => z[member.Index]);
        foreach ((ConeMember member, int row) in _ties)
        {
            if (row >= _original.Rows)
                (member.IsRow ? y : z)[member.Index] += y[row];
        }

        return new Solution(lifted.X[.._original.Columns], y[.._original.Rows], z[.._original.Columns], duals);
    }

    public Solution Forward(Solution original)
    {
        double[] x = Resized(original.X, Transformed.Columns), z = Resized(original.Z, Transformed.Columns);
        double[] y = Resized(original.Y, Transformed.Rows);
        var activity = new double[_original.Rows];
        _original.Matrix.AddProduct(1, original.X, activity);
        for (int c = 0; c < Transformed.Cones.Length; c++)
        {
            ConeMember[] members = Transformed.Cones[c].Members;
            for (int k = 0; k < members.Length; k++)
            {
                int column = members[k].Index;
                if (column < _original.Columns)
                    continue;
                (ConeMember member, int row) = _ties[column - _original.Columns];
                x[column] = (member.IsRow ? activity : original.X)[member.Index] + member.Offset;
                z[column] = original.ConeDuals[c][k];
                if (row < _original.Rows)
                    continue;
                y[row] = z[column];
                (member.IsRow ? y : z)[member.Index] -= z[column];
            }
        }

        Turn(Transformed.Cones, x, dual: false);
        Turn(Transformed.Cones, z, dual: true);
        return new Solution(x, y, z, []);
    }

    /// <summary>The columns of a long cone cannot be kept out of A D² Aᵀ, so a dense one must stay outside the cone.</summary>
    private static bool WouldFill(Cone cone, SparseMatrix matrix, int column) =>
        cone.Members.Length > Layout.ShortCone && (double)matrix.CountIn(column) * matrix.CountIn(column) > matrix.Nonzeros;

    private static SparseMatrix Widened(SparseMatrix q, int order) =>
        new(order, order, [.. q.Start, .. Enumerable.Repeat(q.Nonzeros, order - q.Columns)], q.Index, q.Value);

    private static double[] Resized(double[] values, int length)
    {
        var copy = new double[length];
        values.CopyTo(copy, 0);
        return copy;
    }

    /// <summary>The form has second-order cones only, so any other kind is turned into one.</summary>
    private bool IsTurned(int cone) => _original.Cones[cone].Kind switch { ConeKind.SecondOrder => false, ConeKind.Rotated => true };

    /// <summary>What a rotated cone's first head is multiplied by, and its second divided by.</summary>
    private double Stretch(int cone, bool dual) => _balance is null ? 1 : dual ? _balance[cone] : 1 / _balance[cone];

    /// <summary>Balances the heads (a, b) of each rotated cone, and takes them to (a + b, a − b) / √2.</summary>
    private void Turn(Cone[] cones, double[] v, bool dual)
    {
        for (int c = 0; c < cones.Length; c++)
        {
            if (!IsTurned(c))
                continue;
            int a = cones[c].Members[0].Index, b = cones[c].Members[1].Index;
            double first = v[a] * Stretch(c, dual), second = v[b] / Stretch(c, dual);
            (v[a], v[b]) = ((first + second) * HalfRoot, (first - second) * HalfRoot);
        }
    }

    private void TurnBack(double[] v, bool dual)
    {
        for (int c = 0; c < Transformed.Cones.Length; c++)
        {
            if (!IsTurned(c))
                continue;
            int a = Transformed.Cones[c].Members[0].Index, b = Transformed.Cones[c].Members[1].Index;
            (v[a], v[b]) = ((v[a] + v[b]) * HalfRoot / Stretch(c, dual), (v[a] - v[b]) * HalfRoot * Stretch(c, dual));
        }
    }

    private SparseMatrix BuildMatrix(Cone[] cones, int rows, int columns)
    {
        var pair = new (int First, int Second, double Stretch)?[columns];
        for (int c = 0; c < cones.Length; c++)
        {
            if (!IsTurned(c))
                continue;
            int first = cones[c].Members[0].Index, second = cones[c].Members[1].Index;
            pair[first] = (first, second, Stretch(c, dual: true));
            pair[second] = pair[first];
        }

        var tieOfRow = new int[rows];
        Array.Fill(tieOfRow, -1);
        for (int tie = 0; tie < _ties.Count; tie++)
            tieOfRow[_ties[tie].Row] = tie;

        SparseMatrix byRow = _original.Matrix.Transpose();
        var transposed = new ColumnAccumulator(columns, byRow.Nonzeros + (2 * _ties.Count));
        for (int row = 0; row < rows; row++)
        {
            int tie = tieOfRow[row];
            RowOrColumn source = tie < 0 ? new RowOrColumn(IsRow: true, row) : _ties[tie].Member.Place;
            if (source.IsRow)
            {
                for (int p = byRow.Start[source.Index]; p < byRow.Start[source.Index + 1]; p++)
                    Add(byRow.Index[p], byRow.Value[p]);
            }
            else
            {
                Add(source.Index, 1);
            }

            if (tie >= 0)
                Add(_original.Columns + tie, -1);
            transposed.EndColumn();
        }

        return transposed.ToMatrix().Transpose();

        void Add(int column, double value)
        {
            if (pair[column] is var (first, second, stretch))
            {
                value = column == first ? value * stretch : value / stretch;
                transposed.Add(first, value * HalfRoot);
                transposed.Add(second, (column == first ? value : -value) * HalfRoot);
            }
            else
            {
                transposed.Add(column, value);
            }
        }
    }
}
