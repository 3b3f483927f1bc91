using System.Diagnostics.CodeAnalysis;
using System.Text;
using Pipm.Formats;

namespace Pipm;

/// <summary>Reads and writes programs as MPS, CPLEX LP and CBF files, plain or packed.</summary>
public static class ModelFile
{
    /// <summary>Reads the program in a file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="format">Its format, if its content and name should not decide.</param>
    /// <param name="encoding">Its encoding, if it has no byte-order mark and is not UTF-8, UTF-16 or Windows-1252.</param>
    /// <param name="name">The program's name; by default the file's, without its extension and that of its packing.</param>
    /// <param name="warn">Called once for each kind of warning.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="ModelFormatException">The file is malformed, over a limit, or holds something that Pipm does not solve.</exception>
    /// <exception cref="PipmException">The file cannot be opened, or its quadratic terms are not convex.</exception>
    public static LinearProgram Read(
        string path, ModelFormat format = ModelFormat.Auto, Encoding? encoding = null, string? name = null,
        Action<string>? warn = null, CancellationToken cancellation = default) =>
        Read(path, new ReadOptions { Format = format, Encoding = encoding, Name = name }, warn, cancellation);

    /// <summary>Reads the program in a file, with options such as <see cref="ReadOptions.Integer"/>.</summary>
    /// <param name="path">The file.</param>
    /// <param name="options">How to read it.</param>
    /// <param name="warn">Called once for each kind of warning.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="ModelFormatException">The file is malformed, over a limit, or holds something that Pipm does not solve.</exception>
    /// <exception cref="PipmException">The file cannot be opened, or its quadratic terms are not convex.</exception>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "The second parameter is required, and its type tells the two apart.")]
    public static LinearProgram Read(
        string path, ReadOptions options, Action<string>? warn = null, CancellationToken cancellation = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(options);
        return new ModelReader(options) { Warn = warn, Cancellation = cancellation }.Read(path);
    }

    /// <summary>Writes a program to a file, gzipped if the name ends in <c>.gz</c>. A failed write leaves an old file as it was.</summary>
    /// <param name="program">The program.</param>
    /// <param name="path">The file.</param>
    /// <param name="format">Its format, if the extension is not <c>.mps</c>, <c>.lp</c> or <c>.cbf</c>.</param>
    /// <param name="warn">Told what the format made the writer change, such as names.</param>
    /// <param name="cancellation">Stops the writing.</param>
    /// <exception cref="PipmException">The format cannot hold the program, or the file cannot be written.</exception>
    public static void Write(LinearProgram program, string path, ModelFormat format = ModelFormat.Auto,
        Action<string>? warn = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(program);
        ArgumentException.ThrowIfNullOrEmpty(path);
        new ModelWriter { Format = format, Warn = warn, Cancellation = cancellation }.Write(program, path);
    }
}
