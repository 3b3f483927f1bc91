namespace Pipm.Formats;

/// <summary>The file system's failures in plain words.</summary>
internal static class FileErrors
{
    // The low bits of an IOException's HResult when the disk is full: ENOSPC, then Windows's two codes.
    private const int NoSpace = 28, HandleDiskFull = 39, DiskFull = 112;

    // EPIPE.
    private const int BrokenPipe = 32;

    // The low bits on Windows when another program has a file open, has locked part of it, or has it mapped.
    private const int SharingViolation = 32, LockViolation = 33, MappedFile = 1224;

    // The low bits on Windows for a name that it does not allow.
    private const int InvalidName = 123;

    /// <summary>Null unless the name has a character that the system forbids. Windows would take a colon for a hidden stream.</summary>
    public static PipmException? IllegalName(string action, string path) =>
        Path.GetFileName(path) is var name && name.IndexOfAny(Path.GetInvalidFileNameChars()) is >= 0 and int at
            ? new("InvalidPath", $"Cannot {action} '{path}': a file's name cannot hold '{name[at]}' on this system.")
            : null;

    public static PipmException Reading(string path, Exception failure) => failure switch
    {
        // The public collections are packed, and their problems are spoken of without the ending.
        FileNotFoundException when Array.Find(Packing.Endings, ending => File.Exists(path + ending)) is string ending =>
            new("FileNotFound", $"Cannot find '{path}': the file does not exist. "
                + $"Did you mean '{Path.GetFileName(path)}{ending}'? It can be read as it is.", failure),
        FileNotFoundException or DirectoryNotFoundException =>
            new("FileNotFound", $"Cannot find '{path}': the file does not exist.", failure),
        _ when Directory.Exists(path) => new("NotAFile", $"Cannot read '{path}': it is a folder, not a file.", failure),
        _ => Describe("read", path, failure),
    };

    public static PipmException Writing(string path, Exception failure) => failure switch
    {
        FileNotFoundException or DirectoryNotFoundException =>
            new("DirectoryNotFound", $"Cannot write '{path}': its folder does not exist.", failure),
        IOException when (failure.HResult & 0xFFFF) is NoSpace or HandleDiskFull or DiskFull =>
            new("DiskFull", $"Cannot write '{path}': the disk is full.", failure),
        IOException when !OperatingSystem.IsWindows() && failure.HResult == BrokenPipe =>
            new("FileAccessFailed", $"Cannot write '{path}': the reader of the pipe closed it before the end.", failure),
        _ => Describe("write", path, failure),
    };

    private static PipmException Describe(string action, string path, Exception failure) => failure switch
    {
        UnauthorizedAccessException => new("AccessDenied", $"Cannot {action} '{path}': access is denied.", failure),
        IOException when OperatingSystem.IsWindows() && (failure.HResult & 0xFFFF) is SharingViolation or LockViolation or MappedFile =>
            new("FileAccessFailed", $"Cannot {action} '{path}': the file is in use by another program. Close it there first.", failure),
        IOException when OperatingSystem.IsWindows() && (failure.HResult & 0xFFFF) == InvalidName =>
            IllegalName(action, path) ?? new("InvalidPath", $"Cannot {action} '{path}': Windows does not allow such a path.", failure),
        PathTooLongException => new("InvalidPath", $"Cannot {action} '{path}': the path is too long.", failure),
        _ => new("FileAccessFailed", $"Cannot {action} '{path}': it may be in use, or its device may have failed.", failure),
    };
}
