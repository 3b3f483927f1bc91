using System.Globalization;
using System.Management.Automation;
using System.Text;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Hosting;
using Pipm.PowerShell.Rows;
using Pipm.Sheets;
using Pipm.Sheets.Layout;

namespace Pipm.PowerShell.Commands;

/// <summary>Reads the rows of a table from a CSV, TSV or xlsx file.</summary>
[Cmdlet(VerbsData.Import, "PipmTable", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(PSObject))]
public sealed class ImportPipmTableCommand : PipmCmdlet
{
    /// <summary>The files to read. Wildcards work.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    /// <summary>The files to read, named exactly. Takes the output of Get-ChildItem.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    /// <summary>The sheets, named tables or named ranges of a workbook to read.</summary>
    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    public string[] Sheet { get; set; } = [];

    /// <summary>Read a grid, whose headers are the values of this key.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Across { get; set; }

    /// <summary>The name of the column for a grid's cells; Value by default.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Value { get; set; } = "Value";

    /// <summary>The columns of a grid that every row repeats; by default the first.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] Keep { get; set; } = [];

    /// <summary>The value of a grid's empty cells, which otherwise give no row.</summary>
    [Parameter]
    [ValidateNotNull]
    public object? Blank { get; set; }

    /// <summary>The separator of a text file, where its content should not decide.</summary>
    [Parameter]
    public char Delimiter { get; set; }

    /// <summary>The encoding of a text file with no byte-order mark that is not UTF-8, UTF-16 or Windows-1252.</summary>
    [Parameter]
    [ToEncoding]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    [ValidateNotNull]
    public Encoding? Encoding { get; set; }

    /// <summary>The culture in which the file was saved. It settles numbers and dates that have two readings.</summary>
    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    /// <summary>The number of the header's row or line, where the content should not decide.</summary>
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int HeaderRow { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing() => Require(null, () =>
    {
        if (Across is null && Array.Find([nameof(Value), nameof(Keep), nameof(Blank)], IsGiven) is string parameter)
            throw new PipmException("ConflictingParameters", $"-{parameter} is for a grid, so it needs -Across.");
        if (IsGiven(nameof(Delimiter)) && Delimiter is '"' or '\r' or '\n')
            throw new PipmException("InvalidArgument", "-Delimiter cannot be a quote or a line end.");

        // .NET makes up a culture for any name, and that one would read 1.250 as a fraction.
        if (Culture is not null && Culture.CultureTypes.HasFlag(CultureTypes.UserCustomCulture) && Culture.ThreeLetterISOLanguageName is "")
            throw new PipmException("InvalidArgument", $"-Culture '{Culture.Name}' is not known; expected a name such as en-US or de-DE.");
    });

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        bool literal = ParameterSetName == nameof(LiteralPath);
        foreach (string file in FilesAt(literal ? LiteralPath : Path, literal))
        {
            List<SheetTable> tables = [];
            Attempt(file, () => tables = Run($"Reading {System.IO.Path.GetFileName(file)}", work => ReaderFor(work).Read(file)));
            tables.ForEach(WriteRows);
        }
    }

    private TableReader ReaderFor(Work work) => new()
    {
        Sheets = Sheet,
        Delimiter = IsGiven(nameof(Delimiter)) ? Delimiter : null,
        Encoding = Encoding,
        Culture = Culture,
        HeaderRow = IsGiven(nameof(HeaderRow)) ? HeaderRow : null,
        Grid = Across is null ? null : new Grid(Across, Value, Keep, ShellValues.Unwrap(Blank)),
        Warn = work.Warning,
        Cancellation = work.Cancellation,
    };

    private void WriteRows(SheetTable table)
    {
        WriteVerbose($"{table.Sheet.PlaceOf(table.Header)} is the header, and {table.Rows.Count} rows are read.");
        var shape = new PlainRows(table.Columns.Select(column => column.Name));
        var cells = new object?[table.Columns.Count];
        foreach (SheetRow row in table.Rows)
        {
            for (int k = 0; k < cells.Length; k++)
                cells[k] = row[table.Columns[k].Position] ?? "";
            WriteObject(shape.Make(cells));
        }
    }
}
