using System.Text;
using System.Xml;
using ExcelDataReader;
using Pipm.Model;

namespace Pipm.Sheets.Workbooks;

/// <summary>Picks a workbook's sheet, named table or named range, and reads its cells. Hidden rows and columns are read too.</summary>
internal sealed class WorkbookReader(WorkbookPackage package, Action<string> warn, CancellationToken cancellation)
{
    /// <summary>Blank cells take room too, so a few values far to the right of many rows could fill memory.</summary>
    private const long MostCells = 100_000_000;

    private const int NamesShown = 20;

    /// <summary>The one visible sheet that holds a table. One with a single column, beside it, is taken for notes.</summary>
    public Sheet ReadSoleTable()
    {
        (SheetPart Part, SheetSurvey Survey)[] filled = [.. package.Sheets
            .Where(part => part.IsVisible)
            .Select(part => (Part: part, Survey: Survey(part)))
            .Where(sheet => sheet.Survey.Rows.Count > 0)];
        var tables = Array.FindAll(filled, sheet => sheet.Survey.WideRows > 1) is { Length: > 0 } wide ? wide : filled;
        return tables switch
        {
            [] => throw new PipmException("EmptyTable", $"{package.Source} has no visible sheet with anything in it."),
            [var only] => ReadWhole(only.Part, only.Survey),
            _ => throw new PipmException(
                "AmbiguousTable",
                $"{package.Source} has tables on the sheets {Quoted(tables.Select(sheet => sheet.Part.Name))}. Say which with -Sheet."),
        };
    }

    public Sheet Read(string name)
    {
        bool IsCalled(string other) => KeyComparer.Same(other.Trim(), name.Trim());
        if ((package.Sheets.Find(sheet => sheet.Name == name) ?? package.Sheets.Find(sheet => IsCalled(sheet.Name))) is SheetPart part)
            return ReadWhole(part, Survey(part));

        List<NamedBlock> blocks = package.NamedBlocks();
        List<NamedBlock> called = [.. blocks.Where(block => IsCalled(block.Name)).DistinctBy(block => block.Sheet)];
        if (called is [NamedBlock table])
        {
            Sheet cells = ReadBlock(table.Sheet, Survey(table.Sheet), table.Block, $"{package.Source}, table '{table.Name}'");
            return cells with { StartsWithHeader = table.StartsWithHeader };
        }

        if (called.Count > 1)
        {
            throw new PipmException(
                "AmbiguousTable",
                $"{package.Source} has a range '{name}' on each of {Quoted(called.Select(block => block.Sheet.Name))}. "
                    + "Give -Sheet one of those.");
        }

        string tables = blocks.Count > 0 ? $", and its tables {Quoted(blocks.Select(block => block.Name))}" : "";
        throw new PipmException(
            "UnknownSheet",
            $"{package.Source} has no sheet or table '{name}'. "
                + $"Its sheets are {Quoted(package.Sheets.Select(sheet => sheet.Name))}{tables}.");
    }

    private static string Quoted(IEnumerable<string> names) => Listing.Quoted([.. names], NamesShown);

    private SheetSurvey Survey(SheetPart part) => package.Guard(() =>
    {
        using XmlReader reader = package.Open(part.Part);
        return new SheetSurvey(reader, cancellation);
    });

    /// <summary>A table that fills its sheet goes on in the next, as <see cref="WorkbookWriter"/> writes it.</summary>
    private Sheet ReadWhole(SheetPart part, SheetSurvey survey)
    {
        Sheet sheet = ReadBlock(part, survey, CellBlock.WholeSheet, $"{package.Source}, sheet '{part.Name}'");

        // Rows may have been deleted since it was written, so half full is enough.
        for (int number = 2; sheet.Rows.Count >= (number - 1) * CellBlock.MostRows / 2; number++)
        {
            if (package.Sheets.Find(other => other.Name == SheetNames.Continuation(part.Name, number)) is not SheetPart next)
                break;
            sheet.Rows.AddRange(ReadBlock(next, Survey(next), CellBlock.WholeSheet, sheet.Source).Rows);
        }

        return sheet;
    }

    private Sheet ReadBlock(SheetPart part, SheetSurvey survey, CellBlock block, string source)
    {
        List<(int Number, int Width)> extents = [.. survey.Rows
            .Where(row => row.Number >= block.Top && row.Number <= block.Bottom)
            .Select(row => (row.Number, Math.Min(row.Width, block.Right + 1)))];
        if (extents.Sum(row => (long)row.Width) > MostCells)
            throw new PipmException("TooLarge", $"{source} spans more than the limit of 100 million cells.");

        const string Remedy = "Open the workbook in a spreadsheet, calculate it, and save it.";
        if (survey.FirstUncalculated is string cell)
            warn($"{source} has formulas without a stored value, the first in {cell}. {Remedy}");
        else if (survey.FormulasAreZero == true && package.AwaitsCalculation)
            warn($"{source} has formulas that seem never to have been calculated: each is stored, and read, as 0. {Remedy}");
        return new Sheet(source, package.Guard(() => ReadRows(part, extents, block.Left, survey))) { Merged = survey.Merged };
    }

    private List<SheetRow> ReadRows(SheetPart part, List<(int Number, int Width)> extents, int left, SheetSurvey survey)
    {
        // The library asks for a code page that .NET does not offer unasked.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(package.OpenFile(), new() { SinglePassMode = true });
        while (reader.Name != part.Name)
            Expect(reader.NextResult());

        List<SheetRow> rows = [];
        int reached = 0;
        foreach ((int number, int width) in extents)
        {
            for (; reached < number; reached++)
            {
                cancellation.ThrowIfCancellationRequested();
                Expect(reader.Read());
            }

            var cells = new object?[width];
            for (int column = left; column < width; column++)
                cells[column] = survey.Errors.GetValueOrDefault((number, column)) ?? CellValues.Read(reader, column);
            var row = new SheetRow(number, cells, followsGap: rows.Count > 0 && rows[^1].Number < number - 1);
            if (row.Filled > 0)
                rows.Add(row);
        }

        return rows;
    }

    private static void Expect(bool found)
    {
        if (!found)
            throw new InvalidDataException("A sheet or a row is missing.");
    }
}
