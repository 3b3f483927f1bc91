using System.Numerics;
using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Verification;

/// <summary>A program's sums in twice the working precision, each with the size of its terms.</summary>
internal static class Sums
{
    /// <summary>A x.</summary>
    public static CompensatedSum[] Product(SparseMatrix a, double[] x) => AddProduct(a, x, new CompensatedSum[a.Rows]);

    /// <summary>sums += A x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CompensatedSum[] AddProduct(SparseMatrix a, double[] x, CompensatedSum[] sums)
    {
        int[] start = a.Start, index = a.Index;
        double[] value = a.Value;
        for (int j = 0; j < a.Columns; j++)
        {
            double factor = x[j];
            for (int p = start[j], end = factor == 0 ? p : start[j + 1]; p < end; p++)
                sums[index[p]].Add(value[p], factor);
        }

        return sums;
    }

    /// <summary>The rows' activities, with their quadratic terms.</summary>
    public static CompensatedSum[] Activities(ProgramData program, double[] x)
    {
        CompensatedSum[] activities = Product(program.Matrix, x);
        foreach (QuadraticRow row in program.QuadraticRows)
        {
            foreach (QuadraticTerm term in row.Terms)
                activities[row.Row].Add(term.Coefficient * x[term.First], x[term.Second]);
        }

        return activities;
    }

    /// <summary>Adds <c>factor · Σ aᵢⱼ vᵢ</c> over column j.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddColumn(this ref CompensatedSum sum, double factor, SparseMatrix a, int j, double[] v)
    {
        ReadOnlySpan<int> rows = a.Index.AsSpan(a.Start[j]..a.Start[j + 1]);
        ReadOnlySpan<double> entries = a.Value.AsSpan(a.Start[j], rows.Length);
        for (int p = 0; p < rows.Length; p++)
            sum.Add(factor * entries[p], v[rows[p]]);
    }

    /// <summary>Entry j of c + Q x − Aᵀy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CompensatedSum ReducedCost(ProgramData program, int j, double[] x, double[] y)
    {
        CompensatedSum sum = default;
        sum.Add(program.Cost[j]);
        if (program.Quadratic is { } q)
            sum.AddColumn(1, q, j, x);
        sum.AddColumn(-1, program.Matrix, j, y);
        return sum;
    }

    /// <summary>cᵀx + ½ xᵀQx, without the constant.</summary>
    public static CompensatedSum Objective(ProgramData program, double[] x)
    {
        CompensatedSum objective = default;
        for (int j = 0; j < x.Length; j++)
            objective.Add(program.Cost[j], x[j]);
        objective.AddQuadratic(0.5, program.Quadratic, x);
        return objective;
    }

    /// <summary>Adds <c>factor · xᵀQx</c>.</summary>
    public static void AddQuadratic(this ref CompensatedSum sum, double factor, SparseMatrix? q, double[] x)
    {
        for (int j = 0; j < (q?.Columns ?? 0); j++)
        {
            CompensatedSum column = default;
            column.AddColumn(1, q!, j, x);
            sum.Add(factor * x[j], column.Value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double LargestFinite(double[] values)
    {
        Vector<double> lanes = default, infinite = new(double.PositiveInfinity);
        int k = 0;
        for (; k + Vector<double>.Count <= values.Length; k += Vector<double>.Count)
        {
            Vector<double> sizes = Vector.Abs(new Vector<double>(values, k));
            lanes = Vector.MaxNative(lanes, sizes & Vector.LessThan<double>(sizes, infinite));
        }

        double largest = 0;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
            largest = Math.Max(largest, lanes[lane]);
        for (; k < values.Length; k++)
            largest = double.IsFinite(values[k]) ? Math.Max(largest, Math.Abs(values[k])) : largest;
        return largest;
    }
}
