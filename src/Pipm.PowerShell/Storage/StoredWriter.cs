using System.IO.Compression;
using System.Runtime.InteropServices;

namespace Pipm.PowerShell.Storage;

/// <summary>Writes values bit for bit, little-endian, into a gzip stream, whose checksum guards them.</summary>
internal sealed class StoredWriter : BinaryWriter
{
    private StoredWriter(Stream output)
        : base(new BufferedStream(new GZipStream(output, CompressionLevel.Fastest)))
    {
    }

    public static string ToBase64(Action<StoredWriter> content)
    {
        using var bytes = new MemoryStream();
        using (var writer = new StoredWriter(bytes))
            content(writer);
        return Convert.ToBase64String(bytes.ToArray());
    }

    public void WriteArray<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        Write(values.Length);
        Write(MemoryMarshal.AsBytes(values));
    }

    /// <summary>As UTF-16 code units, since UTF-8 would lose a lone surrogate.</summary>
    public void WriteText(string text) => WriteArray(text.AsSpan());

    public void WriteList<T>(T[] items, Action<T> write)
    {
        Write(items.Length);
        Array.ForEach(items, write);
    }

    public void WriteOptional<T>(T? item, Action<T> write)
        where T : class
    {
        Write(item is not null);
        if (item is not null)
            write(item);
    }
}
