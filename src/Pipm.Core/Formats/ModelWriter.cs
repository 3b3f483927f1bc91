using System.IO.Compression;
using System.Text;

namespace Pipm.Formats;

/// <summary>One request to write a model: chooses the writer, and packs and places the file.</summary>
internal sealed class ModelWriter
{
    public ModelFormat Format { get; init; }

    public bool NoClobber { get; init; }

    public bool Force { get; init; }

    public Action<string>? Warn { get; init; }

    public CancellationToken Cancellation { get; init; }

    public void Write(LinearProgram program, string path)
    {
        ModelFormat format = Format == ModelFormat.Auto ? FormatDetection.FromName(path) : Format;
        if (format == ModelFormat.Auto)
            throw new PipmException("InvalidArgument", $"The name '{path}' gives no format. End it in .mps, .lp or .cbf, or use -Format.");

        string packing = Packing.EndingOf(path);
        if (packing is not ("" or ".gz"))
            throw new PipmException(
                "InvalidArgument", $"Cannot write '{path}': Pipm reads {packing} files, but packs only with gzip. End the name in .gz.");

        List<string> warnings = [];
        AtomicFile.Write(path, file => warnings = Write(program, file, format, gzip: packing == ".gz"), NoClobber, Force, Cancellation);
        foreach (string warning in warnings)
            Warn?.Invoke($"{path}: {warning}");
    }

    /// <returns>The warnings.</returns>
    public List<string> Write(LinearProgram program, Stream file, ModelFormat format, bool gzip)
    {
        const int BufferSize = 1 << 15;
        using GZipStream? packed = gzip ? new GZipStream(file, CompressionLevel.Optimal, leaveOpen: true) : null;
        using var text = new StreamWriter(
            packed ?? file, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), BufferSize, leaveOpen: true);
        var sink = new TextSink(text, Cancellation);
        program = program.Ordinary;
        switch (format)
        {
            case ModelFormat.Mps or ModelFormat.FixedMps:
                new MpsWriter(program, sink, format == ModelFormat.FixedMps).Write();
                break;
            case ModelFormat.Lp:
                new LpWriter(ConesAsQuadraticRows.Introduce(program, sink), sink).Write();
                break;
            case ModelFormat.Cbf:
                new CbfWriter(program, sink).Write();
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }

        return sink.Warnings;
    }
}
