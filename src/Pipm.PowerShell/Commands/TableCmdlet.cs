using System.Management.Automation;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Storage;
using Pipm.Tables;
using Pipm.Tables.Slips;

namespace Pipm.PowerShell.Commands;

/// <summary>The parameters of the cmdlets that add to a program from a table.</summary>
public abstract class TableCmdlet : PipmCmdlet
{
    private TableAddition? _addition;

    private protected TableCmdlet()
    {
    }

    /// <summary>The family's name, or without -From the name of the one new item.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    public string Name { get; set; } = "";

    /// <summary>The table: rows as objects or dictionaries. A list of tables is joined.</summary>
    [Parameter]
    public object? From { get; set; }

    /// <summary>The columns of -From that tell its rows apart.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnNames))]
    public string[] Key { get; set; } = [];

    /// <summary>A condition that keeps some rows of -From, such as 'From &lt;&gt; To'.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Where { get; set; }

    /// <summary>The kinds of slip that are meant, by the ids that their warnings give.</summary>
    [Parameter]
    [ValidateSet(
        nameof(Slip.CrossedBounds), nameof(Slip.EmptySum), nameof(Slip.EmptyTable), nameof(Slip.HiddenColumn), nameof(Slip.KeyOrder),
        nameof(Slip.KeySpelling), nameof(Slip.LeftOut), nameof(Slip.LongStep), nameof(Slip.LostLetter), nameof(Slip.NoPartner),
        nameof(Slip.NumberFormat), nameof(Slip.NumberJoin), nameof(Slip.SharedColumn), nameof(Slip.TotalRow), nameof(Slip.UnmatchedKey),
        nameof(Slip.UnusedTable))]
    public string[] Expect { get; set; } = [];

    /// <summary>The programs to add to.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [FromStoredForm(
        typeof(LinearProgram),
        AdviceForRow = "Expected a program, but got a row. Start with New-LinearProgram -Sense, and give the table to -From.")]
    public LinearProgram[] LinearProgram { get; set; } = [];

    private protected TableLists Tables => new(mayBeEmpty: Expected.Contains(Slip.EmptyTable), Cancellation);

    private Slip[] Expected => Array.ConvertAll(Expect, id => Enum.Parse<Slip>(id, ignoreCase: true));

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (LinearProgram program in LinearProgram)
        {
            LinearProgram? grown = null;
            if (Attempt(program, () => grown = Add(program)))
                WriteObject(grown);
        }
    }

    /// <summary>What to add, by the cmdlet's own parameters.</summary>
    private protected abstract TableAddition Prepare();

    /// <summary>A column's name, a number or an expression of cells, as text; null unless it is given.</summary>
    private protected string? ReadNumbers(object? value, string parameter) =>
        IsGiven(parameter) ? ShellValues.ColumnOrNumber(value, "-" + parameter) : null;

    private LinearProgram Add(LinearProgram program)
    {
        TableAddition addition = _addition ??= Read();
        return Run($"Adding {Name} to {program.Name}", work => addition.AddTo(program, work.Warning, work.Cancellation));
    }

    private TableAddition Read()
    {
        // A file with only a header gives $null, which is an empty table and not the lack of one.
        Table[] from = IsGiven(nameof(From)) ? Tables.ReadRows(From, Key) : [];
        return Prepare() with { From = from.FirstOrDefault(), Joined = [.. from.Skip(1)], Key = Key, Where = Where, Expect = Expected };
    }
}
