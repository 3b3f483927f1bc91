using System.IO.Compression;

namespace Pipm.Formats;

/// <summary>Unpacks gzip, and makes the check for a missing end that <see cref="GZipStream"/> does not.</summary>
internal sealed class Gzip(Stream file) : Unpacker
{
    private readonly GZipStream _text = Unpack(file);
    private long _unpackedBytes;

    public override int Read(Span<byte> target)
    {
        int count = _text.Read(target);
        _unpackedBytes += count;
        return count > 0 || IsComplete(file, _unpackedBytes) ? count : throw new InvalidDataException();
    }

    public override void Dispose() => _text.Dispose();

    private static GZipStream Unpack(Stream packed) => new(packed, CompressionMode.Decompress, leaveOpen: true);

    /// <summary>Whether the file, which gave <paramref name="unpackedBytes"/>, has only zeros after a whole member.</summary>
    private static bool IsComplete(Stream packed, long unpackedBytes)
    {
        // Tapes and block devices pad with zeros, and a member's trailer may end in some of its own.
        const int SmallestMember = 20, TrailerBytes = 8;
        long first = Math.Max(EndOfContent(packed), SmallestMember);
        long[] ends = [.. Enumerable.Range(0, TrailerBytes + 1).Select(zeros => first + zeros).Where(end => end <= packed.Length)];
        return ends.Any(end => SizeBefore(packed, end) == unpackedBytes)
            || ends.Any(end => AcceptsAnotherMember(packed, end, unpackedBytes));
    }

    /// <summary>The position after the last byte that is not zero.</summary>
    private static long EndOfContent(Stream packed)
    {
        Span<byte> chunk = stackalloc byte[4096];
        for (long end = packed.Length; end > 0; end -= chunk.Length)
        {
            long start = packed.Position = Math.Max(end - chunk.Length, 0);
            Span<byte> part = chunk[..(int)(end - start)];
            packed.ReadExactly(part);
            if (part.LastIndexOfAnyExcept((byte)0) is >= 0 and int last)
                return start + last + 1;
        }

        return 0;
    }

    private static uint SizeBefore(Stream packed, long end)
    {
        Span<byte> size = stackalloc byte[sizeof(uint)];
        packed.Position = end - size.Length;
        packed.ReadExactly(size);
        return System.Buffers.Binary.BinaryPrimitives.ReadUInt32LittleEndian(size);
    }

    // The trailer of a file with several members gives the size of the last alone. One more member unpacks only after a whole one.
    private static bool AcceptsAnotherMember(Stream packed, long end, long unpackedBytes)
    {
        ReadOnlySpan<byte> probe = "the end of the last member"u8;
        using var extended = new MemoryStream();
        packed.Position = 0;
        packed.CopyTo(extended);
        extended.SetLength(end);
        using (var member = new GZipStream(extended, CompressionLevel.Fastest, leaveOpen: true))
            member.Write(probe);

        extended.Position = 0;
        using Stream text = Unpack(extended);
        var buffer = new byte[1 << 16];
        try
        {
            for (long left = unpackedBytes; left > 0; left -= buffer.Length)
                text.ReadExactly(buffer, 0, (int)Math.Min(left, buffer.Length));
            int count = text.ReadAtLeast(buffer, probe.Length, throwOnEndOfStream: false);
            return probe.SequenceEqual(buffer.AsSpan(0, count));
        }
        catch (Exception misplaced) when (misplaced is InvalidDataException or EndOfStreamException)
        {
            return false;
        }
    }
}
