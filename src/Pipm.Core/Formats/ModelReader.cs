using Pipm.Model.Quadratics;

namespace Pipm.Formats;

/// <summary>One request to read a model: chooses the reader, and turns every failure into a clear error.</summary>
internal sealed class ModelReader(ReadOptions options)
{
    // The unpackers of bzip2 and xz take a byte at a time. Plain text is read in larger pieces, which pass the buffer by.
    private const int BufferBytes = 4096;

    public Action<string>? Warn { get; init; }

    /// <summary>Told the share of the file that has been read.</summary>
    public Action<double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    public LinearProgram Read(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, BufferBytes);
            return Read(file.CanSeek ? file : Buffered(file, path), path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw FileErrors.Reading(path, failure);
        }
        catch (OutOfMemoryException failure)
        {
            throw new PipmException(ModelFormatException.TooLarge, $"{path}: the model does not fit in the memory available.", failure);
        }
    }

    public LinearProgram Read(Stream file, string path)
    {
        try
        {
            return Convex(Parse(file, path), path);
        }
        catch (ModelFormatException symptom) when (symptom.ErrorId == ModelFormatException.Invalid)
        {
            throw RootCause(file, path, symptom);
        }
    }

    // Damaged packing gives wrong text before its checksum is reached, and a file of lp_solve fails at some detail.
    private ModelFormatException RootCause(Stream file, string path, ModelFormatException symptom)
    {
        try
        {
            FileContent.CheckPacking(file, Cancellation);
            using var source = new TextSource(file, path, options.Encoding, null, Cancellation);
            bool isCalledLp = options.Format == ModelFormat.Lp || FormatDetection.FromName(path) == ModelFormat.Lp;
            LpSolveFormat.Refuse(source, isCalledLp);
            return symptom;
        }
        catch (UnreadableFileException fault)
        {
            return new ModelFormatException(fault.ErrorId, $"{path}, line {symptom.Line}: {fault.Message}.", symptom.Line);
        }
        catch (ModelFormatException cause)
        {
            return cause.ErrorId == ModelFormatException.Unsupported ? cause : symptom;
        }
    }

    private LinearProgram Parse(Stream file, string path)
    {
        ModelFormat format = options.Format;
        if (format == ModelFormat.Auto || file.Length == 0)
        {
            using var source = new TextSource(file, path, options.Encoding, null, Cancellation);
            format = FormatDetection.FromContent(source, FormatDetection.FromName(path));
        }

        int reached = 0;
        try
        {
            return Read(file, path, format, ref reached);
        }
        catch (ModelFormatException asFree) when (format == ModelFormat.Mps && asFree.ErrorId == ModelFormatException.Invalid)
        {
            // A whole file is in one form. If neither reads it, the one that came further knows the real fault.
            int reachedAsFree = reached;
            try
            {
                return Read(file, path, ModelFormat.FixedMps, ref reached);
            }
            catch (ModelFormatException) when (reached <= reachedAsFree)
            {
                throw asFree;
            }
        }
    }

    // A pipe can be read only once, and the format is known only after a first look.
    private MemoryStream Buffered(Stream pipe, string path)
    {
        var copy = new MemoryStream();
        var buffer = new byte[Utf8Stream.SmallestRead];
        for (int count; (count = pipe.Read(buffer)) > 0; copy.Write(buffer, 0, count))
        {
            Cancellation.ThrowIfCancellationRequested();
            if (copy.Length > ReadLimits.TextBytes)
                throw new PipmException(ModelFormatException.TooLarge, $"{path}: the text is larger than the limit of 2 GB.");
        }

        return copy;
    }

    private LinearProgram Read(Stream file, string path, ModelFormat format, ref int reached)
    {
        using var source = new TextSource(file, path, options.Encoding, Progress, Cancellation);
        var warnings = new WarningLog();
        string name = options.Name ?? FormatDetection.ProgramName(path);
        LinearProgram program;
        try
        {
            program = format switch
            {
                ModelFormat.Mps or ModelFormat.FixedMps =>
                    new MpsReader(source, warnings, format == ModelFormat.FixedMps, options.Integer).Read(name),
                ModelFormat.Lp => new LpReader(source, warnings, options.Integer).Read(name),
                ModelFormat.Cbf => new CbfReader(source, warnings, options.Integer).Read(name),
                _ => throw new ArgumentOutOfRangeException(nameof(format)),
            };
        }
        catch (ModelFormatException)
        {
            reached = source.LineNumber;
            throw;
        }

        warnings.Report(path, Warn);
        return program;
    }

    private LinearProgram Convex(LinearProgram program, string path)
    {
        try
        {
            if (options.Convexify)
                program = ConvexShift.Convexify(program, warning => Warn?.Invoke($"{path}: {warning}"), Cancellation);
            foreach (string warning in Convexity.Check(program, Cancellation))
                Warn?.Invoke($"{path}: {warning}");
            return program;
        }
        catch (PipmException refusal)
        {
            throw new PipmException(refusal.ErrorId, $"{path}: {refusal.Message}", refusal);
        }
    }
}
