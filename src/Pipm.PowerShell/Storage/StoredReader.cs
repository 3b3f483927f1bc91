using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pipm.PowerShell.Storage;

/// <summary>Reads what <see cref="StoredWriter"/> wrote, trusting none of it.</summary>
internal sealed class StoredReader : BinaryReader
{
    private StoredReader(Stream input, int version)
        : base(input) => Version = version;

    /// <summary>The version of the stored form that is being read.</summary>
    public int Version { get; }

    public static PipmException Damaged(Exception? cause = null) =>
        new("DamagedStoredForm", "The stored program, result or stability row is damaged. Export it again from the original.", cause);

    public static void Ensure(bool condition)
    {
        if (!condition)
            throw Damaged();
    }

    public static bool AreDistinct(IEnumerable<int> indices) => indices.All(new HashSet<int>().Add);

    public static T FromBase64<T>(string text, int version, Func<StoredReader, T> content)
    {
        try
        {
            // Unpacking it all first verifies the checksum, and gives a size to hold each count against.
            using var bytes = new MemoryStream();
            using (var gzip = new GZipStream(new MemoryStream(Convert.FromBase64String(text)), CompressionMode.Decompress))
                gzip.CopyTo(bytes);
            bytes.Position = 0;

            using var reader = new StoredReader(bytes, version);
            T value = content(reader);
            Ensure(bytes.Position == bytes.Length);
            return value;
        }
        catch (Exception exception) when (exception is FormatException or InvalidDataException or IOException)
        {
            throw Damaged(exception);
        }
    }

    public T[] ReadArray<T>()
        where T : unmanaged
    {
        var values = new T[ReadCount(Unsafe.SizeOf<T>())];
        BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

    public double[] ReadVector(int length)
    {
        double[] values = ReadArray<double>();
        Ensure(values.Length == length);
        return values;
    }

    public int ReadIndex(int count) => ReadInt32() is >= 0 and int index && index < count ? index : throw Damaged();

    public double ReadFinite() => ReadDouble() is var value && double.IsFinite(value) ? value : throw Damaged();

    public string ReadText() => new(ReadArray<char>());

    public T ReadName<T>()
        where T : struct, Enum =>
        Enum.TryParse(ReadText(), out T value) && Enum.IsDefined(value) ? value : throw Damaged();

    public T[] ReadList<T>(Func<T> read)
    {
        var items = new T[ReadCount(1)];
        for (int i = 0; i < items.Length; i++)
            items[i] = read();
        return items;
    }

    public T? ReadOptional<T>(Func<T> read)
        where T : class => ReadBoolean() ? read() : null;

    private int ReadCount(int bytesEach)
    {
        int count = ReadInt32();
        Ensure(count >= 0 && (long)count * bytesEach <= BaseStream.Length - BaseStream.Position);
        return count;
    }
}
