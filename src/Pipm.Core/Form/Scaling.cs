using System.Runtime.CompilerServices;
using Pipm.Cones;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Form;

/// <summary>
/// Brings a form's numbers near 1: A becomes R A C, and b and c are divided by their typical sizes. Every factor is a
/// power of two, so scaling rounds nothing. The columns of one cone share a factor. A Hessian becomes C Q C.
/// </summary>
internal sealed class Scaling
{
    /// <summary>Geometric passes converge slowly on long chains; this many undo any scaling met in practice.</summary>
    private const int MostPasses = 12;

    /// <summary>A pass that moves no factor by more than this ratio is the last: rounding to powers of two moves as much.</summary>
    private const double SettledRatio = 2;

    /// <summary>An entry below this share of the largest in its row or column has no more say than one at it.</summary>
    private const double WidestSpread = 1e-8;

    private Scaling(double[] row, double[] column, double primal, double dual)
    {
        (Row, Column, Primal, Dual) = (row, column, primal, dual);
    }

    /// <summary>The diagonal of R.</summary>
    public double[] Row { get; }

    /// <summary>The diagonal of C, continued over the slacks of the boxed columns.</summary>
    public double[] Column { get; }

    /// <summary>x = Primal · C x̂.</summary>
    public double Primal { get; }

    /// <summary>y = Dual · R ŷ and z = Dual · C⁻¹ ẑ.</summary>
    public double Dual { get; }

    public static Scaling None(StandardForm form) => new(Ones(form.Rows), Ones(form.Layout.Size), 1, 1);

    /// <summary>Scales the form's arrays in place.</summary>
    public static Scaling Apply(StandardForm form)
    {
        SparseMatrix a = form.Matrix;
        Layout layout = form.Layout;
        double[] row = Ones(a.Rows), column = Ones(layout.Size);
        double[]? roots = form.Hessian is { } q ? Array.ConvertAll(q.Diagonal, entry => Math.Sqrt(Math.Max(entry, 0))) : null;
        if (roots is not null)
            Equilibration.LevelDiagonal(roots, column);
        CentreEntries(form, row, column, roots);
        if (roots is not null)
            Equilibration.Balance(form, roots, row, column);

        foreach (ref double factor in row.AsSpan())
            factor = PowerOfTwo(factor);
        BalanceColumns(form, row, column, roots, geometric: false);
        for (int j = 0; j < a.Columns; j++)
        {
            double factor = column[j] = PowerOfTwo(column[j]);
            for (int p = a.Start[j], end = a.Start[j + 1]; p < end; p++)
                a.Value[p] *= row[a.Index[p]] * factor;
        }

        Array.Copy(column, layout.BoxedStart, column, layout.Columns, layout.Boxed);
        Vectors.Multiply(form.Rhs, form.Rhs, row);
        Vectors.Multiply(form.Cost, form.Cost, column);
        for (int k = 0; k < layout.Boxed; k++)
            form.Upper[k] /= column[layout.Columns + k];

        double primal = TypicalSize(form.Rhs) ?? TypicalSize(form.Upper) ?? 1, dual = TypicalSize(form.Cost) ?? 1;
        if (form.Hessian is { } hessian)
        {
            // The gradient is c + Q x, and either part may be the larger.
            hessian.Scale(1, column);
            dual = Math.Max(TypicalSize(form.Cost) ?? 0, primal * (TypicalSize(hessian.Diagonal) ?? 1));
            hessian.Scale(primal / dual, Ones(a.Columns));
        }

        Vectors.Scale(form.Rhs, 1 / primal, form.Rhs);
        Vectors.Scale(form.Upper, 1 / primal, form.Upper);
        Vectors.Scale(form.Cost, 1 / dual, form.Cost);
        return new Scaling(row, column, primal, dual);
    }

    /// <summary>An unscaled copy of a point.</summary>
    public Iterate Back(Iterate point)
    {
        var unscaled = new Iterate(Column.Length, Row.Length);
        Vectors.Multiply(unscaled.X, point.X, Column);
        Vectors.Scale(unscaled.X, Primal, unscaled.X);
        Vectors.Multiply(unscaled.Y, point.Y, Row);
        Vectors.Scale(unscaled.Y, Dual, unscaled.Y);
        Vectors.Divide(unscaled.Z, point.Z, Column);
        Vectors.Scale(unscaled.Z, Dual, unscaled.Z);
        return unscaled;
    }

