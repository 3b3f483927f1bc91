using System.Numerics;

namespace Pipm.Presolve;

/// <summary>
/// Finds rows, or columns, that are multiples of each other. A line's key is the ratio of its products with two
/// random vectors, which depends neither on its scale nor on the order of its entries.
/// </summary>
internal sealed class ParallelLines
{
    /// <summary>The low bits of the ratio, which rounding may change, stay out of the key.</summary>
    private const int NoisyBits = 24;

    /// <summary>The most earlier lines that one line is compared with, which keeps a large family linear.</summary>
    private const int MostCandidates = 8;

    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private readonly EntryLists _lines;
    private readonly double[] _weights, _scattered;
    private readonly int[] _newest, _older, _keys;
    private readonly int _shift;
    private int _current, _candidate, _tried;

    /// <summary>The lines' entries have indices below <paramref name="width"/>.</summary>
    public ParallelLines(EntryLists lines, int width)
    {
        _lines = lines;
        int count = lines.Length.Length, bits = BitOperations.Log2((uint)count) + 2;
        _shift = 32 - bits;
        _newest = new int[1 << bits];
        _older = new int[count];
        _keys = new int[count];
        _scattered = new double[width];
        _weights = new double[width + 1];
        ulong state = GoldenRatio;
        for (int k = 0; k < _weights.Length; k++)
        {
            state = (state ^ (state >> 29)) * GoldenRatio + 1;
            _weights[k] = (long)(state >> 11) * (1.0 / (1L << 53)) + 1;
        }
    }

    /// <summary>Forgets all lines.</summary>
    public void Clear() => Array.Clear(_newest);

    /// <summary>Files a line, and starts the search for its multiples among those filed before.</summary>
    public void Add(int line)
    {
        double[] random = _weights;
        double first = 0, second = 0;
        foreach (ref readonly Entry entry in _lines[line])
        {
            first += entry.Value * random[entry.Index];
            second += entry.Value * random[entry.Index + 1];
        }

        int key = _keys[line] = (int)(((BitConverter.DoubleToUInt64Bits(first / second) >> NoisyBits) * GoldenRatio) >> 32);
        (_current, _tried) = (line, 0);
        _candidate = _older[line] = _newest[key >>> _shift];
        _newest[key >>> _shift] = line + 1;
    }

    /// <summary>Takes the line just added out again, because it has been removed.</summary>
    public void Withdraw() => _newest[_keys[_current] >>> _shift] = _older[_current];

    /// <summary>The next earlier line of which the added one is <paramref name="ratio"/> times.</summary>
    public bool TryNext(out int line, out double ratio)
    {
        while (_candidate > 0 && _tried++ < MostCandidates)
        {
            line = _candidate - 1;
            _candidate = _older[line];
            if (_keys[line] == _keys[_current] && IsMultiple(_lines[_current], _lines[line], out ratio))
                return true;
        }

        (line, ratio) = (-1, 0);
        return false;
    }

    private bool IsMultiple(ReadOnlySpan<Entry> multiple, ReadOnlySpan<Entry> unit, out double ratio)
    {
        ratio = 0;
        if (multiple.Length != unit.Length)
            return false;

        foreach (ref readonly Entry entry in multiple)
            _scattered[entry.Index] = entry.Value;
        ratio = _scattered[unit[0].Index] / unit[0].Value;
        bool parallel = ratio != 0;
        foreach (ref readonly Entry entry in unit)
        {
            double value = _scattered[entry.Index];
            parallel &= Math.Abs(value - ratio * entry.Value) <= Precision.Rounding * Math.Abs(value);
        }

        foreach (ref readonly Entry entry in multiple)
            _scattered[entry.Index] = 0;
        return parallel;
    }
}
