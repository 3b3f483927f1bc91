using Pipm.Model;

namespace Pipm.Benchmarks.Models;

/// <summary>
/// Takes one asset, host or person out of a model. A row with a positive lower limit is a demand, and the columns that the other rows
/// tie together are a resource.
/// </summary>
internal static class Outage
{
    /// <summary>A continuous column in more rows, such as the largest load of all, belongs to no resource.</summary>
    private const int ManyRows = 10;

    /// <returns>Null when the plan uses no resource that is less than half of the model.</returns>
    public static LinearProgram? Draw(Result plan, Random random)
    {
        ProgramData data = plan.LinearProgram.Data;
        List<int>[] used =
            [.. Resources(data).Where(part => part.Count > 1 && 2 * part.Count < data.Columns && part.Exists(j => plan.X[j] > 0.5))];
        if (used.Length == 0)
            return null;
        double[] upper = [.. data.ColumnUpper];
        foreach (int column in used[random.Next(used.Length)])
            upper[column] = Math.Max(data.ColumnLower[column], 0);
        return plan.LinearProgram.WithData(data.WithBounds(data.ColumnLower, upper));
    }

    private static IEnumerable<List<int>> Resources(ProgramData data)
    {
        LinearAlgebra.Sparse.SparseMatrix columns = data.Matrix, rows = columns.Transpose();
        bool[] isSeen = [.. Enumerable.Range(0, data.Columns).Select(j => !data.IsInteger(j) && columns.CountIn(j) > ManyRows)];
        bool[] isRowDone = Array.ConvertAll(data.RowLower, lower => lower > 0);
        foreach (int first in Enumerable.Range(0, data.Columns).Where(j => !isSeen[j]))
        {
            List<int> part = [first];
            isSeen[first] = true;
            for (int next = 0; next < part.Count; next++)
            {
                foreach (int row in columns.Index[columns.Start[part[next]]..columns.Start[part[next] + 1]].Where(i => !isRowDone[i]))
                {
                    isRowDone[row] = true;
                    int[] reached = [.. rows.Index[rows.Start[row]..rows.Start[row + 1]].Where(j => !isSeen[j])];
                    Array.ForEach(reached, j => isSeen[j] = true);
                    part.AddRange(reached);
                }
            }

            yield return part;
        }
    }
}
