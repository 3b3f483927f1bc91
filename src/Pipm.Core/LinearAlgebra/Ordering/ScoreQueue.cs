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
    private readonly int[] next;
    private readonly int[] previous;
    private readonly ulong[] occupied;
    private readonly int firstHead;
    private readonly int lastBucket;
    private int lowestWord;

    public ScoreQueue(int nodes, float largestScore)
    {
        firstHead = nodes;
        lastBucket = BucketOf(largestScore);
        next = GC.AllocateUninitializedArray<int>(nodes + lastBucket + 1);
        previous = GC.AllocateUninitializedArray<int>(nodes + lastBucket + 1);
        occupied = new ulong[lastBucket / 64 + 1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int node, float score)
    {
        int bucket = Math.Min(BucketOf(score), lastBucket), head = firstHead + bucket, word = bucket >> 6;
        ulong bit = 1UL << bucket;
        int first = (occupied[word] & bit) == 0 ? head : next[head];
        occupied[word] |= bit;
        next[head] = node;
        previous[node] = head;
        next[node] = first;
        previous[first] = node;
        lowestWord = Math.Min(lowestWord, word);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int node)
    {
        int before = previous[node], after = next[node];
        next[before] = after;
        previous[after] = before;
        if (before == after)
            occupied[(before - firstHead) >> 6] &= ~(1UL << (before - firstHead));
    }

    /// <summary>A node of the lowest score, or -1 when the queue is empty.</summary>
    public int Lowest()
    {
        for (; lowestWord < occupied.Length; lowestWord++)
        {
            if (occupied[lowestWord] != 0)
                return next[firstHead + 64 * lowestWord + BitOperations.TrailingZeroCount(occupied[lowestWord])];
        }

        return -1;
    }

    private static int BucketOf(float score) => (BitConverter.SingleToInt32Bits(score + 1) - BitsOfOne) >> DroppedBits;
}
