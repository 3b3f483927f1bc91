using SharpCompress.Common;
using SharpCompress.Compressors.Xz;

namespace Pipm.Formats;

/// <summary>Unpacks xz. The library stops after one stream, so the following ones are started here.</summary>
internal sealed class Xz(Stream packed) : Unpacker
{
    private XZStream _text = new(packed);

    public override int Read(Span<byte> target)
    {
        try
        {
            int count;
            while ((count = _text.Read(target)) == 0 && SkipPadding())
            {
                _text.Dispose();
                _text = new XZStream(packed);
            }

            return count;
        }
        catch (InvalidFormatException refusal) when (refusal.Message.Contains("dictionary size", StringComparison.OrdinalIgnoreCase))
        {
            throw new UnreadableFileException(
                "the xz data asks for a dictionary over the limit of 64 MiB, which is what xz -9 uses; unpack the file first",
                ModelFormatException.TooLarge);
        }
    }

    public override void Dispose() => _text.Dispose();

    /// <returns>Whether anything follows the zeros that may stand between streams.</returns>
    private bool SkipPadding()
    {
        Span<byte> chunk = stackalloc byte[4096];
        for (int count; (count = packed.Read(chunk)) > 0;)
        {
            int next = chunk[..count].IndexOfAnyExcept((byte)0);
            if (next < 0)
                continue;
            packed.Position -= count - next;
            return true;
        }

        return false;
    }
}
