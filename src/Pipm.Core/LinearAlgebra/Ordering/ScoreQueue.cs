using System.Numerics;
using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Ordering;

/// <summary>
/// Nodes by rising score, in constant time. Scores that share their leading floating-point bits share a bucket, and
/// the newest in a bucket leaves first, which keeps the elimination near its last pivot.
/// </summary>
internal sealed class ScoreQueue
{
    // Seven bits of mantissa tell apart scores that differ by 1%, finer than the scores are accurate.
    private const int DroppedBits = 23 - 7;
    private const int BitsOfOne = 127 << 23;

    // Circular lists: the nodes come first, then one head for each bucket.
    private readonly int[] _next;
    private readonly int[] _previous;
    private readonly ulong[] _occupied;
    private readonly int _firstHead;
    private readonly int _lastBucket;
    private int _lowestWord;

    public ScoreQueue(int nodes, float largestScore)
    {
        _firstHead = nodes;
        _lastBucket = BucketOf(largestScore);
        _next = GC.AllocateUninitializedArray<int>(nodes + _lastBucket + 1);
        _previous = GC.AllocateUninitializedArray<int>(nodes + _lastBucket + 1);
        _occupied = new ulong[_lastBucket / 64 + 1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int node, float score)
    {
        int bucket = Math.Min(BucketOf(score), _lastBucket), head = _firstHead + bucket, word = bucket >> 6;
        ulong bit = 1UL << bucket;
        int first = (_occupied[word] & bit) == 0 ? head : _next[head];
        _occupied[word] |= bit;
        _next[head] = node;
        _previous[node] = head;
        _next[node] = first;
        _previous[first] = node;
        _lowestWord = Math.Min(_lowestWord, word);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int node)
    {
        int before = _previous[node], after = _next[node];
        _next[before] = after;
        _previous[after] = before;
        if (before == after)
            _occupied[(before - _firstHead) >> 6] &= ~(1UL << (before - _firstHead));
    }

    /// <summary>A node of the lowest score, or -1 when the queue is empty.</summary>
    public int Lowest()
    {
        for (; _lowestWord < _occupied.Length; _lowestWord++)
        {
            if (_occupied[_lowestWord] != 0)
                return _next[_firstHead + 64 * _lowestWord + BitOperations.TrailingZeroCount(_occupied[_lowestWord])];
        }

        return -1;
    }

    private static int BucketOf(float score) => (BitConverter.SingleToInt32Bits(score + 1) - BitsOfOne) >> DroppedBits;
}
