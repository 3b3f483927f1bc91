using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm.PowerShell.Rows;

/// <summary>Restates a result's solution in the order of another program, matching by name.</summary>
internal static class SolutionByName
{
    /// <summary>
    /// A constraint or cone that the result does not know gets no weight. A variable that it does not know has no
    /// value, so only a proof of infeasibility can hold with it.
    /// </summary>
    public static Solution For(LinearProgram program, Result result)
    {
        int[] rows = NameIndex.OfConstraints(result.LinearProgram).PositionsOf(program.RowNames);
        int[] columns = NameIndex.OfVariables(result.LinearProgram).PositionsOf(program.ColumnNames);
        double[] y = NameIndex.Gather(result.Y, rows, 0);
        double[] z = NameIndex.Gather(result.Z, columns, 0);

        SparseMatrix matrix = program.Data.Matrix;
        for (int j = 0; j < columns.Length; j++)
        {
            for (int p = matrix.Start[j]; columns[j] < 0 && p < matrix.Start[j + 1]; p++)
                z[j] -= matrix.Value[p] * y[matrix.Index[p]];
        }

        double[][] coneDuals = [.. ConeDuals(program, result), .. QuadraticRowDuals(program, result, rows)];
        return new Solution(NameIndex.Gather(result.X, columns, double.NaN), y, z, coneDuals)
        {
            Ray = result.Ray.Length > 0 ? NameIndex.Gather(result.Ray, columns, 0) : [],
        };
    }

    private static double[][] ConeDuals(LinearProgram program, Result result)
    {
        // The same cone may stand twice, each time with a share of its own.
        Dictionary<string, Queue<double[]>> shares = result.LinearProgram.Data.Cones
            .Zip(result.ConeDuals)
            .GroupBy(pair => Signature(result.LinearProgram, pair.First), pair => pair.Second)
            .ToDictionary(group => group.Key, group => new Queue<double[]>(group));

        return Array.ConvertAll(program.Data.Cones, cone =>
            shares.TryGetValue(Signature(program, cone), out Queue<double[]>? queue) && queue.TryDequeue(out double[]? share)
                ? share
                : new double[cone.Members.Length]);
    }

    private static IEnumerable<double[]> QuadraticRowDuals(LinearProgram program, Result result, int[] rows)
    {
        ProgramData data = program.Data, solved = result.LinearProgram.Data;
        Dictionary<int, double[]> shares = solved.QuadraticRows
            .Zip(result.ConeDuals.Skip(solved.Cones.Length))
            .ToDictionary(pair => pair.First.Row, pair => pair.Second);
        IEnumerable<Cone> cones = new QuadraticRowCones(data, CancellationToken.None).Program.Cones.Skip(data.Cones.Length);
        return data.QuadraticRows.Zip(cones, (row, cone) =>
            shares.TryGetValue(rows[row.Row], out double[]? share) && share.Length == cone.Members.Length
                ? share
                : new double[cone.Members.Length]);
    }

    private static string Signature(LinearProgram program, Cone cone) =>
        $"{cone.Kind} {cone.Members.Length} "
        + string.Join('\0', cone.Members.Select(member => (member.IsRow ? 'r' : 'x') + program.NameOf(member.Place)));
}
