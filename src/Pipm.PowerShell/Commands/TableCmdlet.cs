using System.Management.Automation;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Hosting;
using Pipm.PowerShell.Storage;
using Pipm.Tables;

namespace Pipm.PowerShell.Commands;

/// <summary>The parameters of the cmdlets that add a family from a table to a program.</summary>
public abstract class TableCmdlet : PipmCmdlet
{
    private Func<LinearProgram, Work, LinearProgram>? _addition;

    private protected TableCmdlet()
    {
    }

    /// <summary>The family's name, or without -From the name of the one new item.</summary>
    [Parameter(Mandatory = true, Position = 0)]
    public string Name { get; set; } = "";

    /// <summary>The table: rows as objects or dictionaries.</summary>
    [Parameter]
    public object? From { get; set; }

    /// <summary>The columns of -From that tell its rows apart.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnNames))]
    public string[] Key { get; set; } = [];

    /// <summary>The programs to add to.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [FromStoredForm(
        typeof(LinearProgram),
        AdviceForRow = "Expected a program, but got a row. Start with New-LinearProgram -Sense, and give the table to -From.")]
    public LinearProgram[] LinearProgram { get; set; } = [];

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

    /// <summary>Reads the other arguments, and returns the work that is left for each program.</summary>
    private protected abstract Func<LinearProgram, Work, LinearProgram> Prepare(Table? from);

    private LinearProgram Add(LinearProgram program)
    {
        // A file with only a header gives $null, which is an empty table and not the lack of one.
        _addition ??= Prepare(IsGiven(nameof(From)) ? ShellTables.Read(From, "-From", Cancellation) : null);
        return Run($"Adding {Name} to {program.Name}", work => _addition(program, work));
    }
}
