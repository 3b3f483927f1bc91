using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Benchmarks.Models;

/// <summary>Programs derived from others. A change multiplies a share of the nonzero numbers, at least one, by 1 ± up to a size.</summary>
internal static class Edits
{
    /// <summary>Null when all costs are zero.</summary>
    public static LinearProgram? ChangeCosts(LinearProgram program, double share, double size, Random random)
    {
        ProgramData data = program.Data;
        return Factors(data.Columns, j => data.Cost[j] != 0, share, size, random) is { } factors
            ? program.WithData(data.WithCost(Times(data.Cost, factors)))
            : null;
    }

    /// <summary>Null when all right-hand sides are zero. The constant of a row in a cone is its right-hand side.</summary>
    public static LinearProgram? ChangeRightHandSides(LinearProgram program, double share, Random random)
    {
        ProgramData data = program.Data;
        HashSet<int> shifted = [.. data.Cones.SelectMany(cone => cone.Members).Where(member => member.IsRow && member.Offset != 0).Select(
            member => member.Index)];
        if (Factors(data.Rows, i => IsNonzero(data.RowLower[i]) || IsNonzero(data.RowUpper[i]) || shifted.Contains(i), share, share, random)
            is not { } factors)
            return null;

        ConeMember Change(ConeMember member) => member.IsRow ? member with { Offset = member.Offset * factors[member.Index] } : member;
        return program.WithData(data with
        {
            RowLower = Times(data.RowLower, factors),
            RowUpper = Times(data.RowUpper, factors),
            Cones = shifted.Count == 0
                ? data.Cones
                : [.. data.Cones.Select(cone => cone with { Members = [.. cone.Members.Select(Change)] })],
        });
    }

    /// <summary>
    /// Moves, up or down, one nonzero limit on which a vertex stands: one that has a price before one that has none, and a row's
    /// before a variable's. An equation's limits move together. Null when there is no such limit.
    /// </summary>
    public static LinearProgram? ChangeBindingLimit(Result vertex, double size, Random random)
    {
        if (vertex.Solution.Basis is not { } basis)
            return null;
        ProgramData data = vertex.LinearProgram.Data;
        BasisStatus[] status = [.. basis.Rows, .. basis.Columns];
        double[] lower = [.. data.RowLower, .. data.ColumnLower], upper = [.. data.RowUpper, .. data.ColumnUpper];
        double[] price = [.. vertex.Y, .. vertex.Z];
        double factor = 1 + (random.Next(2) == 0 ? size : -size);
        double NewLower(int k) => status[k] is BasisStatus.Lower or BasisStatus.Fixed ? factor * lower[k] : lower[k];
        double NewUpper(int k) => status[k] is BasisStatus.Upper or BasisStatus.Fixed ? factor * upper[k] : upper[k];

        int[] candidates = [.. Enumerable.Range(0, status.Length)
            .Where(k => (NewLower(k) != lower[k] || NewUpper(k) != upper[k]) && NewLower(k) <= NewUpper(k))];
        if (candidates.Length == 0)
            return null;
        random.Shuffle(candidates);
        int chosen = candidates.OrderBy(k => price[k] == 0).ThenBy(k => k >= data.Rows).First();
        lower[chosen] = NewLower(chosen);
        upper[chosen] = NewUpper(chosen);
        int rows = data.Rows;
        return vertex.LinearProgram.WithData(data.WithRowLimits(lower[..rows], upper[..rows]).WithBounds(lower[rows..], upper[rows..]));
    }

    /// <summary>Independent copies of a linear program side by side. Names have one length, so the file grows in proportion.</summary>
    public static LinearProgram Replicate(LinearProgram program, int copies)
    {
        ProgramData data = program.Data;
        SparseMatrix matrix = data.Matrix;
        T[] Repeat<T>(IEnumerable<T> items, Func<T, int, T> change) =>
            [.. Enumerable.Range(0, copies).SelectMany(copy => items.Select(item => change(item, copy)))];
        double[] Same(IEnumerable<double> items) => Repeat(items, (item, _) => item);
        string[] Names(string[] names) => Repeat(names, (name, copy) => $"{name}_{copy:D2}");

        int[] start = [0, .. Repeat(matrix.Start.Skip(1), (end, copy) => end + copy * matrix.Nonzeros)];
        int[] index = Repeat(matrix.Index.Take(matrix.Nonzeros), (row, copy) => row + copy * data.Rows);
        var replicated = new ProgramData
        {
            Matrix = new SparseMatrix(copies * data.Rows, copies * data.Columns, start, index, Same(matrix.Value.Take(matrix.Nonzeros))),
            Cost = Same(data.Cost),
            RowLower = Same(data.RowLower),
            RowUpper = Same(data.RowUpper),
            ColumnLower = Same(data.ColumnLower),
            ColumnUpper = Same(data.ColumnUpper),
            Quadratic = null,
            QuadraticRows = [],
            Discrete = null,
        };
        return new LinearProgram(program.Name, replicated, Names(program.RowNames), Names(program.ColumnNames));
    }

    private static bool IsNonzero(double limit) => limit != 0 && double.IsFinite(limit);

    private static double[]? Factors(int count, Func<int, bool> isNonzero, double share, double size, Random random)
    {
        int[] candidates = [.. Enumerable.Range(0, count).Where(isNonzero)];
        random.Shuffle(candidates);
        double[] factors = [.. Enumerable.Repeat(1.0, count)];
        foreach (int chosen in candidates.Take(Math.Max(1, (int)Math.Round(share * candidates.Length))))
            factors[chosen] += size * (2 * random.NextDouble() - 1);
        return candidates.Length > 0 ? factors : null;
    }

    private static double[] Times(double[] values, double[] factors) => [.. values.Zip(factors, (value, factor) => value * factor)];
}
