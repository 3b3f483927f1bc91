using System.Globalization;
using System.Text;
using Pipm.Formats;
using Pipm.Sheets.Layout;
using Pipm.Sheets.Text;
using Pipm.Sheets.Workbooks;

namespace Pipm.Sheets;

/// <summary>Reads the tables of CSV, TSV and xlsx files as people save them. What is not given is found from the content.</summary>
internal sealed class TableReader
{
    /// <summary>A text file is held as one string, and this keeps well within the longest.</summary>
    private const int MostBytes = 500_000_000;

    /// <summary>Sheets, named tables or named ranges.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    public char? Delimiter { get; init; }

    public Encoding? Encoding { get; init; }

    /// <summary>Settles numbers and dates that have two readings.</summary>
    public CultureInfo? Culture { get; init; }

    public int? HeaderRow { get; init; }

    /// <summary>How to turn a grid into rows; null for a plain table.</summary>
    public Grid? Grid { get; init; }

    public Action<string> Warn { get; init; } = _ => { };

    public CancellationToken Cancellation { get; init; }

    public List<SheetTable> Read(string path)
    {
        ArraySegment<byte> content = Load(path);
        string source = $"'{path}'";
        if (FileKind.IsWorkbook(content, source))
        {
            using var package = new WorkbookPackage(content, source, Cancellation);
            var workbook = new WorkbookReader(package, Warn, Cancellation);
            return Sheets.Count == 0 ? [TableOf(workbook.ReadSoleTable())] : [.. Sheets.Select(workbook.Read).Select(TableOf)];
        }

        if (Sheets.Count > 0)
            throw new PipmException("UnknownSheet", $"{source} is a text file, so it has no sheet '{Sheets[0]}'. Leave out -Sheet.");
        string text = TextDecoding.Decode(content, Encoding, source, Warn);
        char separator = Delimiter ?? Separators.Find(text, source);
        return [TableOf(new Sheet(source, new CsvParser(text, separator).ReadAll(source, Cancellation)) { Separator = separator })];
    }

    private SheetTable TableOf(Sheet sheet)
    {
        SheetTable table = TableLayout.Find(sheet, HeaderRow, Grid is not null, Warn, Cancellation);
        if (Culture is null)
            NumberCells.WarnOfPoints(table, Warn);
        else
            NumberCells.Settle(table, Culture);
        Totals.RemoveRows(table, Warn);
        Cancellation.ThrowIfCancellationRequested();
        DateCells.Rewrite(table, withHeader: Grid is not null, Culture, Warn);
        return Grid?.ToRows(table, Warn, Cancellation) ?? table;
    }

    /// <summary>A spreadsheet program keeps its file open, and may save it at any time, so it is read at once and shared.</summary>
    private ArraySegment<byte> Load(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            long length = file.CanSeek ? file.Length : 0;
            var content = new MemoryStream(length <= MostBytes ? (int)length : 0);
            var buffer = new byte[ushort.MaxValue];
            for (int count; (count = file.Read(buffer)) > 0; content.Write(buffer, 0, count))
            {
                Cancellation.ThrowIfCancellationRequested();
                if (Math.Max(length, content.Length) > MostBytes)
                    throw new PipmException("TooLarge", $"'{path}' is larger than the limit of 500 MB for a table.");
            }

            return new ArraySegment<byte>(content.GetBuffer(), 0, (int)content.Length);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw FileErrors.Reading(path, failure);
        }
    }
}