    /// <summary>Scales a point in place.</summary>
    public void Forward(Iterate point)
    {
        for (int j = 0; j < Column.Length; j++)
        {
            point.X[j] /= Column[j] * Primal;
            point.Z[j] *= Column[j] / Dual;
        }

        for (int i = 0; i < Row.Length; i++)
            point.Y[i] /= Row[i] * Dual;
    }

    private static double[] Ones(int length)
    {
        var ones = new double[length];
        Array.Fill(ones, 1);
        return ones;
    }

    /// <summary>The nearest power of two, kept where its square still fits a double.</summary>
    private static double PowerOfTwo(double value)
    {
        const double RootTwo = 1.4142135623730951, Limit = 1e100;
        const long ExponentBits = 0x7FF0_0000_0000_0000;
        return BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(Math.Clamp(value * RootTwo, 1 / Limit, Limit)) & ExponentBits);
    }

    /// <summary>The root mean square of the nonzero entries.</summary>
    private static double? TypicalSize(double[] values)
    {
        int count = values.Length - values.AsSpan().Count(0.0);
        double norm = Vectors.Norm(values);
        return norm > 0 ? PowerOfTwo(norm / Math.Sqrt(count)) : null;
    }

    /// <summary>Geometric scaling. Columns with a root of the Hessian's diagonal keep their factors.</summary>
    private static void CentreEntries(StandardForm form, double[] row, double[] column, double[]? roots)
    {
        double[] smallest = new double[row.Length], largest = new double[row.Length];
        for (int pass = 0; pass < MostPasses; pass++)
        {
            double moved = BalanceRows(form, row, column, smallest, largest);
            BalanceColumns(form, row, column, roots, geometric: true);
            if (moved < SettledRatio)
                break;
        }
    }

    /// <summary>Centres each row's extreme entries on 1, and returns the largest ratio by which a factor moved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double BalanceRows(StandardForm form, double[] row, double[] column, double[] smallest, double[] largest)
    {
        int[] start = form.Matrix.Start, index = form.Matrix.Index;
        double[] value = form.Matrix.Value;
        int coneStart = form.Layout.Free, coneEnd = form.Layout.OrthantStart;
        Array.Fill(smallest, double.PositiveInfinity);
        Array.Clear(largest);
        for (int j = 0; j < start.Length - 1; j++)
        {
            // A lone entry takes whatever size its column gives it, so it has no say in its row.
            if (start[j + 1] - start[j] == 1 && (j < coneStart || j >= coneEnd))
                continue;
            double factor = column[j];
            for (int p = start[j], end = start[j + 1]; p < end; p++)
            {
                int i = index[p];
                double size = Math.Abs(value[p]) * factor;
                smallest[i] = double.MinNative(smallest[i], size);
                largest[i] = double.MaxNative(largest[i], size);
            }
        }

        double moved = 1;
        for (int i = 0; i < row.Length; i++)
        {
            if (largest[i] == 0)
                continue;
            double factor = 1 / Middle(smallest[i], largest[i]);
            moved = double.MaxNative(moved, double.MaxNative(factor / row[i], row[i] / factor));
            row[i] = factor;
        }

        return moved;
    }

    /// <summary>Centres each column's extreme entries on 1, or else makes its largest entry, or its root of Q, 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void BalanceColumns(StandardForm form, double[] row, double[] column, double[]? roots, bool geometric)
    {
        int[] start = form.Matrix.Start, index = form.Matrix.Index, coneStart = form.Layout.ConeStart;
        double[] value = form.Matrix.Value;
        for (int j = 0, cone = 0; j < start.Length - 1;)
        {
            int next = j == coneStart[cone] && cone + 1 < coneStart.Length ? coneStart[++cone] : j + 1;
            double smallest = double.PositiveInfinity, largest = roots?[j] ?? 0;
            for (int p = start[j], end = start[next]; p < end; p++)
            {
                double size = Math.Abs(value[p]) * row[index[p]];
                smallest = double.MinNative(smallest, size);
                largest = double.MaxNative(largest, size);
            }

            bool isKept = geometric && roots?[j] > 0;
            double factor = isKept ? column[j] : largest == 0 ? 1 : 1 / (geometric ? Middle(smallest, largest) : largest);
            while (j < next)
                column[j++] = factor;
        }
    }

    /// <summary>The geometric mean, with an entry far below the largest counted as the rounding noise that it often is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Middle(double smallest, double largest) =>
        largest * Math.Sqrt(double.MaxNative(smallest / largest, WidestSpread));
}
