using System.Management.Automation;

namespace Pipm.PowerShell.Hosting;

/// <summary>Turns PowerShell paths (relative to <c>$PWD</c>, with <c>~</c> and drives) into file system paths.</summary>
internal static class ShellPaths
{
    /// <summary>The file that a path without wildcards names. It need not exist, but it is not a folder.</summary>
    public static string ResolveFile(this PSCmdlet cmdlet, string path)
    {
        string resolved = Literal(cmdlet, path);
        return Directory.Exists(resolved) ? throw new PipmException("NotAFile", $"'{resolved}' is a folder, not a file.") : resolved;
    }

    /// <summary>As <see cref="ResolveFile"/>, without the backticks that tab completion puts before brackets and other wildcards.</summary>
    public static string ResolveTarget(this PSCmdlet cmdlet, string path)
    {
        string exact = cmdlet.ResolveFile(path);
        return File.Exists(exact) ? exact : cmdlet.ResolveFile(WildcardPattern.Unescape(path));
    }

    /// <summary>The files that a path with wildcards matches: at least one. A file of exactly that name comes first.</summary>
    public static List<string> ResolveFiles(this PSCmdlet cmdlet, string pattern)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(pattern) || File.Exists(Literal(cmdlet, pattern)))
            return [cmdlet.ResolveTarget(pattern)];

        var files = new List<string>();
        try
        {
            files.AddRange(cmdlet.GetResolvedProviderPathFromPSPath(pattern, out _));
        }
        catch (Exception exception) when (exception is ItemNotFoundException or WildcardPatternException)
        {
            // A missing folder or an unclosed bracket matches nothing.
        }

        files.RemoveAll(Directory.Exists);
        return files.Count > 0 ? files : throw new PipmException("FileNotFound", $"No file matches '{pattern}'.");
    }

    private static string Literal(PSCmdlet cmdlet, string path)
    {
        if (path.Contains('\0'))
            throw new PipmException("InvalidPath", "A path cannot hold a null character.");

        string resolved = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
        return provider.Name == "FileSystem" ? resolved : throw new PipmException("NotAFile", $"'{path}' is not in the file system.");
    }
}
