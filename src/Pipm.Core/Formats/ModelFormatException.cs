namespace Pipm;

/// <summary>
/// A model file or text that cannot be read. Its <see cref="PipmException.ErrorId"/> is <c>InvalidModel</c>,
/// <c>UnsupportedFeature</c> or <c>TooLarge</c>.
/// </summary>
public sealed class ModelFormatException : PipmException
{
    internal const string Invalid = "InvalidModel", Unsupported = "UnsupportedFeature", TooLarge = "TooLarge";

    internal ModelFormatException(string errorId, string message, int line)
        : base(errorId, message) => Line = line;

    /// <summary>The line of the fault, counted from 1.</summary>
    public int Line { get; }
}
