namespace Pipm.Model;

/// <summary>Finds the texts that start in a given way, whatever their letter case, without looking at the others.</summary>
internal sealed class PrefixIndex
{
    private readonly string[] _texts;
    private readonly int[] _positions;

    public PrefixIndex(IEnumerable<string> texts)
    {
        _texts = [.. texts];
        _positions = [.. Enumerable.Range(0, _texts.Length)];
        Array.Sort(_texts, _positions, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Their positions, in no order.</summary>
    public ArraySegment<int> StartingWith(string prefix)
    {
        int first = CountWhile(text => string.Compare(text, prefix, StringComparison.OrdinalIgnoreCase) < 0);
        int end = CountWhile(text => string.Compare(text, 0, prefix, 0, prefix.Length, StringComparison.OrdinalIgnoreCase) <= 0);
        return new ArraySegment<int>(_positions, first, end - first);
    }

    private int CountWhile(Func<string, bool> holds)
    {
        int low = 0, high = _texts.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = holds(_texts[middle]) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
