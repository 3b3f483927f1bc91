using MathNet.Numerics.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.Tests.LinearAlgebra;

/// <summary>A seeded sparse B, analysed, with B and BᵀB in the final numbering.</summary>
internal sealed class FactorFixture
{
    private readonly Random _random;
    private readonly HashSet<int>[] _neighbours;

    public FactorFixture(int order, IReadOnlyList<int[]> patterns, int seed = 1, bool keepOrder = false)
    {
        _random = new Random(seed);
        Order = order;
        _neighbours = [.. Enumerable.Range(0, order).Select(_ => new HashSet<int>())];
        foreach (int[] pattern in patterns)
        {
            foreach (int node in pattern)
                _neighbours[node].UnionWith(pattern.Where(other => other != node));
        }

        SparseMatrix adjacency = Compress(order, [.. _neighbours.Select(set => set.ToArray())]);
        int[] byDegree = [.. Enumerable.Range(0, order).OrderBy(node => keepOrder ? 0 : _neighbours[node].Count)];
        Symbolic = SymbolicFactor.Analyze(new SymmetricPattern(order, adjacency.Start, adjacency.Index), byDegree, default);
        Rows = Compress(order, [.. patterns.Select(pattern => pattern.Select(node => Symbolic.Position[node]).Order().ToArray())]);
        RandomVector(Rows.Nonzeros).CopyTo(Rows.Value, 0);
    }

    public static TheoryData<string, int> ShapesAndWidths
    {
        get
        {
            var data = new TheoryData<string, int>();
            foreach (string shape in new[] { "single", "diagonal", "tiny", "band", "sparse", "blocks", "dense", "tall", "repeated" })
            {
                foreach (int bits in new[] { 128, 256, 512 })
                    data.Add(shape, bits);
            }

            return data;
        }
    }

    public int Order { get; }

    public SymbolicFactor Symbolic { get; }

    /// <summary>Bᵀ: one column for each row of B.</summary>
    public SparseMatrix Rows { get; }

    public static FactorFixture Of(string shape)
    {
        var random = new Random(7);
        int[] Pick(int from, int range, int count) => [.. Enumerable.Range(0, count).Select(_ => from + random.Next(range)).Distinct()];
        int[][] Many(int count, Func<int, int[]> make) => [.. Enumerable.Range(0, count).Select(make)];
        return shape switch
        {
            "single" => new(1, [[0], []]),
            "diagonal" => new(9, Many(20, k => [k % 7])),
            "tiny" => new(25, Many(40, _ => Pick(0, 25, 2))),
            "band" => new(300, Many(500, k => Pick(k * 280 / 500, 20, 4))),
            "sparse" => new(500, Many(800, k => Pick(0, 500, 1 + k % 4))),
            "blocks" => new(700, Many(900, k => [.. Pick(k % 12 * 40, 40, 5), .. Pick(480, 220, k % 3)])),
            "dense" => new(331, Many(40, k => [.. Enumerable.Range(k, 331 - k)])),
            "tall" => new(60, Many(3000, k => Pick(0, 60, k % 6))),
            "repeated" => new(90, Many(1200, k => [k % 30, 30 + k % 30, 60 + k % 20])),
            "large" => new(3000, Many(4500, k => [.. Pick(k % 9 * 200, 200, 4), .. Pick(1800, 1200, k % 3)])),
            _ => throw new ArgumentException(shape),
        };
    }

    public static SparseMatrix Compress(int rows, int[][] columns)
    {
        var start = new int[columns.Length + 1];
        for (int j = 0; j < columns.Length; j++)
            start[j + 1] = start[j] + columns[j].Length;
        return new SparseMatrix(rows, columns.Length, start, [.. columns.SelectMany(column => column)], new double[start[^1]]);
    }

    public static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-10)
    {
        double allowed = tolerance * expected.Select(Math.Abs).DefaultIfEmpty().Max();
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= allowed);
    }

    public double[] RandomVector(int length) => [.. Enumerable.Range(0, length).Select(_ => 2 * _random.NextDouble() - 1)];

    public double[] Filled(double value) => [.. Enumerable.Repeat(value, Order)];

    /// <summary>BᵀB + I.</summary>
    public Matrix<double> Gram()
    {
        Matrix<double> gram = Matrix<double>.Build.DenseIdentity(Order);
        for (int r = 0; r < Rows.Columns; r++)
        {
            for (int p = Rows.Start[r]; p < Rows.Start[r + 1]; p++)
            {
                for (int q = Rows.Start[r]; q < Rows.Start[r + 1]; q++)
                    gram[Rows.Index[p], Rows.Index[q]] += Rows.Value[p] * Rows.Value[q];
            }
        }

        return gram;
    }

    public SparseMatrix Lower(Matrix<double> matrix) => Lower((i, j) => matrix[i, j]);

    /// <summary>The lower triangle on the graph's pattern, diagonal first and the rest unsorted.</summary>
    public SparseMatrix Lower(Func<int, int, double> entry)
    {
        int[] Column(int j) => [j, .. _neighbours[Symbolic.Permutation[j]].Select(node => Symbolic.Position[node]).Where(i => i > j)];
        SparseMatrix lower = Compress(Order, [.. Enumerable.Range(0, Order).Select(Column)]);
        for (int j = 0; j < Order; j++)
        {
            for (int p = lower.Start[j]; p < lower.Start[j + 1]; p++)
                lower.Value[p] = entry(lower.Index[p], j);
        }

        return lower;
    }

    public sbyte[] PositiveSigns() => [.. Enumerable.Repeat((sbyte)1, Order)];
}
