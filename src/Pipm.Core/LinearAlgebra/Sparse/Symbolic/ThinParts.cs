namespace Pipm.LinearAlgebra.Sparse.Symbolic;

/// <summary>
/// Cuts the batches of thin columns into parts for the threads. A part has a slot for each entry of a panel that it updates,
/// so where the same entries are updated again and again, as in a regression, the parts must be few.
/// </summary>
internal sealed class ThinParts
{
    // Fewer entries are eliminated before a second thread has begun.
    private const int SharedEntries = 30_000;

    // With this many pairs to a slot, the slots take no more memory than the pairs' addresses.
    private const int PairsPerSlot = 4;

    /// <summary>Each part's first batch, then the number of batches.</summary>
    public readonly int[] FirstBatch;

    private readonly SymbolicFactor _symbolic;

    public ThinParts(SymbolicFactor symbolic)
    {
        _symbolic = symbolic;
        long owed = 0;
        for (int j = 0; j < symbolic.ThinCount; j++)
        {
            Pairs += PairsOf(j);
            owed += PairsOwed(j);
        }

        int batches = symbolic.Supernodes.ThinBatches.Length - 1;
        PanelValues = symbolic.ValueCount - symbolic.RowStart[symbolic.ThinCount];
        Count = owed <= PanelValues ? batches : (int)Math.Min(batches, 2 * Math.Max(1, owed / (2 * PairsPerSlot * PanelValues)));
        MostSlots = Math.Min(owed, Count * PanelValues);
        FirstBatch = new int[Count + 1];
        for (int part = 1; part <= Count; part++)
            FirstBatch[part] = (int)((long)batches * part / Count);
    }

    public int Count { get; }

    /// <summary>The pairs of entries below the diagonal in all thin columns.</summary>
    public long Pairs { get; }

    /// <summary>No part has more slots than this.</summary>
    public long PanelValues { get; }

    /// <summary>Of all parts together.</summary>
    public long MostSlots { get; }

    public bool IsWorthSharing => _symbolic.RowStart[_symbolic.ThinCount] >= SharedEntries;

    public int FirstColumn(int part) => _symbolic.Supernodes.ThinBatches[FirstBatch[part]];

    public int PairsOf(int column) => _symbolic.Supernodes.Below[column] * (_symbolic.Supernodes.Below[column] + 1) / 2;

    /// <summary>The pairs that may need a new slot: those of the other columns are their parents' too.</summary>
    public int PairsOwed(int column) => _symbolic.Supernodes.Parent[column] >= _symbolic.ThinCount ? PairsOf(column) : 0;
}
