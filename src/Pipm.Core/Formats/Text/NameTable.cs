using System.Runtime.CompilerServices;
using System.Text;

namespace Pipm.Formats;

/// <summary>Numbers names in the order they are added, and finds them by their bytes without making a string.</summary>
internal sealed class NameTable
{
    // A seed that a file cannot know keeps look-ups fast on any input. The numbering does not depend on it.
    private readonly ulong _seed = (ulong)Random.Shared.NextInt64();
    private byte[] _bytes = new byte[256];
    private int[] _start = new int[33];
    private int[] _slots = new int[64]; // a name's number plus one; at most half are in use

    public int Count { get; private set; }

    public string this[int index] => Encoding.UTF8.GetString(_bytes, _start[index], _start[index + 1] - _start[index]);

    /// <summary>The name's number, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(ReadOnlySpan<byte> name) => _slots[SlotOf(name)] - 1;

    /// <summary>Adds a name that <see cref="Find"/> did not find.</summary>
    public int Add(ReadOnlySpan<byte> name, TextSource source)
    {
        if (name.Length > ReadLimits.NameBytes)
            throw source.Error($"a name is longer than the limit of {ReadLimits.NameBytes} bytes", ModelFormatException.TooLarge);
        if (Count + 1 == _start.Length)
            Grow();
        int used = _start[Count];
        if (_bytes.Length - used < name.Length)
            Array.Resize(ref _bytes, (int)Math.Min(2L * used + name.Length, Array.MaxLength));

        name.CopyTo(_bytes.AsSpan(used));
        _start[Count + 1] = used + name.Length;
        _slots[SlotOf(name)] = Count + 1;
        return Count++;
    }

    public string[] ToArray()
    {
        var names = new string[Count];
        for (int i = 0; i < names.Length; i++)
            names[i] = this[i];
        return names;
    }

    private void Grow()
    {
        Array.Resize(ref _start, 2 * Count + 1);
        _slots = new int[4 * Count];
        for (int i = 0; i < Count; i++)
            _slots[SlotOf(new ReadOnlySpan<byte>(_bytes, _start[i], _start[i + 1] - _start[i]))] = i + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SlotOf(ReadOnlySpan<byte> name)
    {
        // 2⁶⁴ over the golden ratio: multiplying by it spreads near keys far apart in the high bits.
        const ulong Spread = 0x9E3779B97F4A7C15;
        ulong hash = _seed;
        foreach (byte b in name)
            hash = (hash ^ b) * Spread;
        hash = (hash ^ (hash >> 32)) * Spread;

        int[] slots = _slots;
        for (int slot = (int)(hash >> 33); ; slot++)
        {
            slot &= slots.Length - 1;
            int entry = slots[slot];
            if (entry == 0)
                return slot;
            int start = _start[entry - 1], same = 0;
            if (_start[entry] - start != name.Length)
                continue;
            while (same < name.Length && _bytes[start + same] == name[same])
                same++;
            if (same == name.Length)
                return slot;
        }
    }
}
