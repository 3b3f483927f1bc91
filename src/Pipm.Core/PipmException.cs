namespace Pipm;

/// <summary>A refusal that names its cause in words meant for the user.</summary>
public class PipmException : Exception
{
    internal PipmException(string errorId, string message, Exception? cause = null)
        : base(message, cause) => ErrorId = errorId;

    /// <summary>A stable name for the kind of fault, such as <c>TooLarge</c>.</summary>
    public string ErrorId { get; }
}
