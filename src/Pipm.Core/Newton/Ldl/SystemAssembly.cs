using System.Numerics;
using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton.Structure;

namespace Pipm.Newton.Ldl;

/// <summary>Forms the permuted lower triangle of B diag(weight) Bᵀ and its border, without regularisation.</summary>
internal sealed unsafe class SystemAssembly
{
    /// <summary>The products and entries of one task: enough to outweigh handing it to a thread.</summary>
    private const int TaskProducts = 50_000;

    /// <summary>Below this length a run of neighbouring rows is not worth a vector loop.</summary>
    private const int VectorRun = 12;

    private readonly AssemblyMaps _maps;
    private readonly Weights _weights;
    private readonly SolveContext _context;
    private readonly ShortColumnAssembly _shortColumns;
    private readonly double[] _value;
    private readonly double[]?[] _work;
    private readonly Action<int, int> _formShare;
    private readonly int _tasks;

    public SystemAssembly(SystemStructure structure, Weights weights, SolveContext context)
    {
        (_maps, _weights, _context) = (structure.Maps, weights, context);
        int order = structure.Symbolic.Order;
        Lower = new SparseMatrix(order, order, _maps.LowerStart, _maps.LowerIndex, new double[_maps.LowerStart[order]]);
        _value = GC.AllocateUninitializedArray<double>(_maps.LongSource.Length);
        _work = new double[context.Team.Threads][];
        double work = _maps.LongProducts + _maps.BorderEntries.Length + (Lower.Nonzeros / 4);
        _tasks = (int)Math.Clamp(work / TaskProducts, 1, Math.Max(order, 1));
        _formShare = FormShare;
        _shortColumns = new ShortColumnAssembly(_maps.ShortColumns, weights, Lower.Value, context.Team);
        GatherValues();
    }

    public SparseMatrix Lower { get; }

    public void Form()
    {
        if (_weights.Basis is not null)
            GatherValues();
        if (_tasks == 1)
            FormShare(0, 0);
        else
            _context.Team.Run(_tasks, _formShare);
        _shortColumns.Add();
        if (_weights.CrossTerms is { } cross)
            Place(_maps.CrossEntries, -1, cross.Value);
    }

    /// <summary>Sums the terms of one pivot, and returns its diagonal. It calls nothing, so that all stays in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double AddTerms(
        AssemblyMaps.Term* term, AssemblyMaps.Term* last, double* weight, int* index, double* value, double* sums)
    {
        double diagonal = 0;
        for (; term < last; term++)
        {
            nint p = term->First, end = term->End;
            double entry = value[p++], factor = weight[term->Column] * entry;
            diagonal += factor * entry;
            if (end - p >= VectorRun && index[end - 1] - index[p] == end - 1 - p)
            {
                var factors = new Vector<double>(factor);
                for (double* run = sums + index[p] - p; p + Vector<double>.Count <= end; p += Vector<double>.Count)
                    (Vector.Load(run + p) + (factors * Vector.Load(value + p))).Store(run + p);
            }

            for (; p + 4 <= end; p += 4)
            {
                sums[index[p]] += factor * value[p];
                sums[index[p + 1]] += factor * value[p + 1];
                sums[index[p + 2]] += factor * value[p + 2];
                sums[index[p + 3]] += factor * value[p + 3];
            }

            for (; p < end; p++)
                sums[index[p]] += factor * value[p];
        }

        return diagonal;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TakeSums(double* sums, int* index, double* lower, nint from, nint to)
    {
        for (nint p = from; p < to; p++)
        {
            double* sum = sums + index[p];
            lower[p] = *sum;
            *sum = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Place(ReadOnlySpan<(int Target, int Source)> entries, double sign, double[] values)
    {
        double[] lower = Lower.Value;
        foreach ((int target, int source) in entries)
            lower[target] = sign * values[source];
    }

    private int BorderEntriesBefore(int pivot)
    {
        int low = 0, high = _maps.BorderEntries.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = _maps.BorderEntries[middle].Target < Lower.Start[pivot] ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private void GatherValues() => Permuting.Gather(_value, _maps.LongSource, _weights.Columns.Value);

    private void FormShare(int task, int worker)
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        int order = Lower.Columns, first = (int)((long)order * task / _tasks), last = (int)((long)order * (task + 1) / _tasks);
        Lower.Value.AsSpan(Lower.Start[first]..Lower.Start[last]).Clear();
        if (_maps.TermStart[first] < _maps.TermStart[last])
            SumLongColumns(first, last, worker);
        Place(_maps.BorderEntries.AsSpan(BorderEntriesBefore(first)..BorderEntriesBefore(last)), 1, _weights.Columns.Value);
    }

    // The structure built every index, so the loops go without bounds checks.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumLongColumns(int first, int last, int worker)
    {
        int[] termStart = _maps.TermStart, lowerStart = Lower.Start;
        fixed (double* sums = _work[worker] ??= new double[Lower.Columns], weight = _weights.Weight, value = _value, lower = Lower.Value)
        fixed (int* index = _maps.LongIndex, lowerIndex = Lower.Index)
        fixed (AssemblyMaps.Term* terms = _maps.Terms)
        {
            for (int k = first; k < last; k++)
            {
                if (termStart[k] == termStart[k + 1])
                    continue;
                lower[lowerStart[k]] = AddTerms(terms + termStart[k], terms + termStart[k + 1], weight, index, value, sums);
                TakeSums(sums, lowerIndex, lower, lowerStart[k] + 1, lowerStart[k + 1]);
            }
        }
    }
}
