using System.Management.Automation;
using Pipm.PowerShell.Arguments;
using Pipm.Tables;

namespace Pipm.PowerShell.Commands;

/// <summary>Makes a copy of a program with one more constraint, or one for each row of a table.</summary>
[Cmdlet(VerbsCommon.Add, "PipmConstraint")]
[OutputType(typeof(LinearProgram))]
public sealed class AddPipmConstraintCommand : RuleCmdlet
{
    /// <summary>A relation or a range, such as 'ship[Depot,*] &lt;= Capacity'.</summary>
    [Parameter(Mandatory = true, Position = 1)]
    public string Rule { get; set; } = "";

    /// <summary>A binary variable and the value under which the rule holds, such as 'open[Depot] = 0'.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? If { get; set; }

    /// <summary>Let the rule be missed, by the variables name_short and name_over.</summary>
    [Parameter]
    public SwitchParameter Soft { get; set; }

    /// <summary>Let the rule be missed at this cost for each unit: a column's name, a number or an expression of cells.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(ColumnNames))]
    public object? Penalty { get; set; }

    private protected override TableAddition PrepareRule() =>
        new ConstraintTable { Name = Name, Rule = Rule, If = If, IsSoft = Soft, Penalty = ReadNumbers(Penalty, nameof(Penalty)) };
}
