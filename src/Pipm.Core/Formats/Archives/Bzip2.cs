using SharpCompress.Compressors;
using SharpCompress.Compressors.BZip2;

namespace Pipm.Formats;

/// <summary>Unpacks bzip2.</summary>
internal sealed class Bzip2(Stream packed) : StreamSeries(packed)
{
    protected override Stream Open(Stream file) =>
        BZip2Stream.Create(file, CompressionMode.Decompress, decompressConcatenated: false, leaveOpen: true);
}
