using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Form;

/// <summary>Builds a matrix column by column. Repeated entries are summed, and rows stay in the order given.</summary>
internal sealed class ColumnAccumulator(int rows, int capacity)
{
    private readonly List<int> _start = [0];
    private readonly List<int> _index = new(capacity);
    private readonly List<double> _value = new(capacity);

    /// <summary>One more than the position of each row's latest entry.</summary>
    private readonly int[] _latest = new int[rows];

    public void Add(int row, double value)
    {
        if (_latest[row] > _start[^1])
        {
            _value[_latest[row] - 1] += value;
            return;
        }

        _index.Add(row);
        _value.Add(value);
        _latest[row] = _index.Count;
    }

    public void Add(SparseMatrix matrix, int column, double factor)
    {
        for (int p = matrix.Start[column]; p < matrix.Start[column + 1]; p++)
            Add(matrix.Index[p], factor * matrix.Value[p]);
    }

    public void EndColumn() => _start.Add(_index.Count);

    public SparseMatrix ToMatrix() => new(rows, _start.Count - 1, [.. _start], [.. _index], [.. _value]);
}
