using SharpCompress.Compressors;
using SharpCompress.Compressors.BZip2;

namespace Pipm.Formats;

/// <summary>Unpacks bzip2, of one stream or of the several that parallel packers write.</summary>
internal sealed class Bzip2(Stream packed) : Unpacker
{
    private readonly BZip2Stream _text = BZip2Stream.Create(packed, CompressionMode.Decompress, decompressConcatenated: true, leaveOpen: true);

    public override int Read(Span<byte> target) => _text.Read(target);

    public override void Dispose() => _text.Dispose();
}
