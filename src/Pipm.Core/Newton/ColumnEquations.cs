using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton;

/// <summary>The equations Bᵀ Δy − D⁻² Δx = f of some columns, without regularisation. Their residuals follow those of the rows.</summary>
internal sealed class ColumnEquations
{
    private readonly Weights _weights;
    private readonly int[] _columns;
    private readonly WorkerTeam _team;
    private readonly long _work;
    private readonly Action<int, int> _subtractRange;
    private double[] _dx = [], _dy = [], _residual = [];
    private double _unit;

    public ColumnEquations(Weights weights, int[] columns, WorkerTeam team)
    {
        (_weights, _columns, _team, _subtractRange) = (weights, columns, team, SubtractRange);
        _work = columns.Length + (long)columns.Sum(weights.Columns.CountIn) + (weights.CrossTerms?.Nonzeros ?? 0);
    }

    /// <summary>Takes the image of (dx, dy) from their residuals, and multiplies those by <paramref name="unit"/>.</summary>
    public void SubtractImage(double[] dx, double[] dy, double[] residual, double unit)
    {
        (_dx, _dy, _residual, _unit) = (dx, dy, residual, unit);
        _team.Cover(_columns.Length, _work, _subtractRange);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubtractRange(int from, int to)
    {
        SparseMatrix b = _weights.Columns;
        SparseMatrix? cross = _weights.CrossTerms;
        int[] start = b.Start, index = b.Index;
        double[] value = b.Value, weight = _weights.Weight, dx = _dx, dy = _dy, residual = _residual;
        for (int k = from, free = _weights.Free; k < to; k++)
        {
            int j = _columns[k];
            double image = j < free ? 0 : -dx[j] / weight[j];
            for (int p = start[j], end = start[j + 1]; p < end; p++)
                image += value[p] * dy[index[p]];
            if (j < cross?.Columns)
            {
                for (int p = cross.Start[j], end = cross.Start[j + 1]; p < end; p++)
                    image -= cross.Value[p] * dx[cross.Index[p]];
            }

            residual[dy.Length + k] = (residual[dy.Length + k] - image) * _unit;
        }
    }
}
