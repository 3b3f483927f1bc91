using System.Runtime.Intrinsics;
using Pipm.LinearAlgebra.Dense;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Symbolic;
using Pipm.LinearAlgebra.Sparse.Triangular;
using static Pipm.Tests.LinearAlgebra.FactorFixture;

namespace Pipm.Tests.LinearAlgebra;

public sealed class DenseKernelTests128() : DenseKernelTests(128)
{
    private protected override void Multiply(in Product product, int vectors) =>
        TileProduct<Simd128, Vector128<double>>.Add(product, vectors);
}

public sealed class DenseKernelTests256() : DenseKernelTests(256)
{
    private protected override void Multiply(in Product product, int vectors) =>
        TileProduct<Simd256, Vector256<double>>.Add(product, vectors);
}

public sealed class DenseKernelTests512() : DenseKernelTests(512)
{
    private protected override void Multiply(in Product product, int vectors) =>
        TileProduct<Simd512, Vector512<double>>.Add(product, vectors);
}

/// <summary>Each kernel against a plain loop. Work space, and memory that a kernel may read but not use, hold NaN.</summary>
public abstract unsafe class DenseKernelTests(int bits)
{
    private readonly DenseKernels _kernels = DenseKernels.For(bits);
    private readonly Random _random = new(bits);

    public static TheoryData<int, int> PanelShapes =>
        new() { { 1, 9 }, { 2, 7 }, { 3, 8 }, { 4, 4 }, { 7, 30 }, { 8, 9 }, { 13, 70 }, { 25, 25 }, { 50, 171 }, { 144, 301 } };

    [Fact]
    public void TileProductMatches()
    {
        const int Stride = 40;
        int lanes = bits / 64;
        for (int trial = 0; trial < 120; trial++)
        {
            int rows = 1 + trial % 20, depth = _random.Next(Stride), vectors = 1 + trial % 3;
            bool overwrites = trial % 7 == 0;
            double[] a = [.. Numbers(rows * Stride), .. Poison(Product.Overread * Stride)], b = Numbers(Stride * Stride),
                c = Numbers(2 * rows * Stride), expected = [.. c];
            nint[] offsets = [.. Enumerable.Range(0, rows).Select(i => (nint)(2 * (rows - 1 - i) * Stride))];
            for (int i = 0; i < rows; i++)
            {
                for (int j = 0; j < vectors * lanes; j++)
                {
                    ref double entry = ref expected[offsets[i] + j / lanes * 11 + j % lanes];
                    entry = (overwrites ? 0 : entry) + Enumerable.Range(0, depth).Sum(k => a[i * Stride + k] * b[k * Stride + j]);
                }
            }

            fixed (double* pa = a, pb = b, pc = c)
            fixed (nint* offset = offsets)
                Multiply(new Product
                {
                    A = pa,
                    B = pb,
                    C0 = pc,
                    C1 = pc + 11,
                    C2 = pc + 22,
                    RowOffset = offset,
                    AStride = Stride,
                    BStride = Stride,
                    Rows = rows,
                    Depth = depth,
                    Overwrites = overwrites
                }, vectors);
            AssertClose(expected, c, 1e-14);
        }
    }

    [Theory]
    [MemberData(nameof(PanelShapes))]
    public void UpdateMatches(int width, int height)
    {
        var target = new Panel(0, width, height, 0, 0);
        foreach ((int depth, double density) in new[] { (1, 1), (2, 0.3), (3, 0.1), (4, 0.6), (19, 0.15), (19, 0.9), (144, 0.4), (144, 1) })
        {
            int[] place = [.. Enumerable.Range(0, height)], rows = [.. place.Where(i => i == width / 2 || _random.NextDouble() < density)];
            var source = new Panel(0, depth, rows.Length, 0, 0);
            double[] l = Fill(source), d = [.. Numbers(depth), .. Poison(Product.Overread)], c = Fill(target), expected = [.. c];
            int columns = rows.Count(row => row < width);
            for (int j = 0; j < columns; j++)
            {
                for (int i = j; i < rows.Length; i++)
                {
                    for (int k = 0; k < depth; k++)
                        expected[rows[i] * target.Stride + rows[j]] -= l[i * source.Stride + k] * d[k] * l[j * source.Stride + k];
                }
            }

            fixed (double* pl = l, pd = d, pc = c, scratch = Poison(PanelUpdate.ScratchLength(Math.Max(source.Stride, target.Stride))))
            fixed (int* pRows = rows, pPlace = place)
                _kernels.Update(new PanelUpdate
                {
                    Source = pl,
                    Pivot = pd,
                    Target = pc,
                    Scratch = scratch,
                    Rows = pRows,
                    Place = pPlace,
                    Height = rows.Length,
                    Columns = columns,
                    Depth = depth,
                    SourceStride = source.Stride,
                    TargetStride = target.Stride
                });
            AssertClose(Meaningful(target, expected), Meaningful(target, c), 1e-13);
        }
    }

