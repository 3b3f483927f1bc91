using System.Management.Automation;
using Pipm.Formats;

namespace Pipm.PowerShell.Hosting;

/// <summary>Turns exceptions into errors with a stable id, a category, a target and our own words.</summary>
internal static class Faults
{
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

    // The core words the failures of its own files; these are the rest.
    private static PipmException Translate(Exception cause, object? target) => cause switch
    {
        IOException or UnauthorizedAccessException => FileErrors.Reading($"{target}", cause),
        ItemNotFoundException => new("FileNotFound", $"Cannot find '{target}'.", cause),
        System.Management.Automation.DriveNotFoundException or ProviderNotFoundException =>
            new("DriveNotFound", $"The drive of '{target}' does not exist.", cause),
        SessionStateException or ProviderInvocationException => new("InvalidPath", $"'{target}' is not a usable path.", cause),
        OutOfMemoryException => new("OutOfMemory", $"There is not enough memory for '{target}'.", cause),
        _ => new("InternalError",
            $"A fault in Pipm stopped the work on '{target}'. The error's InnerException has the details for a bug report.", cause),
    };

    private static ErrorCategory CategoryOf(string id) => id switch
    {
        "AccessDenied" or "ReadOnlyFile" => ErrorCategory.PermissionDenied,
        "TooLarge" or "OutOfMemory" or "DiskFull" => ErrorCategory.LimitsExceeded,
        "FileExists" => ErrorCategory.ResourceExists,
        "FileAccessFailed" => ErrorCategory.ResourceUnavailable,
        "InternalError" => ErrorCategory.NotSpecified,
        "NotAFile" or "InvalidPath" or "InvalidOption" or "InvalidArgument" or "InvalidValue" => ErrorCategory.InvalidArgument,
        "ConflictingParameters" or "InvalidRule" or "AmbiguousName" => ErrorCategory.InvalidArgument,
        "NotSolved" or "NoVertex" => ErrorCategory.InvalidOperation,
        "MissingMember" or "MissingCoefficient" => ErrorCategory.ObjectNotFound,
        _ when id.EndsWith("NotFound", StringComparison.Ordinal) || id.StartsWith("Unknown", StringComparison.Ordinal) =>
            ErrorCategory.ObjectNotFound,
        _ => ErrorCategory.InvalidData,
    };
}
