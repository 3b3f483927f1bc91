using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton.Structure;

namespace Pipm.Newton.Ldl;

/// <summary>Forms the permuted lower triangle of B diag(weight) Bᵀ and its border, without regularisation.</summary>
internal sealed class SystemAssembly
{
    /// <summary>The products and entries of one task: enough to outweigh handing it to a thread.</summary>
    private const int TaskProducts = 50_000;

    /// <summary>Below this length a run of neighbouring rows is not worth a vector loop.</summary>
    private const int VectorRun = 12;

    private readonly AssemblyMaps _maps;
    private readonly Weights _weights;
    private readonly SolveContext _context;
    private readonly double[] _value;
    private readonly double[]?[] _work;
    private readonly Action<int, int> _formShare;
    private readonly int _tasks;

    public SystemAssembly(SystemStructure structure, Weights weights, SolveContext context)
    {
        (_maps, _weights, _context) = (structure.Maps, weights, context);
        int order = structure.Symbolic.Order;
        Lower = new SparseMatrix(order, order, _maps.LowerStart, _maps.LowerIndex, new double[_maps.LowerStart[order]]);
        _value = GC.AllocateUninitializedArray<double>(_maps.ProductSource.Length);
        _work = new double[context.Team.Threads][];
        _tasks = (int)Math.Clamp((_maps.Products + Lower.Nonzeros) / TaskProducts, 1, Math.Max(order, 1));
        _formShare = FormShare;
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
        if (_weights.CrossTerms is { } cross)
            PlaceCrossTerms(cross.Value);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PlaceCrossTerms(double[] values)
    {
        double[] lower = Lower.Value;
        foreach ((int target, int source) in _maps.CrossEntries)
            lower[target] = -values[source];
    }

    private void GatherValues()
    {
        int[] source = _maps.ProductSource;
        double[] value = _weights.Columns.Value;
        for (int p = 0; p < source.Length; p++)
            _value[p] = value[source[p]];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FormShare(int task, int worker)
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        double[] sums = _work[worker] ??= new double[Lower.Columns];
        double[] weight = _weights.Weight, lower = Lower.Value, source = _weights.Columns.Value;
        int[] termStart = _maps.TermStart, borderStart = _maps.BorderStart, lowerStart = Lower.Start, lowerIndex = Lower.Index;
        AssemblyMaps.Term[] terms = _maps.Terms;

        // The structure built every index below, so the innermost loop goes without bounds checks.
        ref double work = ref MemoryMarshal.GetArrayDataReference(sums), value = ref MemoryMarshal.GetArrayDataReference(_value);
        ref int index = ref MemoryMarshal.GetArrayDataReference(_maps.ProductIndex);
        for (int k = (int)((long)sums.Length * task / _tasks), last = (int)((long)sums.Length * (task + 1) / _tasks); k < last; k++)
        {
            double diagonal = 0;
            for (int t = termStart[k], termEnd = termStart[k + 1]; t < termEnd; t++)
            {
                (int column, int p, int end) = terms[t];
                double entry = Unsafe.Add(ref value, p++), factor = weight[column] * entry;
                diagonal += factor * entry;
                if (end - p >= VectorRun && Unsafe.Add(ref index, end - 1) - Unsafe.Add(ref index, p) == end - 1 - p)
                {
                    Vectors.Add(sums.AsSpan(Unsafe.Add(ref index, p), end - p), factor, _value.AsSpan(p));
                    continue;
                }

                for (nint q = p; q < end; q++)
                    Unsafe.Add(ref work, Unsafe.Add(ref index, q)) += factor * Unsafe.Add(ref value, q);
            }

            for (int e = borderStart[k], end = borderStart[k + 1]; e < end; e++)
                sums[_maps.BorderEntries[e].Pivot] = source[_maps.BorderEntries[e].Source];
            lower[lowerStart[k]] = diagonal;
            for (int p = lowerStart[k] + 1, end = lowerStart[k + 1]; p < end; p++)
            {
                ref double sum = ref Unsafe.Add(ref work, lowerIndex[p]);
                lower[p] = sum;
                sum = 0;
            }
        }
    }
}
