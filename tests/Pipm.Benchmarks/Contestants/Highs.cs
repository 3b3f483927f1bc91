using System.Runtime.InteropServices;
using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Models;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Benchmarks.Contestants;

/// <summary>One instance of HiGHS, with its log off.</summary>
internal sealed partial class Highs : IDisposable
{
    // The values of HiGHS's C interface.
    private const int Error = -1;
    private const int ByColumn = 1, LowerTriangle = 1;
    private const int AtLower = 0, InBasis = 1, AtUpper = 2, AtZero = 3;

    private readonly nint _handle = Highs_create();

    public Highs(int threads)
    {
        Check(Highs_setBoolOptionValue(_handle, "output_flag", 0), "turn its log off");
        Check(Highs_setIntOptionValue(_handle, "threads", threads), "set its threads");
    }

    public bool HasBasis => Count("basis_validity") != 0;

    public void Dispose() => Highs_destroy(_handle);

    public void Set(string option, string value) => Check(Highs_setStringOptionValue(_handle, option, value), $"set {option} to {value}");

    public void Read(string path) => Check(Highs_readModel(_handle, path), $"read {path}");

    public void Pass(ProgramData data)
    {
        SparseMatrix matrix = data.Matrix;
        int code = Highs_passLp(_handle, data.Columns, data.Rows, matrix.Nonzeros, ByColumn, data.Maximize ? -1 : 1, data.Offset,
            data.Cost, data.ColumnLower, data.ColumnUpper, data.RowLower, data.RowUpper, matrix.Start, matrix.Index, matrix.Value);
        Check(code, "take the program");
        if (data.Quadratic is null)
            return;
        SparseMatrix lower = RowList.UpperTriangle(data.Quadratic).Transpose();
        Check(Highs_passHessian(_handle, data.Columns, lower.Nonzeros, LowerTriangle, lower.Start, lower.Index, lower.Value), "take Q");
    }

    public void Pass(Basis basis) =>
        Check(Highs_setBasis(_handle, Array.ConvertAll(basis.Columns, CodeOf), Array.ConvertAll(basis.Rows, CodeOf)), "take the basis");

    /// <summary>Changes only the costs and limits that differ, so that HiGHS keeps its basis and factor.</summary>
    public void Edit(ProgramData before, ProgramData after)
    {
        if (!before.Cost.SequenceEqual(after.Cost))
            Check(Highs_changeColsCostByRange(_handle, 0, after.Columns - 1, after.Cost), "change the costs");
        for (int i = 0; i < after.Rows; i++)
        {
            if (before.RowLower[i] != after.RowLower[i] || before.RowUpper[i] != after.RowUpper[i])
                Check(Highs_changeRowBounds(_handle, i, after.RowLower[i], after.RowUpper[i]), "change a limit");
        }

        for (int j = 0; j < after.Columns; j++)
        {
            if (before.ColumnLower[j] != after.ColumnLower[j] || before.ColumnUpper[j] != after.ColumnUpper[j])
                Check(Highs_changeColBounds(_handle, j, after.ColumnLower[j], after.ColumnUpper[j]), "change a bound");
        }
    }

    public Outcome Solve()
    {
        int code = 0;
        double seconds = Timing.Seconds(() => code = Highs_run(_handle));
        string status = code == Error ? "Error" : Highs_getModelStatus(_handle) switch
        {
            7 => "Optimal",
            8 => "Infeasible",
            10 => "Unbounded",
            13 => "TimeLimit",
            _ => "Unknown",
        };
        return new Outcome(status, seconds, Highs_getObjectiveValue(_handle), Count("ipm_iteration_count"))
        {
            Pivots = Count("simplex_iteration_count") + Count("crossover_iteration_count"),
        };
    }

    private static int CodeOf(BasisStatus status) => status switch
    {
        BasisStatus.Basic => InBasis,
        BasisStatus.Upper => AtUpper,
        BasisStatus.Zero => AtZero,
        _ => AtLower,
    };

    private static void Check(int code, string action)
    {
        if (code == Error)
            throw new BenchmarkException($"HiGHS could not {action}.");
    }

    private int Count(string name) => Highs_getIntInfoValue(_handle, name, out int value) == 0 ? Math.Max(value, 0) : 0;

    [LibraryImport(PeerLibrary.Highs)]
    private static partial nint Highs_create();

    [LibraryImport(PeerLibrary.Highs)]
    private static partial void Highs_destroy(nint highs);

    [LibraryImport(PeerLibrary.Highs, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_readModel(nint highs, string path);

    [LibraryImport(PeerLibrary.Highs)]
    private static partial int Highs_passLp(nint highs, int columns, int rows, int nonzeros, int format, int sense, double offset,
        ReadOnlySpan<double> cost, ReadOnlySpan<double> columnLower, ReadOnlySpan<double> columnUpper, ReadOnlySpan<double> rowLower,
        ReadOnlySpan<double> rowUpper, ReadOnlySpan<int> start, ReadOnlySpan<int> index, ReadOnlySpan<double> value);

    [LibraryImport(PeerLibrary.Highs)]
    private static partial int Highs_passHessian(
        nint highs, int order, int nonzeros, int format, ReadOnlySpan<int> start, ReadOnlySpan<int> index, ReadOnlySpan<double> value);

    [LibraryImport(PeerLibrary.Highs)]
    private static partial int Highs_setBasis(nint highs, ReadOnlySpan<int> columns, ReadOnlySpan<int> rows);

    [LibraryImport(PeerLibrary.Highs)]
    private static partial int Highs_changeColsCostByRange(nint highs, int first, int last, ReadOnlySpan<double> cost);

    [LibraryImport(PeerLibrary.Highs)]
    private static partial int Highs_changeRowBounds(nint highs, int row, double lower, double upper);

    [LibraryImport(PeerLibrary.Highs)]
    private static partial int Highs_changeColBounds(nint highs, int column, double lower, double upper);

    [LibraryImport(PeerLibrary.Highs, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_setBoolOptionValue(nint highs, string option, int value);

    [LibraryImport(PeerLibrary.Highs, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_setIntOptionValue(nint highs, string option, int value);

    [LibraryImport(PeerLibrary.Highs, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_setStringOptionValue(nint highs, string option, string value);

    [LibraryImport(PeerLibrary.Highs, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_getIntInfoValue(nint highs, string name, out int value);

    [LibraryImport(PeerLibrary.Highs)]
    private static partial int Highs_run(nint highs);

    [LibraryImport(PeerLibrary.Highs)]
    private static partial int Highs_getModelStatus(nint highs);

    [LibraryImport(PeerLibrary.Highs)]
    private static partial double Highs_getObjectiveValue(nint highs);
}
