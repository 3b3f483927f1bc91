namespace Pipm.Formats;

/// <summary>
/// Writes a file whole or not at all: beside its target first, then under the target's name in one step. That step would
/// destroy a pipe or a device and cut a hard link, so these get the finished content written into them.
/// </summary>
internal static class AtomicFile
{
    /// <param name="path">The target. A symbolic link is followed, and an old file's owner, rights and attributes are kept.</param>
    /// <param name="write">Writes the content. If it throws, the old file stays as it was.</param>
    /// <param name="noClobber">Refuse to replace a file.</param>
    /// <param name="force">Replace a read-only file too.</param>
    /// <param name="cancellation">Keeps a pipe from being written once the caller has stopped waiting for its reader.</param>
    public static void Write(
        string path, Action<Stream> write, bool noClobber = false, bool force = false, CancellationToken cancellation = default)
    {
        try
        {
            var target = new FileInfo(path);
            if (FileErrors.IllegalName("write", path) is { } illegal)
                throw illegal;
            if (Directory.Exists(target.FullName))
                throw new PipmException("NotAFile", $"Cannot write '{path}': it is a folder, not a file.");
            FileStatus? status = FileStatus.Of(target.FullName);
            bool isStream = status is { IsRegular: false } || IsSystemStream(target);
            if (!isStream && target.LinkTarget != null)
                target = new FileInfo(target.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
            if (target.Exists && noClobber)
                throw new PipmException("FileExists", $"'{path}' exists, and -NoClobber forbids replacing it.");
            if (target.Exists && !isStream && !force && IsReadOnly(target))
                throw new PipmException("ReadOnlyFile", $"'{path}' is read-only. Use -Force to replace it.");

            if (isStream)
                WriteThrough(target, write, cancellation);
            else if (status is { Links: > 1 })
                Overwrite(target, write);
            else
                Replace(target, write, noClobber);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw FileErrors.Writing(path, failure);
        }
    }

    private static void WriteThrough(FileInfo target, Action<Stream> write, CancellationToken cancellation)
    {
        using FileStream content = Compose(write);
        using var stream = new FileStream(target.FullName, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        cancellation.ThrowIfCancellationRequested();
        if (stream.CanSeek)
            stream.Seek(0, SeekOrigin.End);
        content.CopyTo(stream);
    }

    private static void Overwrite(FileInfo target, Action<Stream> write)
    {
        using FileStream content = Compose(write);
        bool protect = target.IsReadOnly;
        UnixFileMode mode = target.UnixFileMode;
        try
        {
            if (protect)
                target.IsReadOnly = false;
            using var stream = new FileStream(target.FullName, FileMode.Open, FileAccess.Write);
            content.CopyTo(stream);
            stream.SetLength(content.Length);
            stream.Flush(flushToDisk: true);
        }
        finally
        {
            if (protect && OperatingSystem.IsWindows())
                target.IsReadOnly = true;
            if (protect && !OperatingSystem.IsWindows())
                target.UnixFileMode = mode;
        }
    }

    /// <summary>The whole content in a temporary file, so that a refusal or a stop never reaches the target.</summary>
    private static FileStream Compose(Action<Stream> write)
    {
        var options = new FileStreamOptions { Access = FileAccess.ReadWrite, Options = FileOptions.DeleteOnClose };
        var content = new FileStream(Path.GetTempFileName(), options);
        try
        {
            write(content);
            content.Position = 0;
            return content;
        }
        catch
        {
            content.Dispose();
            throw;
        }
    }

    private static void Replace(FileInfo target, Action<Stream> write, bool noClobber)
    {
        string draft = SiblingOf(target);
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                // Only the old file itself can keep an owner whom this user may not give a file.
                if (target.Exists && !OperatingSystem.IsWindows() && !UnixRights.TryCopy(target, draft, stream.SafeFileHandle)
                    && !target.IsReadOnly)
                {
                    Overwrite(target, write);
                    return;
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            if (target.Exists && OperatingSystem.IsWindows())
                ReplaceOnWindows(target.FullName, draft, SiblingOf(target));
            else
                File.Move(draft, target.FullName, overwrite: !noClobber);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    // Unlike a move, File.Replace keeps the access list. It takes several steps, so the old file has a name to survive under.
    private static void ReplaceOnWindows(string target, string draft, string backup)
    {
        FileAttributes attributes = File.GetAttributes(target);
        try
        {
            File.SetAttributes(target, attributes & ~FileAttributes.ReadOnly);

            // Opening says that a file is in use, where replacing says only that access is denied.
            File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete).Dispose();
            File.Replace(draft, target, backup, ignoreMetadataErrors: true);
            attributes |= FileAttributes.Archive;
        }
        finally
        {
            if (File.Exists(target))
                File.Delete(backup);
            else
                File.Move(backup, target);
            File.SetAttributes(target, attributes);
        }
    }

    private static string SiblingOf(FileInfo target) => Path.Combine(target.DirectoryName!, $".pipm-{Path.GetRandomFileName()}.tmp");

    // The superuser may write anything, so only a file that nobody else may write counts.
    private static bool IsReadOnly(FileInfo file) => OperatingSystem.IsWindows() || !Environment.IsPrivilegedProcess
        ? file.IsReadOnly
        : (file.UnixFileMode & (UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)) == 0;

    // /dev/stdout is a stream even where the shell has pointed it at a file.
    private static bool IsSystemStream(FileInfo file) =>
        file.Exists && file.DirectoryName is "/dev" or "/dev/fd" or "/dev/pts" or "/proc/self/fd";
}
