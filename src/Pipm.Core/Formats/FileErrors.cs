namespace Pipm.Formats;

/// <summary>The file system's failures in plain words.</summary>
internal static class FileErrors
{
    public static PipmException Reading(string path, Exception failure) => failure switch
    {
        FileNotFoundException or DirectoryNotFoundException => new("FileNotFound", $"Cannot read '{path}': the file does not exist.", failure),
        _ when Directory.Exists(path) => new("ReadFailed", $"Cannot read '{path}': it is a folder, not a file.", failure),
        UnauthorizedAccessException => new("AccessDenied", $"Cannot read '{path}': permission is denied.", failure),
        _ => new("ReadFailed", $"Cannot read '{path}': {failure.Message}", failure),
    };
}
