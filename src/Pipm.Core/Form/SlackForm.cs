using System.Runtime.CompilerServices;
using Pipm.Cones;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Form;

/// <summary>A column of the form: a variable, or a row's activity, measured up from its lower limit or down from its upper one.</summary>
internal readonly record struct FormColumn(int Index, bool IsSlack, bool IsFromUpper)
{
    public double Sign => IsFromUpper ? -1 : 1;
}

/// <summary>
/// Takes a lifted program to standard form and back. Each inequality gets a slack variable that equals its activity;
/// each variable is then measured from the limit nearer to zero. Free rows and fixed variables are left out.
/// </summary>
internal sealed class SlackForm : ITransform<Iterate>
{
    /// <summary>Columns are sorted by length up to this, which makes the loops of a sparse product predictable.</summary>
    private const int SortedLengths = 32;

    private const int FreeKind = 0, CurvedKind = 1, NonnegativeKind = 2, BoxedKind = 3, Kinds = 4;

    private readonly ProgramData _program;

    /// <summary>The form's row of each row, or −1.</summary>
    private readonly int[] _rowPosition;

    /// <summary>The variable of each column: a column of the program or, counted after them, a row's slack.</summary>
    private readonly int[] _variable;

    public SlackForm(ProgramData program)
    {
        _program = program;
        _rowPosition = new int[program.Rows];
        int rows = 0;
        for (int i = 0; i < program.Rows; i++)
            _rowPosition[i] = double.IsFinite(program.RowLower[i]) || double.IsFinite(program.RowUpper[i]) ? rows++ : -1;
        (_variable, Layout layout) = ArrangeColumns();
        Columns = GC.AllocateUninitializedArray<FormColumn>(_variable.Length);
        Form = Build(rows, layout);
    }

    public StandardForm Form { get; }

    /// <summary>What each column of the form stands for.</summary>
    public FormColumn[] Columns { get; }

    /// <summary>The form's row of a row of the program, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RowPosition(int row) => _rowPosition[row];

    public Solution Back(Iterate point, SolutionKind kind)
    {
        bool affine = kind == SolutionKind.Point;
        SparseMatrix a = _program.Matrix;
        double[] x = new double[a.Columns], y = new double[a.Rows], z = new double[a.Columns];
        for (int i = 0; i < y.Length; i++)
            y[i] = _rowPosition[i] < 0 ? 0 : point.Y[_rowPosition[i]];
        for (int j = 0; j < x.Length; j++)
        {
            if (_program.ColumnLower[j] != _program.ColumnUpper[j])
                continue;
            x[j] = affine ? _program.ColumnLower[j] : 0;
            z[j] = affine ? _program.Cost[j] : 0;
            for (int p = a.Start[j]; p < a.Start[j + 1]; p++)
                z[j] -= a.Value[p] * y[a.Index[p]];
        }

        int boxedStart = Form.Layout.BoxedStart, boxed = Form.Layout.Boxed;
        for (int k = 0; k < _variable.Length; k++)
        {
            int j = _variable[k];
            if (j >= x.Length)
                continue;
            (double origin, double sign) = Origin(j);
            double value = sign * point.X[k], dual = point.Z[k];
            x[j] = affine ? Math.Clamp(origin + value, Lower(j), Upper(j)) : value;
            z[j] = sign * (k < boxedStart ? dual : dual - point.Z[k + boxed]);
        }

        if (affine && _program.Quadratic is { } q)
            AddCurvatureOfFixed(q, x, z);
        return new Solution(x, y, z, []);
    }

    /// <summary>The point of a solution, which need not lie in the cones.</summary>
    public Iterate Forward(Solution solution)
    {
        Iterate point = Form.NewIterate();
        var activity = new double[_program.Rows];
        _program.Matrix.AddProduct(1, solution.X, activity);
        for (int i = 0; i < activity.Length; i++)
        {
            if (_rowPosition[i] >= 0)
                point.Y[_rowPosition[i]] = solution.Y[i];
        }

        Layout layout = Form.Layout;
        for (int k = 0; k < _variable.Length; k++)
        {
            int j = _variable[k], row = j - _program.Columns;
            (double origin, double sign) = Origin(j);
            point.X[k] = sign * ((row < 0 ? solution.X[j] : activity[row]) - origin);
            point.Z[k] = k < layout.Free ? 0 : sign * (row < 0 ? solution.Z[j] : solution.Y[row]);
            if (k < layout.BoxedStart)
                continue;
            point.X[k + layout.Boxed] = Upper(j) - Lower(j) - point.X[k];
            point.Z[k + layout.Boxed] = Math.Max(-point.Z[k], 0);
            point.Z[k] = Math.Max(point.Z[k], 0);
        }

        return point;
    }

    /// <summary>The reduced cost of a fixed variable includes its entry of Q x.</summary>
    private void AddCurvatureOfFixed(SparseMatrix q, double[] x, double[] z)
    {
        for (int j = 0; j < x.Length; j++)
        {
            for (int p = q.Start[j]; p < q.Start[j + 1] && Lower(j) == Upper(j); p++)
                z[j] += q.Value[p] * x[q.Index[p]];
        }
    }

    /// <summary>Whether the variable has a positive entry on the diagonal of Q.</summary>
    private bool IsCurved(int variable)
    {
        if (_program.Quadratic is not { } q || variable >= q.Columns)
            return false;
        int place = q.Index.AsSpan(q.Start[variable], q.CountIn(variable)).IndexOf(variable);
        return place >= 0 && q.Value[q.Start[variable] + place] > 0;
    }

