using Pipm.Model;

namespace Pipm.Planning;

/// <summary>
/// The variables, or the constraints, of two programs in one list: those of the first, then those that only the second has.
/// </summary>
internal sealed class NameUnion
{
    private readonly int _countBefore;

    public NameUnion(string[] before, NameIndex index, string[] after)
    {
        _countBefore = before.Length;
        Names = [.. before];
        InAfter = [.. Enumerable.Repeat(-1, before.Length)];
        OfAfter = new int[after.Length];
        for (int k = 0; k < after.Length; k++)
        {
            int place = index.IndexOf(after[k]);
            if (place < 0 || InAfter[place] >= 0)
            {
                place = Names.Count;
                Names.Add(after[k]);
                InAfter.Add(-1);
            }

            InAfter[place] = k;
            OfAfter[k] = place;
        }
    }

    public List<string> Names { get; }

    /// <summary>For each place in the list, the position in the second program, or −1.</summary>
    public List<int> InAfter { get; }

    /// <summary>For each position in the second program, the place in the list.</summary>
    public int[] OfAfter { get; }

    /// <summary>The position in the first program, or −1.</summary>
    public int InBefore(int place) => place < _countBefore ? place : -1;
}
