using System.ComponentModel;
using System.Text;

namespace Pipm.PowerShell.Hosting;

/// <summary>For the table views. It is public only because they are scripts.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class NumberCell
{
    private const string Infinity = "∞";

    /// <summary>The value itself, or <c>Inf</c> where the output's code page lacks ∞. Code pages 850 and 1252 print it as 8.</summary>
    public static object? Of(object? value) =>
        value is double number && double.IsInfinity(number) && !PrintsInfinity() ? (number > 0 ? "Inf" : "-Inf") : value;

    // A console window on Windows takes Unicode, whatever its code page.
    private static bool PrintsInfinity()
    {
        Encoding encoding = Console.OutputEncoding;
        return (OperatingSystem.IsWindows() && !Console.IsOutputRedirected) || encoding.GetString(encoding.GetBytes(Infinity)) == Infinity;
    }
}
