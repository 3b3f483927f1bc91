using System.Collections;
using System.Management.Automation;
using Pipm.Formats;
using Pipm.Model;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Storage;

namespace Pipm.PowerShell.Commands;

/// <summary>Makes an edited copy of a program. Removals apply first, then additions, then integrality, then values.</summary>
[Cmdlet(VerbsData.Edit, "LinearProgram")]
[OutputType(typeof(LinearProgram))]
public sealed class EditLinearProgramCommand : PipmCmdlet
{
    /// <summary>The programs to copy.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [FromStoredForm(typeof(LinearProgram))]
    public LinearProgram[] LinearProgram { get; set; } = [];

    /// <summary>
    /// Constraint → its one finite limit, or both of an equation. A pair lo, hi sets both limits of any constraint; a range needs
    /// one.
    /// </summary>
    [Parameter]
    [ValidateNotNull]
    public IDictionary? Rhs { get; set; }

    /// <summary>Variable → cost.</summary>
    [Parameter]
    [ValidateNotNull]
    public IDictionary? Cost { get; set; }

    /// <summary>Variable → lower bound. '-inf' is no bound.</summary>
    [Parameter]
    [ValidateNotNull]
    public IDictionary? LowerBound { get; set; }

    /// <summary>Variable → upper bound. 'inf' is no bound.</summary>
    [Parameter]
    [ValidateNotNull]
    public IDictionary? UpperBound { get; set; }

    /// <summary>Constraint → variable → coefficient. 0 removes the entry.</summary>
    [Parameter]
    [ValidateNotNull]
    public IDictionary? Coefficient { get; set; }

    /// <summary>New constraints in the LP format. A new variable in them has cost 0 and lies between 0 and infinity.</summary>
    [Parameter]
    public string?[]? AddConstraint { get; set; }

    /// <summary>The names of new variables, with cost 0 and bounds from 0 to infinity unless the maps say otherwise.</summary>
    [Parameter]
    [NotAMap("Give the names here, and their values in -Cost, -LowerBound, -UpperBound and -Coefficient.")]
    public string?[]? AddVariable { get; set; }

    /// <summary>An objective to minimise, in place of the program's.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Minimize { get; set; }

    /// <summary>An objective to maximise, in place of the program's.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Maximize { get; set; }

    /// <summary>New cones, given as for New-LinearProgram.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(VariableNames))]
    public object[]? Cone { get; set; }

    /// <summary>New rotated cones.</summary>
    [Parameter]
    [ArgumentCompleter(typeof(VariableNames))]
    public object[]? RotatedCone { get; set; }

    /// <summary>The constraints to remove.</summary>
    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(ConstraintNames))]
    public string?[]? RemoveConstraint { get; set; }

    /// <summary>The variables to remove, with their coefficients.</summary>
    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(VariableNames))]
    public string?[]? RemoveVariable { get; set; }

    /// <inheritdoc cref="ProgramEdit.IntegerVariables"/>
    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(VariableNames))]
    public string?[]? Integer { get; set; }

    /// <inheritdoc cref="ProgramEdit.BinaryVariables"/>
    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(VariableNames))]
    public string?[]? Binary { get; set; }

    /// <inheritdoc cref="ProgramEdit.ContinuousVariables"/>
    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(VariableNames))]
    public string?[]? Continuous { get; set; }

    /// <inheritdoc cref="ProgramEdit.Convexify"/>
    [Parameter]
    public SwitchParameter Convexify { get; set; }

    /// <summary>The copy's name; by default the original's.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing() => Require(null, () =>
    {
        if (Minimize is not null && Maximize is not null)
            throw new PipmException("ConflictingParameters", "Give -Minimize or -Maximize, not both. Add-PipmObjective ranks several.");
    });

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (LinearProgram program in LinearProgram)
        {
            LinearProgram? copy = null;
            if (Attempt(program, () => copy = Edit(program)))
                WriteObject(copy);
        }
    }

    /// <summary>The program with the variables of -AddVariable, so that text does not take them for slips.</summary>
    private LinearProgram Declared(LinearProgram program)
    {
        NameIndex known = NameIndex.OfVariables(program);
        string[] added = Array.FindAll(ShellValues.Texts(AddVariable), name => known.IndexOf(name) < 0);
        return added.Length == 0 ? program : new ProgramEdit { AddVariables = added }.Apply(program);
    }

    private LinearProgram Edit(LinearProgram program)
    {
        LinearProgram reshaped = Reshape(Cost is { Count: > 0 } ? program.Ordinary : program);
        var values = new EditValues(reshaped, Cancellation);
        var edit = new ProgramEdit
        {
            Name = Name,
            Convexify = Convexify,
            Rhs = values.OfLimits(Rhs),
            Cost = values.OfVariables(Cost, "-Cost", reshaped.Data.Cost),
            LowerBound = values.OfVariables(LowerBound, "-LowerBound", reshaped.Data.ColumnLower),
            UpperBound = values.OfVariables(UpperBound, "-UpperBound", reshaped.Data.ColumnUpper),
            Coefficients = values.OfCoefficients(Coefficient),
        };
        return Run($"Editing {program.Name}", work => edit.SetValues(reshaped, program.Data, work.Warning, work.Cancellation));
    }

    private LinearProgram Reshape(LinearProgram program)
    {
        string? objective = (Minimize ?? Maximize) is string typed ? ObjectivePatterns.Mask(typed) : null;
        string[] constraints = ShellValues.Texts(AddConstraint);
        var text = new LpText(Cancellation);
        LinearProgram? additions = AddConstraint is null && objective is null ? null : Run(
            $"Editing {program.Name}",
            work => text.ReadAdditions(constraints, Declared(program), objective, Maximize is not null, work.Warning));
        var edit = new ProgramEdit
        {
            RemoveConstraints = ShellValues.Texts(RemoveConstraint),
            RemoveVariables = ShellValues.Texts(RemoveVariable),
            AddVariables = ShellValues.Texts(AddVariable),
            Additions = additions,
            ReplaceObjective = objective is not null,
            AddedRowConstants = text.RowConstants,
            AddCones = ShellValues.Cones(Cone),
            AddRotatedCones = ShellValues.Cones(RotatedCone),
            IntegerVariables = ShellValues.Texts(Integer),
            BinaryVariables = ShellValues.Texts(Binary),
            ContinuousVariables = ShellValues.Texts(Continuous),
        };
        return Run($"Editing {program.Name}", work => edit.Reshape(program, work.Warning, work.Cancellation));
    }
}
