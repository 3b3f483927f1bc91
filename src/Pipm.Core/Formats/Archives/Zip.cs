using System.IO.Compression;

namespace Pipm.Formats;

/// <summary>Unpacks the one file of a zip archive, and makes the check of its sum that <see cref="ZipArchive"/> does not.</summary>
internal sealed class Zip : Unpacker
{
    // Enough to recognise the archive by.
    private const int NamesShown = 3;

    private readonly ZipArchive _archive;
    private readonly ZipArchiveEntry _entry;
    private readonly Stream _text;
    private readonly Crc32 _crc = new();

    public Zip(Stream packed)
    {
        _archive = new ZipArchive(packed, ZipArchiveMode.Read, leaveOpen: true);
        _entry = OnlyFile(_archive);
        if (_entry.IsEncrypted)
            throw Unsupported("the zip archive is encrypted; unpack it first");
        try
        {
            _text = _entry.Open();
        }
        catch (InvalidDataException)
        {
            throw Unsupported("the zip archive is damaged, or packed by another method than Deflate; unpack it first");
        }
    }

    public override int Read(Span<byte> target)
    {
        int count = _text.Read(target);
        _crc.Add(target[..count]);
        return count > 0 || _crc.Value == _entry.Crc32 ? count : throw new InvalidDataException();
    }

    public override void Dispose()
    {
        _text.Dispose();
        _archive.Dispose();
    }

    private static ZipArchiveEntry OnlyFile(ZipArchive archive)
    {
        if (archive.GetEntry("[Content_Types].xml") != null || archive.GetEntry("META-INF/manifest.xml") != null)
            throw Unsupported($"the file is an Excel workbook or another office document; {Packing.Readable}");
        ZipArchiveEntry[] files = [.. archive.Entries.Where(IsUsersFile)];
        if (files.Length == 1)
            return files[0];
        if (files.Length == 0)
            throw new UnreadableFileException("the zip archive holds no file");

        IEnumerable<string> names = files.Take(NamesShown).Select(file => $"'{Shown(file.FullName)}'");
        string list = string.Join(", ", files.Length > NamesShown ? names.Append("...") : names);
        throw Unsupported($"the zip archive holds {files.Length} files ({list}); expected one, so unpack it first");
    }

    // The Finder adds entries of its own.
    private static bool IsUsersFile(ZipArchiveEntry entry) =>
        entry.FullName is not [.., '/' or '\\']
            && !entry.FullName.StartsWith("__MACOSX/", StringComparison.Ordinal) && entry.Name != ".DS_Store";

    private static string Shown(string name) =>
        TextSource.Excerpt(System.Text.Encoding.UTF8.GetBytes([.. name.Where(c => !char.IsControl(c))]));

    private static UnreadableFileException Unsupported(string cause) => new(cause, ModelFormatException.Unsupported);
}
