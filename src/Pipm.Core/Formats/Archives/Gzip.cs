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

    /// <summary>Whether <paramref name="packed"/>, which gave <paramref name="unpackedBytes"/>, ends where a gzip member ends.</summary>
    private static bool IsComplete(Stream packed, long unpackedBytes)
    {
        const int SmallestMember = 20;
        if (packed.Length < SmallestMember)
            return false;
        var size = new byte[4];
        packed.Position = packed.Length - size.Length;
        packed.ReadExactly(size);
        return System.Buffers.Binary.BinaryPrimitives.ReadUInt32LittleEndian(size) == unpackedBytes
            || AcceptsAnotherMember(packed, unpackedBytes);
    }

    // The trailer of a file with several members gives the size of the last alone. One more member unpacks only after a whole one.
    private static bool AcceptsAnotherMember(Stream packed, long unpackedBytes)
    {
        ReadOnlySpan<byte> probe = "the end of the last member"u8;
        using var extended = new MemoryStream();
        packed.Position = 0;
        packed.CopyTo(extended);
        using (var member = new GZipStream(extended, CompressionLevel.Fastest, leaveOpen: true))
            member.Write(probe);

        extended.Position = 0;
        using Stream text = Unpack(extended);
        var buffer = new byte[1 << 16];
        for (long left = unpackedBytes; left > 0; left -= buffer.Length)
            text.ReadExactly(buffer, 0, (int)Math.Min(left, buffer.Length));
        int count = text.ReadAtLeast(buffer, probe.Length, throwOnEndOfStream: false);
        return probe.SequenceEqual(buffer.AsSpan(0, count));
    }
}
