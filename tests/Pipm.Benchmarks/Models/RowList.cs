using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Benchmarks.Models;

/// <summary>A sparse matrix that is written row by row.</summary>
internal sealed class RowList(int columns)
{
    private readonly List<int> _start = [0];
    private readonly List<int> _index = [];
    private readonly List<double> _values = [];

    public static SparseMatrix UpperTriangle(SparseMatrix symmetric)
    {
        var upper = new RowList(symmetric.Columns);
        for (int i = 0; i < symmetric.Columns; i++)
        {
            IEnumerable<int> entries = Enumerable.Range(symmetric.Start[i], symmetric.CountIn(i)).Where(p => symmetric.Index[p] >= i);
            upper.Add(entries.Select(p => (symmetric.Index[p], symmetric.Value[p])));
        }

        return upper.ToMatrix();
    }

    public void Add(IEnumerable<(int Column, double Value)> terms)
    {
        foreach ((int column, double value) in terms)
        {
            _index.Add(column);
            _values.Add(value);
        }

        _start.Add(_index.Count);
    }

    public SparseMatrix ToMatrix() => new SparseMatrix(columns, _start.Count - 1, [.. _start], [.. _index], [.. _values]).Transpose();
}
