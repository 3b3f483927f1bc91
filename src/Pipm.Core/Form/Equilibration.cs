using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Form;

/// <summary>
/// What a Hessian adds to the scaling. It sets the factors of its own columns, since centring their small entries of A would spread
/// it over as many orders as those span. Then Ruiz's method brings the largest entries of the whole KKT matrix near 1.
/// </summary>
internal static class Equilibration
{
    /// <summary>Each pass halves the imbalance, counted in digits.</summary>
    private const int Passes = 4;

    /// <summary>Gives the columns that have an entry on the Hessian's diagonal the factors that make those entries alike.</summary>
    public static void LevelDiagonal(double[] roots, double[] column)
    {
        CentreRoots(roots, column);
        for (int j = 0; j < roots.Length; j++)
        {
            if (roots[j] > 0)
                column[j] = 1 / roots[j];
        }
    }

    /// <param name="roots">The square roots of the Hessian's diagonal, which bound the rest of it. They are left centred.</param>
    public static void Balance(StandardForm form, double[] roots, double[] row, double[] column)
    {
        var largest = new double[row.Length];
        for (int pass = 0; pass < Passes; pass++)
        {
            CentreRoots(roots, column);
            Pass(form, roots, row, column, largest);
        }

        CentreRoots(roots, column);
    }

    /// <summary>The objective has a unit of its own, so the roots are compared with A only once their scaled geometric mean is 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CentreRoots(double[] roots, double[] column)
    {
        long exponents = 0, count = 0;
        for (int j = 0; j < roots.Length; j++)
        {
            if (roots[j] > 0)
            {
                exponents += Math.ILogB(roots[j] * column[j]);
                count++;
            }
        }

        Vectors.Scale(roots, Math.ScaleB(1, -(int)Math.Round((double)exponents / Math.Max(count, 1))), roots);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Pass(StandardForm form, double[] roots, double[] row, double[] column, double[] largestInRow)
    {
        SparseMatrix a = form.Matrix;
        int[] coneStart = form.Layout.ConeStart;
        Array.Clear(largestInRow);
        for (int j = 0, cone = 0; j < a.Columns;)
        {
            int next = j == coneStart[cone] && cone + 1 < coneStart.Length ? coneStart[++cone] : j + 1;
            double factor = column[j], largest = roots[j] * factor;

            // A lone entry takes whatever size its column gives it, so it has no say in its row.
            bool hasSay = a.Start[next] - a.Start[j] > 1 || largest > 0;
            for (int p = a.Start[j], end = a.Start[next]; p < end; p++)
            {
                int i = a.Index[p];
                double size = Math.Abs(a.Value[p]) * factor * row[i];
                largest = double.MaxNative(largest, size);
                largestInRow[i] = double.MaxNative(largestInRow[i], hasSay ? size : 0);
            }

            factor /= largest > 0 ? Math.Sqrt(largest) : 1;
            while (j < next)
                column[j++] = factor;
        }

        for (int i = 0; i < row.Length; i++)
            row[i] /= largestInRow[i] > 0 ? Math.Sqrt(largestInRow[i]) : 1;
    }
}
