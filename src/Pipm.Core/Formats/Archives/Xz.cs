using SharpCompress.Common;
using SharpCompress.Compressors.Xz;

namespace Pipm.Formats;

/// <summary>Unpacks xz. The library refuses a dictionary of over 64 MiB before it allocates one.</summary>
internal sealed class Xz(Stream packed) : StreamSeries(packed)
{
    public override int Read(Span<byte> target)
    {
        try
        {
            return base.Read(target);
        }
        catch (InvalidFormatException refusal) when (refusal.Message.Contains("dictionary size", StringComparison.OrdinalIgnoreCase))
        {
            throw new UnreadableFileException(
                "the xz data asks for a dictionary over the limit of 64 MiB, which is what xz -9 uses; unpack the file first",
                ModelFormatException.TooLarge);
        }
    }

    protected override Stream Open(Stream file) => new XZStream(file);
}
