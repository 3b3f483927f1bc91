namespace Pipm.Formats;

/// <summary>Writes a file whole or not at all: beside its target first, then under the target's name in one step.</summary>
internal static class AtomicFile
{
    /// <param name="path">The target. A symbolic link is followed, and an old file's permissions are kept.</param>
    /// <param name="write">Writes the content. If it throws, the old file stays as it was.</param>
    /// <param name="noClobber">Refuse to replace a file.</param>
    /// <param name="force">Replace a read-only file too.</param>
    public static void Write(string path, Action<Stream> write, bool noClobber = false, bool force = false)
    {
        try
        {
            var target = new FileInfo(path);
            if (IsDevice(target.FullName))
                throw new PipmException("NotAFile", $"Cannot write '{path}': it is a device, not a file.");
            if (target.LinkTarget != null)
                target = new FileInfo(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
            if (IsDevice(target.FullName) || Directory.Exists(target.FullName))
                throw new PipmException("NotAFile", $"Cannot write '{path}': it is a folder or a device, not a file.");
            if (target.Exists && noClobber)
                throw new PipmException("FileExists", $"'{path}' exists, and -NoClobber forbids replacing it.");
            if (target.Exists && !force && IsReadOnly(target))
                throw new PipmException("ReadOnlyFile", $"'{path}' is read-only. Use -Force to replace it.");
            Replace(target, write, noClobber);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw FileErrors.Writing(path, failure);
        }
    }

    private static void Replace(FileInfo target, Action<Stream> write, bool noClobber)
    {
        string draft = Path.Combine(target.DirectoryName!, $".pipm-{Path.GetRandomFileName()}.tmp");
        bool protect = OperatingSystem.IsWindows() && target.Exists && target.IsReadOnly;
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            if (protect)
                target.IsReadOnly = false;
            File.Move(draft, target.FullName, overwrite: !noClobber);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
            if (protect)
                target.IsReadOnly = true;
        }
    }

    // The superuser may write anything, so the mode is asked as well.
    private static bool IsReadOnly(FileInfo file) => file.IsReadOnly || (!OperatingSystem.IsWindows()
        && (file.UnixFileMode & (UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)) == 0);

    // Renaming onto a device would replace the device itself.
    private static bool IsDevice(string fullPath) => Path.GetDirectoryName(fullPath) is "/dev" or "/dev/fd" or "/dev/pts";
}
