using System.Runtime.InteropServices;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Contestants;

/// <summary>IPX or HiPO with crossover off and all else at its default. HiGHS reads the file itself.</summary>
internal sealed partial class HighsSolver(string method, int threads) : IContestant
{
    private const int Error = -1;

    private nint _highs;

    public static double TimeReading(string path)
    {
        nint reader = CreateQuiet();
        double seconds = Timing.Seconds(() => Check(Highs_readModel(reader, path), $"read {path}"));
        Highs_destroy(reader);
        return seconds;
    }

    public Func<Outcome> Load(string source)
    {
        if (_highs != 0)
            Highs_destroy(_highs);
        _highs = CreateQuiet();
        Check(Highs_setStringOptionValue(_highs, "solver", method), $"use {method}");
        Check(Highs_setStringOptionValue(_highs, "run_crossover", "off"), "turn crossover off");
        Check(Highs_setIntOptionValue(_highs, "threads", threads), "set its threads");
        Check(Highs_readModel(_highs, source), $"read {source}");
        return Solve;
    }

    private Outcome Solve()
    {
        Check(Highs_clearSolver(_highs), "forget its last answer");
        int code = 0;
        double seconds = Timing.Seconds(() => code = Highs_run(_highs));
        string status = code == Error ? "Error" : Highs_getModelStatus(_highs) switch
        {
            7 => "Optimal",
            8 => "Infeasible",
            10 => "Unbounded",
            _ => "Unknown",
        };
        bool counted = Highs_getIntInfoValue(_highs, "ipm_iteration_count", out int iterations) == 0;
        return new Outcome(status, seconds, Highs_getObjectiveValue(_highs), counted ? iterations : 0);
    }

    private static nint CreateQuiet()
    {
        nint created = Highs_create();
        Check(Highs_setBoolOptionValue(created, "output_flag", 0), "turn its log off");
        return created;
    }

    private static void Check(int code, string action)
    {
        if (code == Error)
            throw new BenchmarkException($"HiGHS could not {action}.");
    }

    [LibraryImport(PeerLibrary.Highs)]
    private static partial nint Highs_create();

    [LibraryImport(PeerLibrary.Highs)]
    private static partial void Highs_destroy(nint highs);

    [LibraryImport(PeerLibrary.Highs, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_readModel(nint highs, string path);

    [LibraryImport(PeerLibrary.Highs, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_setBoolOptionValue(nint highs, string option, int value);

    [LibraryImport(PeerLibrary.Highs, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_setIntOptionValue(nint highs, string option, int value);

    [LibraryImport(PeerLibrary.Highs, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_setStringOptionValue(nint highs, string option, string value);

    [LibraryImport(PeerLibrary.Highs, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_getIntInfoValue(nint highs, string name, out int value);

    [LibraryImport(PeerLibrary.Highs)]
    private static partial int Highs_clearSolver(nint highs);

    [LibraryImport(PeerLibrary.Highs)]
    private static partial int Highs_run(nint highs);

    [LibraryImport(PeerLibrary.Highs)]
    private static partial int Highs_getModelStatus(nint highs);

    [LibraryImport(PeerLibrary.Highs)]
    private static partial double Highs_getObjectiveValue(nint highs);
}
