using System.IO.Compression;
using System.Text;
using Pipm.Sheets;

namespace Pipm.Tests.Sheets;

/// <summary>Files for the table reader. Workbooks are made from their XML, apart from the product's writer.</summary>
internal static class TableFiles
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>Its styles are: 1 a date, 2 a date and time, 3 a time, 4 a duration, 5 the format 00000, and 6 a percentage.</summary>
    private const string Styles = $"<styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='00000'/></numFmts><cellXfs>"
        + "<xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='22'/><xf numFmtId='20'/><xf numFmtId='46'/><xf numFmtId='164'/>"
        + "<xf numFmtId='10'/></cellXfs></styleSheet>";

    /// <summary>The header and the rows, with | between cells and / between rows.</summary>
    public static string Read(byte[] content, TableReader reader)
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, content);
            return string.Join(" // ", reader.Read(path).Select(table => string.Join(" / ", table.Rows
                .Select(row => table.Columns.Select(column => SheetRow.TextOf(row[column.Position])))
                .Prepend(table.Columns.Select(column => column.Name))
                .Select(cells => string.Join('|', cells)))));
        }
        finally
        {
            File.Delete(path);
        }
    }

    /// <summary>Rows with | between cells and / between rows. A cell that opens with ~ is XML, from the middle of its first tag.</summary>
    public static string Rows(string rows) => "<sheetData>" + string.Concat(rows.Split(" / ").Select((row, r) =>
        $"<row r='{r + 1}'>{string.Concat(row.Split('|').Select((cell, c) => Cell(cell, CellBlock.CellName(r + 1, c))))}</row>"))
        + "</sheetData>";

    /// <param name="sheets">A name that ends in ! is hidden.</param>
    /// <param name="more">Further XML of the workbook.</param>
    /// <param name="table">The attributes of a named table on the first sheet.</param>
    public static byte[] Workbook((string Name, string Xml)[] sheets, string more = "", string? table = null)
    {
        static string Rels(IEnumerable<(string Type, string Target)> links) =>
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
            + string.Concat(links.Select((link, k) => $"<Relationship Id='r{k}' Type='{Links}/{link.Type}' Target='{link.Target}'/>"))
            + "</Relationships>";
        string list = string.Concat(sheets.Select((sheet, k) =>
            $"<sheet name='{sheet.Name.TrimEnd('!')}' sheetId='{k + 1}' r:id='r{k}' {(sheet.Name[^1] == '!' ? "state='hidden'" : "")}/>"));
        (string, string)[] tableParts = table is null ? [] :
            [("xl/worksheets/_rels/s0.xml.rels", Rels([("table", "../tables/t.xml")])), ("xl/tables/t.xml", $"<table {Main} {table}/>")];
        return Zip(
        [
            ("_rels/.rels", Rels([("officeDocument", "xl/workbook.xml")])),
            ("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Links}'><sheets>{list}</sheets>{more}</workbook>"),
            ("xl/_rels/workbook.xml.rels",
                Rels([.. sheets.Select((_, k) => ("worksheet", $"worksheets/s{k}.xml")), ("styles", "styles.xml")])),
            ("xl/styles.xml", Styles),
            .. sheets.Select((sheet, k) => ($"xl/worksheets/s{k}.xml", $"<worksheet {Main}>{sheet.Xml}</worksheet>")),
            .. tableParts,
        ]);
    }

    public static byte[] Zip(params (string Name, string Text)[] parts)
    {
        var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in parts)
            {
                using Stream part = archive.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return file.ToArray();
    }

    private static string Cell(string cell, string place) => cell switch
    {
        "" => "",
        ['~', .. var xml] => $"<c r='{place}' {xml}</c>",
        _ when cell.All(c => char.IsAsciiDigit(c) || c == '.') => $"<c r='{place}'><v>{cell}</v></c>",
        _ => $"<c r='{place}' t='inlineStr'><is><t>{cell}</t></is></c>",
    };
}
