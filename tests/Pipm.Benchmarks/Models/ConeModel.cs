using Pipm.Model;

namespace Pipm.Benchmarks.Models;

/// <summary>
/// Shortest vectors under linear limits: the variables are split evenly among the cones, the heads are minimised, and
/// each tail entry and the next must add up to at least a random amount.
/// </summary>
internal static class ConeModel
{
    public static LinearProgram Create(int variables, int cones)
    {
        int size = Math.Max(3, variables / cones), columns = size * cones;
        int[] tails = [.. Enumerable.Range(0, columns).Where(j => j % size != 0)];
        var rows = new RowList(columns);
        for (int k = 1; k < tails.Length; k++)
            rows.Add([(tails[k - 1], 1), (tails[k], 1)]);

        var random = new Random(1);
        return ModelSource.WithNames("cone", new ProgramData
        {
            Matrix = rows.ToMatrix(),
            Cost = [.. Enumerable.Range(0, columns).Select(j => j % size == 0 ? 1.0 : 0)],
            RowLower = [.. tails.Skip(1).Select(_ => random.NextDouble())],
            RowUpper = [.. tails.Skip(1).Select(_ => double.PositiveInfinity)],
            ColumnLower = [.. Enumerable.Repeat(double.NegativeInfinity, columns)],
            ColumnUpper = [.. Enumerable.Repeat(double.PositiveInfinity, columns)],
            Quadratic = null,
            QuadraticRows = [],
            Discrete = null,
            Cones = [.. Enumerable.Range(0, columns).Select(j => new ConeMember(false, j)).Chunk(size).Select(
                members => new Cone(ConeKind.SecondOrder, members))],
        });
    }
}
