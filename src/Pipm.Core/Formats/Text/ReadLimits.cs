namespace Pipm.Formats;

/// <summary>What a file may ask of the machine. docs/users/formats.md states each figure.</summary>
internal static class ReadLimits
{
    /// <summary>Some writers put a whole objective on one line; this holds about a million terms.</summary>
    public const int LineBytes = 32 << 20;

    /// <summary>Far above the 255 characters that other readers take.</summary>
    public const int NameBytes = 4096;

    /// <summary>About fifty million coefficients of MPS. Below 2³¹, so no count of lines, names or entries overflows.</summary>
    public const long TextBytes = 2_000_000_000;

    /// <summary>Models shrink by a factor of 5 to 40; only padding or one repeated line shrinks by this much.</summary>
    public const int UnpackRatio = 200;

    /// <summary>Text this small is cheap to read, however well it was packed.</summary>
    public const int UnpackRatioFromBytes = 64 << 20;

    /// <summary>Each stream of bzip2 costs megabytes to set up, so a file may have this many, and more only as its text grows.</summary>
    public const int UnbackedStreams = 100;

    /// <summary>Below the 100 kB that parallel packers put in a stream at the least.</summary>
    public const int BytesForAStream = 64 << 10;

    /// <summary>More than fits in <see cref="TextBytes"/> at six bytes an entry.</summary>
    public const int DeclaredCount = 400_000_000;

    /// <summary>A header may declare this many rows and columns, and one more for each byte of the file.</summary>
    public const int UnbackedCount = 1_000_000;
}
