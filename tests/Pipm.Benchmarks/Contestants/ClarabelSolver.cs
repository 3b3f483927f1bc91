using System.Diagnostics;
using System.Text.Json;
using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Models;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Benchmarks.Contestants;

/// <summary>
/// Clarabel with its default settings, through its Python package. The time is Clarabel's own figure, which covers its set-up and
/// its solve and nothing of Python.
/// </summary>
internal sealed class ClarabelSolver(int threads) : IContestant
{
    public const string Variable = "CLARABEL_PYTHON";

    private static readonly string Script = Path.Combine(AppContext.BaseDirectory, "Contestants", "clarabel_peer.py");

    private static readonly JsonSerializerOptions Json = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };

    private readonly Process _python = Process.Start(
        new ProcessStartInfo(Environment.GetEnvironmentVariable(Variable) ?? "", [Script])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;

    public Func<Outcome> Load(string source)
    {
        ProgramData data = ModelSource.Load(source).Data;
        var form = new ConicForm(data);
        double sign = data.Maximize ? -1 : 1;
        SparseMatrix upper = RowList.UpperTriangle(
            data.Quadratic ?? new SparseMatrix(data.Columns, data.Columns, new int[data.Columns + 1], [], []));
        var problem = new
        {
            P = Describe(upper, sign),
            Q = Array.ConvertAll(data.Cost, cost => sign * cost),
            A = Describe(form.A, 1),
            G = Describe(form.G, 1),
            form.B,
            form.H,
            form.Nonnegatives,
            form.ConeSizes,
            Threads = threads,
        };
        Ask(JsonSerializer.Serialize(problem, Json));
        return () =>
        {
            var outcome = Outcome.Parse(Ask("solve"));
            return outcome with { Objective = (sign * outcome.Objective) + data.Offset };
        };
    }

    private static object Describe(SparseMatrix matrix, double factor) =>
        new { matrix.Rows, matrix.Columns, matrix.Start, matrix.Index, Value = Array.ConvertAll(matrix.Value, value => factor * value) };

    private string Ask(string request)
    {
        _python.StandardInput.WriteLine(request);
        return _python.StandardOutput.ReadLine() ?? throw new BenchmarkException("Clarabel's script ended.");
    }
}
