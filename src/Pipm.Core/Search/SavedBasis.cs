using Pipm.Model;

namespace Pipm.Search;

/// <summary>A relaxation's basis, kept small by listing only the variables that differ from the slacks' basis.</summary>
internal sealed class SavedBasis
{
    /// <summary>The low bits of an entry hold the status, and the others the variable.</summary>
    private const int StatusBits = 3;

    private readonly int[] _entries;

    public SavedBasis(ReadOnlySpan<BasisStatus> statuses, int columns, Cut[] cuts, List<int> scratch)
    {
        scratch.Clear();
        for (int j = 0; j < statuses.Length; j++)
        {
            if (j < columns ? statuses[j] is BasisStatus.Basic or BasisStatus.Upper : statuses[j] != BasisStatus.Basic)
                scratch.Add((j << StatusBits) | (int)statuses[j]);
        }

        (_entries, Cuts) = ([.. scratch], cuts);
    }

    /// <summary>Those that the relaxation had, in the order of their rows.</summary>
    public Cut[] Cuts { get; }

    public int Count => _entries.Length;

    public (int Variable, BasisStatus Status) this[int k] =>
        (_entries[k] >> StatusBits, (BasisStatus)(_entries[k] & ((1 << StatusBits) - 1)));
}
