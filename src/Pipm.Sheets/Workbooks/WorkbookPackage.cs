using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Pipm.Formats;

namespace Pipm.Sheets.Workbooks;

/// <param name="Part">Its path in the package.</param>
internal sealed record SheetPart(string Name, string Part, bool IsVisible);

/// <summary>A named table or range. A table's block opens with its header, and leaves out its row of totals.</summary>
internal sealed record NamedBlock(string Name, SheetPart Sheet, CellBlock Block, bool StartsWithHeader);

/// <summary>
/// The zip archive of a workbook. It is checked for damage and excess before any cell is read, and gives the names that the
/// library for the cells does not.
/// </summary>
internal sealed class WorkbookPackage : IDisposable
{
    private const string MainPart = "xl/workbook.xml";

    private readonly ArraySegment<byte> _content;
    private readonly ZipArchive _archive;
    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);
    private readonly XElement _workbook;

    public WorkbookPackage(ArraySegment<byte> content, string source, CancellationToken cancellation)
    {
        _content = content;
        Source = source;
        _archive = Guard(() => new ZipArchive(OpenFile()));
        _workbook = Guard(() =>
        {
            foreach (ZipArchiveEntry entry in _archive.Entries)
                _parts.Add(entry.FullName.Replace('\\', '/'), entry);
            CheckKind();
            CheckParts(cancellation);
            return Load(MainPart);
        });
        Sheets = Guard(ListSheets);
    }

    public string Source { get; }

    /// <summary>The worksheets, without those that are only a chart.</summary>
    public List<SheetPart> Sheets { get; }

    /// <summary>Whether the program that wrote the workbook left its formulas to be calculated on opening.</summary>
    public bool AwaitsCalculation => Named(_workbook, "calcPr").Any(element => element.Attribute("fullCalcOnLoad")?.Value is "1" or "true");

    public Stream OpenFile() => new MemoryStream(_content.Array!, _content.Offset, _content.Count, writable: false);

    public XmlReader Open(string part) => XmlReader.Create(_parts[part].Open(), new XmlReaderSettings { CloseInput = true });

    public List<NamedBlock> NamedBlocks() => Guard(() => Sheets.SelectMany(TablesOf).Concat(Ranges()).ToList());

    /// <summary>The libraries answer damaged data with exceptions of many types.</summary>
    public T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception damage) when (damage is not (PipmException or OperationCanceledException or OutOfMemoryException))
        {
            throw new PipmException(
                "InvalidTable", $"{Source} is damaged or cut short. Copy it again, or open it in a spreadsheet and save it anew.", damage);
        }
    }

    public void Dispose() => _archive.Dispose();

    private static IEnumerable<XElement> Named(XElement root, string name) => root.Descendants().Where(part => part.Name.LocalName == name);

    private void CheckKind()
    {
        if (_archive.Entries.Any(entry => entry.IsEncrypted))
            throw FileKind.Unsupported(Source, "encrypted", "Save a copy without a password");
        if (_parts.ContainsKey(MainPart))
            return;
        throw _parts.ContainsKey("xl/workbook.bin") ? FileKind.Unsupported(Source, "a binary workbook (xlsb)")
            : _parts.ContainsKey("content.xml") ? FileKind.Unsupported(Source, "an OpenDocument file")
            : FileKind.Unsupported(Source, "a zip archive without a workbook", "Unpack it first");
    }

    /// <summary>An entry gives no more than the length that it declares, so a false length shows as a wrong sum.</summary>
    private void CheckParts(CancellationToken cancellation)
    {
        double unpacked = _archive.Entries.Sum(entry => (double)entry.Length);
        if (unpacked > Math.Clamp(ReadLimits.UnpackRatio * (double)_content.Count, ReadLimits.UnpackRatioFromBytes, ReadLimits.TextBytes))
        {
            throw new PipmException(
                "TooLarge", $"{Source} unpacks to over 2 GB, or to over 64 MiB and 200 times its size, which is the limit for a workbook.");
        }

        var buffer = new byte[ushort.MaxValue];
        foreach (ZipArchiveEntry entry in _archive.Entries)
        {
            var sum = new Crc32();
            using Stream part = entry.Open();
            while (part.Read(buffer) is > 0 and int count)
            {
                cancellation.ThrowIfCancellationRequested();
                sum.Add(buffer.AsSpan(0, count));
            }

            if (sum.Value != entry.Crc32)
                throw new InvalidDataException($"The checksum of {entry.FullName} is wrong.");
        }
    }

    private List<SheetPart> ListSheets()
    {
        Dictionary<string, string> worksheets = LinksOf(MainPart, "/worksheet");
        return
        [
            .. from sheet in Named(_workbook, "sheet")
               let link = sheet.Attributes().First(attribute => attribute.Name.LocalName == "id").Value
               where worksheets.ContainsKey(link)
               select new SheetPart(sheet.Attribute("name")!.Value, worksheets[link], sheet.Attribute("state")?.Value is null or "visible"),
        ];
    }

    private IEnumerable<NamedBlock> TablesOf(SheetPart sheet) =>
        from table in LinksOf(sheet.Part, "/table").Values.Select(Load)
        let block = CellBlock.Parse(table.Attribute("ref")?.Value)!.Value
        select new NamedBlock(
            (table.Attribute("displayName") ?? table.Attribute("name"))!.Value,
            sheet,
            block with { Bottom = block.Bottom - ((int?)table.Attribute("totalsRowCount") ?? 0) },
            StartsWithHeader: (int?)table.Attribute("headerRowCount") != 0);

    /// <summary>The names that stand for one block, such as 'My sheet'!$A$1:$C$9. Those in _xlnm are print areas and filters.</summary>
    private IEnumerable<NamedBlock> Ranges() =>
        from range in Named(_workbook, "definedName")
        let name = range.Attribute("name")!.Value
        let cut = range.Value.LastIndexOf('!')
        where cut > 0 && !name.StartsWith("_xlnm.", StringComparison.Ordinal)
        let sheet = Sheets.Find(sheet => range.Value[..cut] == sheet.Name || range.Value[..cut] == $"'{sheet.Name.Replace("'", "''")}'")
        let block = CellBlock.Parse(range.Value[(cut + 1)..])
        where sheet is not null && block is not null
        select new NamedBlock(name, sheet, block.Value, StartsWithHeader: false);

    /// <summary>The parts of one type that a part links to, by the id of the link.</summary>
    private Dictionary<string, string> LinksOf(string part, string type)
    {
        int name = part.LastIndexOf('/') + 1;
        string links = $"{part[..name]}_rels/{part[name..]}.rels";
        string Resolve(string target) => Uri.UnescapeDataString(new Uri(new Uri("package://root/" + part), target).AbsolutePath[1..]);
        return !_parts.ContainsKey(links) ? [] : Named(Load(links), "Relationship")
            .Where(link => link.Attribute("Type")!.Value.EndsWith(type, StringComparison.Ordinal))
            .ToDictionary(link => link.Attribute("Id")!.Value, link => Resolve(link.Attribute("Target")!.Value));
    }

    private XElement Load(string part)
    {
        using XmlReader reader = Open(part);
        return XElement.Load(reader);
    }
}
