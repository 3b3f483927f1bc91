using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Pipm.Formats;

/// <summary>Gives a new file the owner, group and mode of the one that it is to replace, and on Linux its extended attributes.</summary>
[UnsupportedOSPlatform("windows")]
internal static class UnixRights
{
    // The kernel's limit for one attribute, and for the list of their names.
    private const int AttributeBytes = 1 << 16;

    /// <returns>False if the user may not give away a file, or set one of the attributes.</returns>
    public static bool TryCopy(FileInfo old, string draftPath, SafeFileHandle draft)
    {
        bool keepsOwner = FileStatus.Of(old.FullName) is not { } wanted || FileStatus.Of(draftPath)?.Owner == wanted.Owner
            || ChangeOwner(FileStatus.Terminated(draftPath), wanted.Owner.User, wanted.Owner.Group) == 0;
        bool keepsAttributes = !OperatingSystem.IsLinux()
            || TryCopyAttributes(FileStatus.Terminated(old.FullName), FileStatus.Terminated(draftPath));

        // Last, since a change of owner clears some of the mode's bits.
        File.SetUnixFileMode(draft, old.UnixFileMode);
        return keepsOwner && keepsAttributes;
    }

    // The access list is one of them. A file system that has none fails to list them.
    private static bool TryCopyAttributes(byte[] from, byte[] to)
    {
        byte[] names = new byte[AttributeBytes], value = new byte[AttributeBytes];
        int listed = (int)ListAttributes(from, names, names.Length);
        for (int start = 0, end; start < listed; start = end)
        {
            end = Array.IndexOf(names, (byte)0, start) + 1;
            byte[] name = names[start..end];
            nint size = GetAttribute(from, name, value, value.Length);

            // A security label is the system's to give.
            if ((size < 0 || SetAttribute(to, name, value, size, 0) != 0) && !name.AsSpan().StartsWith("security."u8))
                return false;
        }

        return true;
    }

    [DllImport("libc", EntryPoint = "chown")]
    private static extern int ChangeOwner(byte[] path, uint user, uint group);

    [DllImport("libc", EntryPoint = "listxattr")]
    private static extern nint ListAttributes(byte[] path, [Out] byte[] names, nint size);

    [DllImport("libc", EntryPoint = "getxattr")]
    private static extern nint GetAttribute(byte[] path, byte[] name, [Out] byte[] value, nint size);

    [DllImport("libc", EntryPoint = "setxattr")]
    private static extern int SetAttribute(byte[] path, byte[] name, byte[] value, nint size, int flags);
}
