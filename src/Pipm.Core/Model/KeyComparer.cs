using System.Text;

namespace Pipm.Model;

/// <summary>
/// Compares keys and column names as a reader of a table would: whatever their letter case, the kind of their spaces, or the
/// way in which their accents are encoded.
/// </summary>
internal sealed class KeyComparer : IEqualityComparer<string>
{
    public static KeyComparer Instance { get; } = new();

    public static bool Same(string? first, string? second) => Instance.Equals(first, second);

    /// <summary>The text without the differences that do not show.</summary>
    public static string Plain(string text)
    {
        if (Ascii.IsValid(text))
            return text;
        string spaced = text.Replace('\u00A0', ' ').Replace('\u202F', ' ');
        try
        {
            return spaced.Normalize();
        }
        catch (ArgumentException)
        {
            // Text that is not valid Unicode has no normal form, and is a key all the same.
            return spaced;
        }
    }

    public bool Equals(string? x, string? y) =>
        x is null || y is null ? x == y : string.Equals(Plain(x), Plain(y), StringComparison.OrdinalIgnoreCase);

    public int GetHashCode(string obj) => Plain(obj).GetHashCode(StringComparison.OrdinalIgnoreCase);
}
