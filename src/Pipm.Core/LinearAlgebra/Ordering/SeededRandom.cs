namespace Pipm.LinearAlgebra.Ordering;

/// <summary>A counter put through a hash: cheap to create, and the same on every runtime.</summary>
internal sealed class SeededRandom(int seed)
{
    // The golden ratio's fraction; an odd multiplier with well-mixed bits.
    private const ulong Golden = 0x9E3779B97F4A7C15;

    private int _counter = Scramble(seed);

    public static int Scramble(int value)
    {
        ulong bits = ((uint)value + 1UL) * Golden;
        return (int)((bits ^ (bits >> 32)) * Golden >> 32);
    }

    public int Below(int limit) => (int)((ulong)(uint)Scramble(_counter++) * (ulong)limit >> 32);
}
