using System.Management.Automation;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Hosting;
using Pipm.Tables;

namespace Pipm.PowerShell.Commands;

/// <summary>Makes a copy of a program with one more constraint, or one for each row of a table.</summary>
[Cmdlet(VerbsCommon.Add, "PipmConstraint")]
[OutputType(typeof(LinearProgram))]
public sealed class AddPipmConstraintCommand : TableCmdlet
{
    /// <summary>A relation or a range, such as 'ship[Depot,*] &lt;= Capacity'.</summary>
    [Parameter(Mandatory = true, Position = 1)]
    public string Rule { get; set; } = "";

    /// <summary>A table of coefficients, or a list of such tables.</summary>
    [Parameter]
    public object? With { get; set; }

    /// <summary>Count an absent coefficient or member as 0, where it would be an error.</summary>
    [Parameter]
    public SwitchParameter MissingAsZero { get; set; }

    private protected override Func<LinearProgram, Work, LinearProgram> Prepare(Table? from)
    {
        var constraints = new ConstraintTable
        {
            Name = Name,
            Rule = Rule,
            From = from,
            Key = Key,
            With = IsGiven(nameof(With)) ? ShellTables.ReadSeveral(With, "-With", Cancellation) : [],
            MissingAsZero = MissingAsZero,
        };
        return (program, work) => constraints.AddTo(program, work.Warning, work.Cancellation);
    }
}
