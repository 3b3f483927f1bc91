using System.Globalization;
using System.Runtime.InteropServices;
using Pipm.Benchmarks.Harness;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.LinearAlgebra.Sparse.Ldl;
using Pipm.LinearAlgebra.Sparse.Symbolic;

namespace Pipm.Benchmarks.Contestants;

/// <summary>
/// A factorization of a dense positive definite matrix, whose order is the source. Pipm's is the solver's own sparse
/// code on a complete graph, and its time includes copying the matrix in. A wrong factor is reported, not timed.
/// </summary>
internal sealed partial class DenseFactorizer(Func<int, Func<Outcome>> prepare) : IContestant
{
    private const int WarmUpOrder = 500;
    private const int WarmUpRuns = 200;

    // Far above the rounding error of so well conditioned a matrix, and far below the error of a wrong factor.
    private const double Tolerance = 1e-9;

    public static string OpenBlasCore => Marshal.PtrToStringUTF8(openblas_get_corename()) ?? "";

    public static DenseFactorizer OfPipm(int threads) => new(order => PreparePipm(order, new WorkerTeam(threads)));

    public static DenseFactorizer OfOpenBlas() => new(PrepareOpenBlas);

    public void WarmUp()
    {
        Func<Outcome> run = prepare(WarmUpOrder);
        for (int count = 0; count < WarmUpRuns; count++)
            run();
    }

    public Func<Outcome> Load(string source) => prepare(int.Parse(source, CultureInfo.InvariantCulture));

    // Diagonally dominant, hence positive definite.
    private static double Entry(int i, int j, int order) => i == j ? order : Math.Sin(i + j);

    private static double[] RowSums(int order) =>
        [.. Enumerable.Range(0, order).Select(i => Enumerable.Range(0, order).Sum(j => Entry(i, j, order)))];

    private static Outcome Judge(double[] solution, double seconds) =>
        new(solution.All(x => Math.Abs(x - 1) < Tolerance) ? "Done" : "WrongValue", seconds);

    private static Func<Outcome> PreparePipm(int order, WorkerTeam team)
    {
        int[] nodes = [.. Enumerable.Range(0, order)];
        var complete = new SymmetricPattern(
            order, [.. Enumerable.Range(0, order + 1).Select(j => j * (order - 1))], [.. nodes.SelectMany(j => nodes.Where(i => i != j))]);
        var lower = new SparseMatrix(order, order, [.. Enumerable.Range(0, order + 1).Select(j => j * order - j * (j - 1) / 2)],
            [.. nodes.SelectMany(j => nodes[j..])], [.. nodes.SelectMany(j => nodes[j..].Select(i => Entry(i, j, order)))]);
        var ldl = new SupernodalLdl(
            SymbolicFactor.Analyze(complete, nodes, CancellationToken.None), lower, [.. nodes.Select(_ => (sbyte)1)], team);
        double[] floors = new double[order], replacements = [.. nodes.Select(_ => 1.0)], sums = RowSums(order);
        return () =>
        {
            double seconds = Timing.Seconds(() => ldl.Factor(floors, replacements, CancellationToken.None));
            double[] solution = [.. sums];
            ldl.Solve(solution);
            return Judge(solution, seconds);
        };
    }

    private static Func<Outcome> PrepareOpenBlas(int order)
    {
        double[] matrix = [.. Enumerable.Range(0, order * order).Select(k => Entry(k % order, k / order, order))];
        double[] factor = new double[matrix.Length], sums = RowSums(order);
        return () =>
        {
            matrix.CopyTo(factor, 0);
            int one = 1;
            double seconds = Timing.Seconds(() => dpotrf_("L"u8, order, factor, order, out _, 1));
            double[] solution = [.. sums];
            dpotrs_("L"u8, order, one, factor, order, solution, order, out _, 1);
            return Judge(solution, seconds);
        };
    }

    [LibraryImport(PeerLibrary.OpenBlas)]
    private static partial void dpotrf_(
        ReadOnlySpan<byte> triangle, in int order, Span<double> matrix, in int stride, out int info, nint triangleLength);

    [LibraryImport(PeerLibrary.OpenBlas)]
    private static partial void dpotrs_(ReadOnlySpan<byte> triangle, in int order, in int sides, ReadOnlySpan<double> factor, in int stride,
        Span<double> solution, in int solutionStride, out int info, nint triangleLength);

    [LibraryImport(PeerLibrary.OpenBlas)]
    private static partial nint openblas_get_corename();
}
