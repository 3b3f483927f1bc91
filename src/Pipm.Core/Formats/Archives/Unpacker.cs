namespace Pipm.Formats;

/// <summary>A fault of the file as a whole, to which the text source adds the path and line.</summary>
internal sealed class UnreadableFileException(string cause, string errorId = ModelFormatException.Invalid) : Exception(cause)
{
    public string ErrorId => errorId;
}

/// <summary>Undoes one kind of packing, and throws unless the data is whole. It leaves the file open.</summary>
internal abstract class Unpacker : IDisposable
{
    /// <summary>Returns 0 only at the end.</summary>
    public abstract int Read(Span<byte> target);

    public abstract void Dispose();
}
