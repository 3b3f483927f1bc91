using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>A dense QR step: its first <see cref="Pivots"/> rows of R are final, and the others go on the stack for its parent.</summary>
internal struct Front
{
    /// <summary>The rows that enter together. Two lines of each stay in a first-level cache of 32 KiB between the kernel's passes.</summary>
    public const int BatchRows = 128;

    private const int LineBytes = Panel.Line * sizeof(double);

    public int Columns, Pivots;

    /// <summary>Its range in <see cref="FrontPlan.Rows"/>.</summary>
    public int RowStart, RowEnd;

    /// <summary>The entries that it leaves on the stack.</summary>
    public long Contribution;

    /// <summary>The time that it takes, in operations of a large front.</summary>
    public double Work;

    public readonly int Batches => (RowEnd - RowStart + BatchRows - 1) / BatchRows;

    /// <summary>The entries between rows: an odd number of cache lines, so that a column spreads over the cache.</summary>
    public readonly int Stride(int entryBytes) => (((Columns * entryBytes + LineBytes - 1) & -LineBytes) | LineBytes) / entryBytes;

    /// <summary>Its room in doubles. Single precision takes the same, so that double can follow; untouched pages cost nothing.</summary>
    public readonly long Length(int threads) => (long)Slots(threads) * Stride(sizeof(double));

    /// <summary>The most rows alive at once: the triangle and one batch for each thread.</summary>
    public readonly int Slots(int threads) => (int)Math.Min(Pivots + RowEnd - RowStart, Columns + (long)threads * BatchRows);
}
