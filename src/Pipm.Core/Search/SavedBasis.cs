using Pipm.Model;

namespace Pipm.Search;

/// <summary>
/// A relaxation's basis, kept small since every open node has one. It lists only the variables that differ from the slacks' basis,
/// each by its step from the one before and its status. Such an entry takes a byte for every seven of its bits, and so mostly one.
/// </summary>
internal sealed class SavedBasis
{
    /// <summary>The low bits of an entry hold the status, and the others the step.</summary>
    private const int StatusBits = 3;

    /// <summary>The bit of a byte which says that its entry goes on in the next.</summary>
    private const int GoesOn = 0x80, BitsOfByte = 7;

    private readonly byte[] _bytes;

    public SavedBasis(ReadOnlySpan<BasisStatus> statuses, int columns, Cut[] cuts, List<byte> scratch)
    {
        scratch.Clear();
        for (int j = 0, previous = 0; j < statuses.Length; j++)
        {
            if (j < columns ? statuses[j] is not (BasisStatus.Basic or BasisStatus.Upper) : statuses[j] == BasisStatus.Basic)
                continue;
            int entry = ((j - previous) << StatusBits) | (int)statuses[j];
            for (previous = j; entry >= GoesOn; entry >>= BitsOfByte)
                scratch.Add((byte)(entry | GoesOn));
            scratch.Add((byte)entry);
        }

        (_bytes, Cuts) = ([.. scratch], cuts);
    }

    /// <summary>Those that the relaxation had, in the order of their rows.</summary>
    public Cut[] Cuts { get; }

    public int Bytes => _bytes.Length;

    /// <summary>Fills a list with the variables that differ, in their order.</summary>
    public void Read(List<(int Variable, BasisStatus Status)> entries)
    {
        entries.Clear();
        int variable = 0, entry = 0, shift = 0;
        foreach (byte part in _bytes)
        {
            (entry, shift) = (entry | ((part & ~GoesOn) << shift), shift + BitsOfByte);
            if (part >= GoesOn)
                continue;
            variable += entry >> StatusBits;
            entries.Add((variable, (BasisStatus)(entry & ((1 << StatusBits) - 1))));
            (entry, shift) = (0, 0);
        }
    }
}
