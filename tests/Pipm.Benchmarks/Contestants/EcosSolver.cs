using System.Runtime.InteropServices;
using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Models;
using Pipm.Model;

namespace Pipm.Benchmarks.Contestants;

/// <summary>ECOS 2.0 with 64-bit indices and its default settings. Its set-up, which orders and scales, is timed with its solve.</summary>
internal sealed partial class EcosSolver : IContestant
{
    // ECOS has no accessors. These are offsets into its structs pwork, settings and stats, whose fields all take 8 bytes.
    private const int WorkInfo = 57 * 8;
    private const int WorkSettings = 58 * 8;
    private const int SettingsVerbose = 11 * 8;
    private const int InfoPrimalCost = 0;
    private const int InfoIterations = 15 * 8;

    public Func<Outcome> Load(string source)
    {
        ProgramData data = ModelSource.Load(source).Data;
        var form = new ConicForm(data);
        return () => Solve(data, form);
    }

    private static Outcome Solve(ProgramData data, ConicForm form)
    {
        // ECOS keeps these arrays and scales them in place, so each run gets pinned copies.
        var pins = new List<GCHandle>();
        nint Pin(Array array)
        {
            pins.Add(GCHandle.Alloc(array.Clone(), GCHandleType.Pinned));
            return array.Length == 0 ? 0 : pins[^1].AddrOfPinnedObject();
        }

        nint PinWide(int[] array) => Pin(Array.ConvertAll(array, index => (long)index));
        double sign = data.Maximize ? -1 : 1;
        nint sizes = Pin(form.ConeSizes), c = Pin(Array.ConvertAll(data.Cost, cost => sign * cost)), h = Pin(form.H), b = Pin(form.B);
        nint gValue = Pin(form.G.Value), gStart = PinWide(form.G.Start), gIndex = PinWide(form.G.Index);
        nint aValue = Pin(form.A.Value), aStart = PinWide(form.A.Start), aIndex = PinWide(form.A.Index);

        nint work = 0;
        long code = 0;
        double seconds = Timing.Seconds(() =>
        {
            work = ECOS_setup(data.Columns, form.H.Length, form.B.Length, form.Nonnegatives, form.ConeSizes.Length, sizes, 0,
                gValue, gStart, gIndex, aValue, aStart, aIndex, c, h, b);
            if (work == 0)
                throw new BenchmarkException("ECOS refused the program.");
            Marshal.WriteInt64(Marshal.ReadIntPtr(work, WorkSettings), SettingsVerbose, 0);
            code = ECOS_solve(work);
        });

        nint info = Marshal.ReadIntPtr(work, WorkInfo);
        double objective = sign * BitConverter.Int64BitsToDouble(Marshal.ReadInt64(info, InfoPrimalCost)) + data.Offset;
        var outcome = new Outcome(StatusOf(code), seconds, objective, (int)Marshal.ReadInt64(info, InfoIterations));
        ECOS_cleanup(work, 0);
        pins.ForEach(pin => pin.Free());
        return outcome;
    }

    private static string StatusOf(long code) => code switch
    {
        0 => "Optimal",
        1 => "Infeasible",
        2 => "Unbounded",
        10 => "Inaccurate",
        _ => "Unknown",
    };

    [LibraryImport(PeerLibrary.Ecos)]
    private static partial nint ECOS_setup(long variables, long conicRows, long equations, long nonnegatives, long cones, nint coneSizes,
        long exponentialCones, nint gValue, nint gStart, nint gIndex, nint aValue, nint aStart, nint aIndex, nint c, nint h, nint b);

    [LibraryImport(PeerLibrary.Ecos)]
    private static partial long ECOS_solve(nint work);

    [LibraryImport(PeerLibrary.Ecos)]
    private static partial void ECOS_cleanup(nint work, long keptVectors);
}
