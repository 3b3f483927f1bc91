using System.Runtime.InteropServices;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Contestants;

/// <summary>What the search for whole numbers, and the re-solves that it rests on, need of HiGHS.</summary>
internal sealed partial class Highs
{
    private const int FeasibleSolution = 2;

    public bool HasPlan => Count("primal_solution_status") == FeasibleSolution;

    public void Set(string option, double value) => Check(Highs_setDoubleOptionValue(_handle, option, value), $"set {option} to {value}");

    public void PassIntegers(bool[] isInteger) => Check(
        Highs_changeColsIntegralityByRange(_handle, 0, isInteger.Length - 1, Array.ConvertAll(isInteger, whole => whole ? 1 : 0)),
        "take the integers");

    /// <summary>The time is that of the change and the solve.</summary>
    public Outcome SolveWithBounds(int column, double lower, double upper)
    {
        double seconds = Timing.Seconds(() => Check(Highs_changeColBounds(_handle, column, lower, upper), "change a bound"));
        Outcome outcome = Solve();
        return outcome with { Seconds = seconds + outcome.Seconds };
    }

    [LibraryImport(PeerLibrary.Highs)]
    private static partial int Highs_changeColsIntegralityByRange(nint highs, int first, int last, ReadOnlySpan<int> kinds);

    [LibraryImport(PeerLibrary.Highs, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_setDoubleOptionValue(nint highs, string option, double value);
}