    /// <summary>c + Q x with every variable at its origin.</summary>
    private double[] GradientAtOrigin()
    {
        if (_program.Quadratic is not { } q)
            return _program.Cost;
        double[] origin = new double[q.Columns], gradient = [.. _program.Cost];
        for (int j = 0; j < origin.Length; j++)
            origin[j] = Origin(j).Origin;
        q.AddTransposedProduct(1, origin, gradient);
        return gradient;
    }

    private double Lower(int variable) =>
        variable < _program.Columns ? _program.ColumnLower[variable] : _program.RowLower[variable - _program.Columns];

    private double Upper(int variable) =>
        variable < _program.Columns ? _program.ColumnUpper[variable] : _program.RowUpper[variable - _program.Columns];

    private (double Origin, double Sign) Origin(int variable)
    {
        double lower = Lower(variable), upper = Upper(variable);
        return Math.Abs(upper) < Math.Abs(lower) ? (upper, -1) : (double.IsFinite(lower) ? lower : 0, 1);
    }

    private (int[] Variable, Layout Layout) ArrangeColumns()
    {
        const int Absent = -1;
        var key = new int[_program.Columns + _program.Rows];
        int inCones = 0;
        foreach (Cone cone in _program.Cones)
        {
            inCones += cone.Members.Length;
            foreach (ConeMember member in cone.Members)
                key[member.Index] = Absent;
        }

        var next = new int[(Kinds * SortedLengths) + 1];
        for (int j = 0; j < key.Length; j++)
        {
            double lower = Lower(j), upper = Upper(j);
            int kind = double.IsFinite(lower) && double.IsFinite(upper) ? BoxedKind
                : double.IsFinite(lower) || double.IsFinite(upper) ? NonnegativeKind
                : IsCurved(j) ? CurvedKind : FreeKind;
            bool isSlack = j >= _program.Columns;
            if (key[j] == Absent || lower == upper || (isSlack && kind == FreeKind))
            {
                key[j] = Absent;
                continue;
            }

            key[j] = (kind * SortedLengths) + (isSlack ? 1 : Math.Min(_program.Matrix.CountIn(j), SortedLengths - 1));
            next[key[j] + 1]++;
        }

        for (int k = 1; k < next.Length; k++)
            next[k] += next[k - 1];
        int free = next[NonnegativeKind * SortedLengths], boxed = next[^1] - next[BoxedKind * SortedLengths];
        int curved = free - next[CurvedKind * SortedLengths];
        var variable = new int[next[^1] + inCones];
        for (int j = 0; j < key.Length; j++)
        {
            if (key[j] != Absent)
                variable[next[key[j]]++ + (key[j] < NonnegativeKind * SortedLengths ? 0 : inCones)] = j;
        }

        var coneStart = new int[_program.Cones.Length + 1];
        int position = coneStart[0] = free;
        for (int c = 0; c < _program.Cones.Length; c++)
        {
            foreach (ConeMember member in _program.Cones[c].Members)
                variable[position++] = member.Index;
            coneStart[c + 1] = position;
        }

        return (variable, new Layout(coneStart, variable.Length, boxed) { Curved = curved });
    }

    private StandardForm Build(int rows, Layout layout)
    {
        SparseMatrix a = _program.Matrix;
        var rhs = new double[rows];
        for (int i = 0; i < a.Rows; i++)
        {
            if (_rowPosition[i] >= 0)
                rhs[_rowPosition[i]] = Origin(a.Columns + i).Origin;
        }

        double offset = _program.Offset;
        double[] gradient = GradientAtOrigin();
        for (int j = 0; j < a.Columns; j++)
        {
            double origin = Origin(j).Origin;
            if (origin == 0)
                continue;
            offset += (_program.Cost[j] + ((gradient[j] - _program.Cost[j]) / 2)) * origin;
            for (int p = a.Start[j]; p < a.Start[j + 1]; p++)
            {
                if (_rowPosition[a.Index[p]] is >= 0 and int row)
                    rhs[row] -= a.Value[p] * origin;
            }
        }

        int count = 0;
        int[] start = new int[layout.Columns + 1], index = GC.AllocateUninitializedArray<int>(a.Nonzeros + rows);
        double[] value = GC.AllocateUninitializedArray<double>(index.Length);
        double[] cost = new double[layout.Columns], upper = new double[layout.Boxed];
        for (int k = 0; k < layout.Columns; k++)
        {
            int j = _variable[k];
            double sign = Origin(j).Sign;
            bool isSlack = j >= a.Columns;
            Columns[k] = new FormColumn(isSlack ? j - a.Columns : j, isSlack, IsFromUpper: sign < 0);
            if (isSlack)
            {
                index[count] = _rowPosition[j - a.Columns];
                value[count++] = -sign;
            }
            else
            {
                cost[k] = sign * gradient[j];
                for (int p = a.Start[j], end = a.Start[j + 1]; p < end; p++)
                {
                    if (_rowPosition[a.Index[p]] is >= 0 and int row)
                    {
                        index[count] = row;
                        value[count++] = sign * a.Value[p];
                    }
                }
            }

            start[k + 1] = count;
            if (k >= layout.BoxedStart)
                upper[k - layout.BoxedStart] = Upper(j) - Lower(j);
        }

        return new StandardForm(new SparseMatrix(rows, layout.Columns, start, index, value), rhs, cost, upper, layout, offset)
        {
            Hessian = _program.Quadratic is { } q ? Hessian.Of(q, _variable, Array.ConvertAll(_variable, j => Origin(j).Sign)) : null,
        };
    }
}
