using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Pipm.Formats;

/// <summary>What the operating system knows of a file and .NET does not tell. Symbolic links are followed.</summary>
/// <param name="IsRegular">False for a pipe or a device.</param>
/// <param name="Links">How many names the file has.</param>
/// <param name="Device">The volume that holds it.</param>
/// <param name="Number">Unique on that volume; 0 where the file system has none to give.</param>
/// <param name="Owner">Zeros on Windows.</param>
internal sealed record FileStatus(bool IsRegular, long Links, ulong Device, ulong Number, (uint User, uint Group) Owner = default)
{
    // Room for the record of any of the three systems, whose fields are read at their documented offsets.
    private const int RecordBytes = 256;

    private const int TypeBits = 0xF000, RegularType = 0x8000;

    /// <summary>Null if there is no such file, or the system does not say.</summary>
    public static FileStatus? Of(string fullPath)
    {
        try
        {
            return OperatingSystem.IsWindows() ? OnWindows(fullPath)
                : OperatingSystem.IsMacOS() ? OnMacOS(fullPath)
                : OperatingSystem.IsLinux() ? OnLinux(fullPath)
                : null;
        }
        catch (Exception failure) when (failure is TypeLoadException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Equal for two paths of one file, whether they differ by a link or by a case that the file system ignores.</summary>
    public static string IdentityOf(string fullPath) =>
        Of(fullPath) is { Number: not 0 } status ? $"{status.Device}:{status.Number}"
        : OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() ? fullPath.ToUpperInvariant()
        : fullPath;

    /// <summary>A path as the C library takes it.</summary>
    public static byte[] Terminated(string path) => Encoding.UTF8.GetBytes(path + "\0");

    // Unlike that of stat, the record of statx is the same on every processor.
    private static FileStatus? OnLinux(string path)
    {
        const int CurrentFolder = -100, BasicFields = 0x7FF;
        var record = new byte[RecordBytes];
        if (Statx(CurrentFolder, Terminated(path), 0, BasicFields, record) != 0)
            return null;
        return new FileStatus(
            IsRegular: (BitConverter.ToUInt16(record, 28) & TypeBits) == RegularType,
            Links: BitConverter.ToUInt32(record, 16),
            Device: BitConverter.ToUInt64(record, 136),
            Number: BitConverter.ToUInt64(record, 32),
            Owner: (BitConverter.ToUInt32(record, 20), BitConverter.ToUInt32(record, 24)));
    }

    private static FileStatus? OnMacOS(string path)
    {
        var record = new byte[RecordBytes];
        bool isIntel = RuntimeInformation.ProcessArchitecture == Architecture.X64;
        if ((isIntel ? StatOnIntel(Terminated(path), record) : Stat(Terminated(path), record)) != 0)
            return null;
        return new FileStatus(
            IsRegular: (BitConverter.ToUInt16(record, 4) & TypeBits) == RegularType,
            Links: BitConverter.ToUInt16(record, 6),
            Device: BitConverter.ToUInt32(record, 0),
            Number: BitConverter.ToUInt64(record, 8),
            Owner: (BitConverter.ToUInt32(record, 16), BitConverter.ToUInt32(record, 20)));
    }

    // Opening a pipe to ask about it would use up its connection, so its name must tell.
    private static FileStatus? OnWindows(string path)
    {
        if (path.StartsWith(@"\\.\", StringComparison.Ordinal) && !path.Contains(@":\", StringComparison.Ordinal))
            return new FileStatus(IsRegular: false, Links: 1, Device: 0, Number: 0);

        var record = new byte[RecordBytes];
        using SafeFileHandle file = File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        if (GetFileInformationByHandle(file, record) == 0)
            return null;
        return new FileStatus(
            IsRegular: true,
            Links: BitConverter.ToUInt32(record, 40),
            Device: BitConverter.ToUInt32(record, 28),
            Number: BitConverter.ToUInt64(record, 44));
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte[] path, int flags, uint fields, [Out] byte[] record);

    [DllImport("libc", EntryPoint = "stat")]
    private static extern int Stat(byte[] path, [Out] byte[] record);

    [DllImport("libc", EntryPoint = "stat$INODE64")]
    private static extern int StatOnIntel(byte[] path, [Out] byte[] record);

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int GetFileInformationByHandle(SafeFileHandle file, [Out] byte[] record);
}