    [Theory]
    [MemberData(nameof(PanelShapes))]
    public void FactorMatches(int width, int height)
    {
        var panel = new Panel(0, width, height, 0, 0);
        int stride = panel.Stride;
        sbyte[] signs = [.. Enumerable.Range(0, width).Select(j => (sbyte)(j % 3 == 1 ? -1 : 1))];
        double[] a = Fill(panel), d = Poison(width + Product.Overread), inverse = Poison(width), zeros = new double[width];
        for (int j = 0; j < width; j++)
            a[j * stride + j] = signs[j] * (width + 1);
        double[] expected = [.. a];
        for (int j = 0; j < width; j++)
        {
            for (int i = j; i < height; i++)
            {
                for (int k = 0; k < j; k++)
                    expected[i * stride + j] -= expected[i * stride + k] * expected[k * stride + k] * expected[j * stride + k];
                expected[i * stride + j] /= i > j ? expected[j * stride + j] : 1;
            }
        }

        fixed (double* values = a, pd = d, pInverse = inverse, floor = zeros, scratch = Poison(stride * stride))
        fixed (sbyte* sign = signs)
        {
            var pivots = new Pivots { Sign = sign, Floor = floor, Replacement = floor, Value = pd, Inverse = pInverse };
            if (panel.IsNarrow)
                NarrowPanel.Factor(panel, values, ref pivots);
            else
                _kernels.Factor(panel, values, ref pivots, scratch);
        }

        for (int j = 0; j < width; j++)
            a[j * stride + j] = d[j];
        AssertClose(Meaningful(panel, expected), Meaningful(panel, a), 1e-14);
    }

    [Theory]
    [MemberData(nameof(PanelShapes))]
    public void SweepsMatchWholeAndInParts(int width, int height)
    {
        Panel panel = new(1, width, height, 0, 0), block = new(1, width, width, 0, 0);
        var below = new PanelLink(0, 1, width, height - width);
        int[] rows = [.. Enumerable.Range(0, height).Select(i => i < width ? 1 + i : 2 * i)];
        double[] l = [.. Fill(panel).Select(entry => entry / 8)];
        for (int mode = 0; mode < 4; mode++)
        {
            bool forward = (mode & 1) != 0, inParts = (mode & 2) != 0;
            double[] x = Numbers(2 * height), expected = Sweep(x);
            fixed (double* values = l, px = x)
            fixed (int* pRows = rows)
            {
                var sweep = new PanelSweep { Kernels = _kernels, Values = values, Rows = pRows, X = px };
                if (forward)
                    sweep.Forward([inParts ? block : panel]);
                if (inParts)
                    sweep.Cross(panel, below, forward);
                if (!forward)
                    sweep.Backward([inParts ? block : panel]);
            }

            AssertClose(expected, x, 1e-13);

            double[] Sweep(double[] start)
            {
                double[] v = [.. start];
                for (int step = 0; step < width; step++)
                {
                    for (int j = forward ? step : width - 1 - step, i = j + 1; i < height; i++)
                        v[rows[forward ? i : j]] -= l[i * panel.Stride + j] * v[rows[forward ? j : i]];
                }

                return v;
            }
        }
    }

    private protected abstract void Multiply(in Product product, int vectors);

    private static double[] Poison(int length) => [.. Enumerable.Repeat(double.NaN, length)];

    /// <summary>The lower trapezoid, and the padding below the diagonal block, which must stay zero.</summary>
    private static double[] Meaningful(Panel panel, double[] values) =>
        [.. values.Take(panel.Height * panel.Stride).Where((_, at) => at / panel.Stride >= Math.Min(panel.Width, at % panel.Stride))];

    private double[] Numbers(int length) => [.. Enumerable.Range(0, length).Select(_ => 2 * _random.NextDouble() - 1)];

    private double[] Fill(Panel panel) =>
        [.. Numbers(panel.Height * panel.Stride).Select((entry, at) => at % panel.Stride < panel.Width ? entry : 0),
            .. Poison(Product.Overread * Panel.MaxWidth)];
}
