using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pipm.Simplex.Lu;

/// <summary>
/// L or U in slots, to which each update appends a line. It is held both ways, so a solve in either direction visits only the
/// entries that meet a nonzero.
/// </summary>
internal sealed class GrowingTriangle(int rows, int maxUpdates)
{
    /// <summary>Following a link costs about as much as this many terms of a dot product.</summary>
    private const int LinkCost = 4;

    /// <summary>The rows of L or the columns of U: line k has entries only before k.</summary>
    public readonly PackedLines Earlier = new(rows + maxUpdates, 0);

    /// <summary>The transpose of the lines that the factorization wrote.</summary>
    public readonly PackedLines Later = new(rows, 0);

    /// <summary>The transpose of the appended lines, as a list for each slot. Link 0 ends a list.</summary>
    private readonly int[] _firstLink = new int[rows + maxUpdates];

    private readonly List<Link> _links = [default];

    /// <summary>What the appended lines have cost the solves since the factorization.</summary>
    public long UpdateWork { get; private set; }

    /// <summary>Call it when a factorization has written both transposes.</summary>
    public void ForgetUpdates()
    {
        if (_links.Count > 1)
            Array.Clear(_firstLink);
        CollectionsMarshal.SetCount(_links, 1);
        UpdateWork = 0;
    }

    /// <summary>Removes the lines of all later updates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void KeepUpdates(int updates, long work)
    {
        int kept = Earlier.Start[rows + updates], links = _links.Count;
        for (int p = Earlier.Entries - 1; p >= kept; p--)
            _firstLink[Earlier.Index[p]] = _links[--links].Next;
        CollectionsMarshal.SetCount(_links, links);
        (Earlier.Lines, Earlier.Entries, UpdateWork) = (rows + updates, kept, work);
    }

    /// <summary>Appends a multiple of some entries as a line, without the entry at one slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Append(PackedLines entries, double factor, int leftOut = -1)
    {
        Earlier.Reserve(entries.Entries);
        for (int p = 0; p < entries.Entries; p++)
        {
            int slot = entries.Index[p];
            if (slot == leftOut)
                continue;
            double value = factor * entries.Value[p];
            Earlier.Add(slot, value);
            _links.Add(new Link(value, Earlier.Lines, _firstLink[slot]));
            _firstLink[slot] = _links.Count - 1;
        }

        Earlier.EndLine();
    }

    /// <summary>Solves from the first slot to the last. The sweep must have no marks on the appended slots.</summary>
    /// <param name="inverseDiagonal">Null for a unit diagonal.</param>
    public void SolveForward(TriangularSweep sweep, double[]? inverseDiagonal, double negligible)
    {
        sweep.Forward(Later, inverseDiagonal, negligible);
        if (Earlier.Lines == rows)
            return;
        int work = LinkCost * sweep.Count < rows
            ? ForwardByLinks(sweep, inverseDiagonal, negligible)
            : ForwardByLines(sweep, inverseDiagonal, negligible);
        UpdateWork += work;
        sweep.Work += work;
    }

    /// <summary>Solves from the last slot to the first, and lists the nonzeros in that order.</summary>
    /// <returns>How many of them are in appended slots.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int SolveBackward(TriangularSweep sweep, double[]? inverseDiagonal, double negligible)
    {
        sweep.Backward(Earlier, inverseDiagonal, negligible);
        int appended = 0;
        for (; appended < sweep.Count && sweep.Listed[appended] >= rows; appended++)
            UpdateWork += Earlier.CountIn(sweep.Listed[appended]);
        return appended;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ForwardByLinks(TriangularSweep sweep, double[]? inverseDiagonal, double negligible)
    {
        double[] x = sweep.Values;
        ReadOnlySpan<Link> links = CollectionsMarshal.AsSpan(_links);
        ReadOnlySpan<long> bits = MemoryMarshal.Cast<double, long>(x.AsSpan(0, Earlier.Lines));
        int followed = 0;
        foreach (int slot in sweep.Listed.AsSpan(0, sweep.Count))
            followed += Subtract(x, x[slot], _firstLink[slot], links);
        for (int slot = rows, zeros; (zeros = bits[slot..].IndexOfAnyExcept(0)) >= 0; slot++)
        {
            slot += zeros;
            if (sweep.SettleAndList(slot, inverseDiagonal, negligible))
                followed += 1 + Subtract(x, x[slot], _firstLink[slot], links);
        }

        return (LinkCost * followed / 2) + ((Earlier.Lines - rows) / 8);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ForwardByLines(TriangularSweep sweep, double[]? inverseDiagonal, double negligible)
    {
        for (int slot = rows; slot < Earlier.Lines; slot++)
        {
            sweep.Values[slot] -= sweep.Dot(Earlier, slot);
            sweep.SettleAndList(slot, inverseDiagonal, negligible);
        }

        return _links.Count + (2 * (Earlier.Lines - rows));
    }

    /// <returns>The links followed.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Subtract(double[] x, double weight, int first, ReadOnlySpan<Link> links)
    {
        int followed = 0;
        for (int at = first; at != 0; at = links[at].Next, followed++)
            x[links[at].Line] -= weight * links[at].Value;
        return followed;
    }

    private readonly record struct Link(double Value, int Line, int Next);
}
