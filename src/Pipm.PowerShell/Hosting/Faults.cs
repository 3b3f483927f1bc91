using System.Management.Automation;

namespace Pipm.PowerShell.Hosting;

/// <summary>Turns exceptions into errors with a stable id, a category, a target and our own words.</summary>
internal static class Faults
{
    // The low bits of an IOException's HResult when the disk is full: ENOSPC, then Windows's two codes.
    private const int NoSpace = 28, HandleDiskFull = 39, DiskFull = 112;

    /// <summary>Whether the exception belongs to the shell's own flow, such as Ctrl+C or <c>-ErrorAction Stop</c>.</summary>
    public static bool EndsPipeline(Exception exception) =>
        exception is RuntimeException and not SessionStateException and not ProviderInvocationException
            or FlowControlException or HaltCommandException;

    public static ErrorRecord Describe(Exception exception, object? target)
    {
        if (exception is AggregateException { InnerException: { } first })
            return Describe(first, target);

        PipmException fault = exception as PipmException ?? Translate(exception, target);
        return new ErrorRecord(fault, fault.ErrorId, CategoryOf(fault.ErrorId), target);
    }

    private static PipmException Translate(Exception cause, object? target)
    {
        (string id, string message) = cause switch
        {
            FileNotFoundException or ItemNotFoundException => ("FileNotFound", $"Cannot find '{target}'."),
            DirectoryNotFoundException => ("DirectoryNotFound", $"The folder of '{target}' does not exist."),
            System.Management.Automation.DriveNotFoundException or ProviderNotFoundException =>
                ("DriveNotFound", $"The drive of '{target}' does not exist."),
            UnauthorizedAccessException => ("AccessDenied", $"Access to '{target}' is denied."),
            PathTooLongException => ("InvalidPath", $"The path '{target}' is too long."),
            SessionStateException or ProviderInvocationException => ("InvalidPath", $"'{target}' is not a usable path."),
            IOException when (cause.HResult & 0xFFFF) is NoSpace or HandleDiskFull or DiskFull =>
                ("DiskFull", $"There is no room on the disk for '{target}'."),
            IOException => ("FileAccessFailed", $"Cannot read or write '{target}'. It may be in use, or its device may have failed."),
            OutOfMemoryException => ("OutOfMemory", $"There is not enough memory for '{target}'."),
            _ => ("InternalError", $"A fault in Pipm stopped the work on '{target}'. The error's InnerException has the details for a bug report."),
        };
        return new PipmException(id, message, cause);
    }

    private static ErrorCategory CategoryOf(string id) => id switch
    {
        "AccessDenied" or "ReadOnlyFile" => ErrorCategory.PermissionDenied,
        "TooLarge" or "OutOfMemory" or "DiskFull" => ErrorCategory.LimitsExceeded,
        "FileExists" => ErrorCategory.ResourceExists,
        "FileAccessFailed" => ErrorCategory.ResourceUnavailable,
        "InternalError" => ErrorCategory.NotSpecified,
        "NotAFile" or "InvalidPath" or "InvalidOption" or "InvalidArgument" or "ConflictingParameters" => ErrorCategory.InvalidArgument,
        _ when id.EndsWith("NotFound", StringComparison.Ordinal) || id.StartsWith("Unknown", StringComparison.Ordinal) => ErrorCategory.ObjectNotFound,
        _ => ErrorCategory.InvalidData,
    };
}
