using System.Management.Automation;
using Pipm.PowerShell.Arguments;
using Pipm.Tables;

namespace Pipm.PowerShell.Commands;

/// <summary>Makes a copy of a program with one more variable, or one for each row of a table.</summary>
[Cmdlet(VerbsCommon.Add, "PipmVariable")]
[OutputType(typeof(LinearProgram))]
public sealed class AddPipmVariableCommand : TableCmdlet
{
    /// <summary>The cost: a column's name, a number or an expression of cells.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(ColumnNames))]
    public object? Cost { get; set; }

    /// <summary>The factor of the variable's square in the objective, given as -Cost is.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(ColumnNames))]
    public object? SquareCost { get; set; }

    /// <summary>The lower bound, given as -Cost is; 0 by default and for a blank cell.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(ColumnNames))]
    public object? LowerBound { get; set; }

    /// <summary>The upper bound, given as -Cost is; none by default and for a blank cell.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(ColumnNames))]
    public object? UpperBound { get; set; }

    /// <summary>The variable must be a whole number.</summary>
    [Parameter]
    public SwitchParameter Integer { get; set; }

    /// <summary>The variable must be 0 or 1.</summary>
    [Parameter]
    public SwitchParameter Binary { get; set; }

    /// <summary>The variable is 0, or at least this; given as a bound is.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(ColumnNames))]
    public object? MinimumLot { get; set; }

    /// <summary>The value of the one step before the first, such as the opening stock; given as a bound is.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(ColumnNames))]
    public object? Initial { get; set; }

    private protected override TableAddition Prepare() => new VariableTable
    {
        Name = Name,
        Cost = ReadNumbers(Cost, nameof(Cost)),
        SquareCost = ReadNumbers(SquareCost, nameof(SquareCost)),
        LowerBound = ReadNumbers(LowerBound, nameof(LowerBound)),
        UpperBound = ReadNumbers(UpperBound, nameof(UpperBound)),
        MinimumLot = ReadNumbers(MinimumLot, nameof(MinimumLot)),
        Initial = ReadNumbers(Initial, nameof(Initial)),
        IsInteger = Integer,
        IsBinary = Binary,
    };
}
