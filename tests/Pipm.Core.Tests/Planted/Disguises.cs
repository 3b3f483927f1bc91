using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Tests.Planted;

/// <summary>The same program in other units.</summary>
internal static class Disguises
{
    /// <summary>All costs, and all limits and bounds, times a factor each. The objective is multiplied by both.</summary>
    public static ProgramData InUnits(ProgramData data, double costs, double limits) => data with
    {
        Cost = Times(costs, data.Cost),
        Offset = data.Offset * costs * limits,
        RowLower = Times(limits, data.RowLower),
        RowUpper = Times(limits, data.RowUpper),
        ColumnLower = Times(limits, data.ColumnLower),
        ColumnUpper = Times(limits, data.ColumnUpper),
    };

    /// <summary>Each row and column outside the cones times a power of two of its own, which rounds nothing.</summary>
    public static ProgramData Rescaled(ProgramData data, Random random, int mostExponent)
    {
        HashSet<(bool, int)> members = [.. data.Cones.SelectMany(cone => cone.Members, (_, member) => (member.IsRow, member.Index))];
        double[] rows = Factors(data.Rows, isRow: true), columns = Factors(data.Columns, isRow: false);
        SparseMatrix a = data.Matrix;
        double[] values = [.. Enumerable.Range(0, a.Columns).SelectMany(
            j => Enumerable.Range(a.Start[j], a.CountIn(j)), (j, p) => a.Value[p] * rows[a.Index[p]] * columns[j])];
        return data with
        {
            Matrix = new SparseMatrix(a.Rows, a.Columns, a.Start, a.Index, values),
            Cost = [.. data.Cost.Zip(columns, (cost, factor) => cost * factor)],
            RowLower = [.. data.RowLower.Zip(rows, (limit, factor) => limit * factor)],
            RowUpper = [.. data.RowUpper.Zip(rows, (limit, factor) => limit * factor)],
            ColumnLower = [.. data.ColumnLower.Zip(columns, (bound, factor) => bound / factor)],
            ColumnUpper = [.. data.ColumnUpper.Zip(columns, (bound, factor) => bound / factor)],
        };

        double[] Factors(int count, bool isRow) =>
            [.. Enumerable.Range(0, count).Select(
                k => members.Contains((isRow, k)) ? 1 : Math.ScaleB(1, random.Next(-mostExponent, mostExponent + 1)))];
    }

    private static double[] Times(double factor, double[] values) => Array.ConvertAll(values, value => factor * value);
}
