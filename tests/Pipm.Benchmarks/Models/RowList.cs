using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Benchmarks.Models;

/// <summary>A sparse matrix that is written row by row.</summary>
internal sealed class RowList(int columns)
{
    private readonly List<int> start = [0];
    private readonly List<int> index = [];
    private readonly List<double> values = [];

    public void Add(IEnumerable<(int Column, double Value)> terms)
    {
        foreach ((int column, double value) in terms)
        {
            index.Add(column);
            values.Add(value);
        }

        start.Add(index.Count);
    }

    public SparseMatrix ToMatrix() => new SparseMatrix(columns, start.Count - 1, [.. start], [.. index], [.. values]).Transpose();
}
