using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Sparse;

/// <summary>
/// Neighbouring columns of a sparse matrix, and the two products with them. Most columns are so short that a loop over their
/// entries costs more than its arithmetic, so a run whose columns all have the same few entries goes without one.
/// </summary>
/// <param name="Length">The entries of each column, or 0 when they differ or are many.</param>
internal readonly unsafe record struct ColumnRun(int First, int Count, int Length)
{
    /// <summary>A run's part of a few vectors stays in the first-level cache.</summary>
    public const int MostColumns = 512;

    private const int LongestUnrolled = 5;

    /// <summary>Fewer columns of one length are not worth a call of their own.</summary>
    private const int FewestAlike = 12;

    /// <summary>Covers a range of columns with runs.</summary>
    public static void Cover(SparseMatrix matrix, int first, int end, List<ColumnRun> runs)
    {
        int[] start = matrix.Start;
        int mixed = first;
        for (int j = first, next; j < end; j = next)
        {
            int length = start[j + 1] - start[j];
            for (next = j + 1; next < end && start[next + 1] - start[next] == length;)
                next++;
            if (length > LongestUnrolled || next - j < FewestAlike)
                continue;
            Add(mixed, j, 0, runs);
            Add(j, next, length, runs);
            mixed = next;
        }

        Add(mixed, end, 0, runs);
    }

    /// <summary>sums = Bᵀ y, counted from the first column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Gather(int* start, int* index, double* value, double* y, double* sums)
    {
        nint p = start[First];
        switch (Length)
        {
            case 1: GatherAlike(1, index + p, value + p, y, sums, sums + Count); break;
            case 2: GatherAlike(2, index + p, value + p, y, sums, sums + Count); break;
            case 3: GatherAlike(3, index + p, value + p, y, sums, sums + Count); break;
            case 4: GatherAlike(4, index + p, value + p, y, sums, sums + Count); break;
            case 5: GatherAlike(5, index + p, value + p, y, sums, sums + Count); break;
            default: GatherMixed(start + First, index, value, y, sums, sums + Count); break;
        }
    }

    /// <summary>rows += B x, with x counted from the first column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Scatter(int* start, int* index, double* value, double* x, double* rows)
    {
        nint p = start[First];
        switch (Length)
        {
            case 1: ScatterAlike(1, index + p, value + p, x, x + Count, rows); break;
            case 2: ScatterAlike(2, index + p, value + p, x, x + Count, rows); break;
            case 3: ScatterAlike(3, index + p, value + p, x, x + Count, rows); break;
            case 4: ScatterAlike(4, index + p, value + p, x, x + Count, rows); break;
            case 5: ScatterAlike(5, index + p, value + p, x, x + Count, rows); break;
            default: ScatterMixed(start + First, index, value, x, x + Count, rows); break;
        }
    }

    private static void Add(int first, int end, int length, List<ColumnRun> runs)
    {
        for (int j = first; j < end; j += MostColumns)
            runs.Add(new ColumnRun(j, Math.Min(end - j, MostColumns), length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void GatherAlike(int length, int* index, double* value, double* y, double* sum, double* end)
    {
        for (; sum < end; sum++, index += length, value += length)
        {
            double total = value[0] * y[index[0]];
            if (length > 1) total = double.MultiplyAddEstimate(value[1], y[index[1]], total);
            if (length > 2) total = double.MultiplyAddEstimate(value[2], y[index[2]], total);
            if (length > 3) total = double.MultiplyAddEstimate(value[3], y[index[3]], total);
            if (length > 4) total = double.MultiplyAddEstimate(value[4], y[index[4]], total);
            *sum = total;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void GatherMixed(int* start, int* index, double* value, double* y, double* sum, double* end)
    {
        for (nint p = *start++; sum < end; sum++)
        {
            nint last = *start++;
            double even = 0, odd = 0;
            for (; p + 4 <= last; p += 4)
            {
                even = double.MultiplyAddEstimate(value[p], y[index[p]], even);
                odd = double.MultiplyAddEstimate(value[p + 1], y[index[p + 1]], odd);
                even = double.MultiplyAddEstimate(value[p + 2], y[index[p + 2]], even);
                odd = double.MultiplyAddEstimate(value[p + 3], y[index[p + 3]], odd);
            }

            for (; p < last; p++)
                even = double.MultiplyAddEstimate(value[p], y[index[p]], even);
            *sum = even + odd;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ScatterAlike(int length, int* index, double* value, double* x, double* end, double* rows)
    {
        for (; x < end; x++, index += length, value += length)
        {
            double factor = *x;
            AddTo(rows, index[0], value[0], factor);
            if (length > 1) AddTo(rows, index[1], value[1], factor);
            if (length > 2) AddTo(rows, index[2], value[2], factor);
            if (length > 3) AddTo(rows, index[3], value[3], factor);
            if (length > 4) AddTo(rows, index[4], value[4], factor);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void ScatterMixed(int* start, int* index, double* value, double* x, double* end, double* rows)
    {
        for (nint p = *start++; x < end; x++)
        {
            nint last = *start++;
            double factor = *x;
            for (; p + 4 <= last; p += 4)
            {
                AddTo(rows, index[p], value[p], factor);
                AddTo(rows, index[p + 1], value[p + 1], factor);
                AddTo(rows, index[p + 2], value[p + 2], factor);
                AddTo(rows, index[p + 3], value[p + 3], factor);
            }

            for (; p < last; p++)
                AddTo(rows, index[p], value[p], factor);
        }
    }

    /// <summary>Not fused: a long row is updated by one column after another, and an addition alone is ready sooner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddTo(double* rows, nint row, double entry, double factor) => rows[row] += entry * factor;
}
