using System.Runtime.InteropServices;
using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Models;
using Pipm.Model;

namespace Pipm.Benchmarks.Contestants;

/// <summary>Clp's barrier with presolve and without crossover. Where it cleans up by simplex steps, it counts them as iterations.</summary>
internal sealed partial class ClpSolver : IContestant
{
    public Func<Outcome> Load(string source)
    {
        ProgramData data = ModelSource.Load(source).Data;
        return () => Solve(data);
    }

    private static Outcome Solve(ProgramData data)
    {
        nint model = Clp_newModel();
        Clp_setLogLevel(model, 0);
        Clp_loadProblem(model, data.Columns, data.Rows, data.Matrix.Start, data.Matrix.Index, data.Matrix.Value,
            Finite(data.ColumnLower), Finite(data.ColumnUpper), data.Cost, Finite(data.RowLower), Finite(data.RowUpper));
        Clp_setOptimizationDirection(model, data.Maximize ? -1 : 1);
        double seconds = Timing.Seconds(() => _ = Clp_initialBarrierNoCrossSolve(model));
        string status = Clp_status(model) switch
        {
            0 => "Optimal",
            1 => "Infeasible",
            2 => "Unbounded",
            _ => "Unknown",
        };
        var outcome = new Outcome(status, seconds, Clp_objectiveValue(model) + data.Offset, Clp_numberIterations(model));
        Clp_deleteModel(model);
        return outcome;
    }

    // Clp spells infinity as the largest double.
    private static double[] Finite(double[] limits) => [.. limits.Select(limit => Math.Clamp(limit, double.MinValue, double.MaxValue))];

    [LibraryImport(PeerLibrary.Clp)]
    private static partial nint Clp_newModel();

    [LibraryImport(PeerLibrary.Clp)]
    private static partial void Clp_deleteModel(nint model);

    [LibraryImport(PeerLibrary.Clp)]
    private static partial void Clp_setLogLevel(nint model, int level);

    [LibraryImport(PeerLibrary.Clp)]
    private static partial void Clp_loadProblem(nint model, int columns, int rows, ReadOnlySpan<int> start, ReadOnlySpan<int> index,
        ReadOnlySpan<double> value, ReadOnlySpan<double> columnLower, ReadOnlySpan<double> columnUpper, ReadOnlySpan<double> cost,
        ReadOnlySpan<double> rowLower, ReadOnlySpan<double> rowUpper);

    [LibraryImport(PeerLibrary.Clp)]
    private static partial void Clp_setOptimizationDirection(nint model, double direction);

    [LibraryImport(PeerLibrary.Clp)]
    private static partial int Clp_initialBarrierNoCrossSolve(nint model);

    [LibraryImport(PeerLibrary.Clp)]
    private static partial int Clp_status(nint model);

    [LibraryImport(PeerLibrary.Clp)]
    private static partial double Clp_objectiveValue(nint model);

    [LibraryImport(PeerLibrary.Clp)]
    private static partial int Clp_numberIterations(nint model);
}
