using System.Collections;
using System.Management.Automation;
using Pipm.Formats;
using Pipm.Model;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Storage;

namespace Pipm.PowerShell.Commands;

/// <summary>Makes an edited copy of a program. Removals apply first, then additions, then values. Names are case-sensitive.</summary>
[Cmdlet(VerbsData.Edit, "LinearProgram")]
[OutputType(typeof(LinearProgram))]
public sealed class EditLinearProgramCommand : PipmCmdlet
{
    /// <summary>The programs to copy.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [FromStoredForm(typeof(LinearProgram))]
    public LinearProgram[] LinearProgram { get; set; } = [];

    /// <summary>Constraint → its one finite limit, or both of an equation. A pair lo, hi sets both limits of any constraint; a range needs one.</summary>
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

    /// <summary>The constraints to remove.</summary>
    [Parameter]
    public string?[]? RemoveConstraint { get; set; }

    /// <summary>The variables to remove, with their coefficients.</summary>
    [Parameter]
    public string?[]? RemoveVariable { get; set; }

    /// <summary>The copy's name; by default the original's.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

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

    private LinearProgram Edit(LinearProgram program)
    {
        var edit = new ProgramEdit
        {
            Name = Name,
            RemoveConstraints = ShellValues.Texts(RemoveConstraint),
            RemoveVariables = ShellValues.Texts(RemoveVariable),
            Additions = AddConstraint == null ? null : new LpText(Cancellation).ReadAdditions(ShellValues.Texts(AddConstraint), program),
            Rhs = ShellValues.Map(Rhs, "-Rhs", ShellValues.Numbers),
            Cost = ShellValues.Map(Cost, "-Cost", ShellValues.Number),
            LowerBound = ShellValues.Map(LowerBound, "-LowerBound", ShellValues.Number),
            UpperBound = ShellValues.Map(UpperBound, "-UpperBound", ShellValues.Number),
            Coefficients = ShellValues.Map(Coefficient, "-Coefficient", ShellValues.NumberMap),
        };
        return Run($"Editing {program.Name}", _ => edit.Apply(program));
    }
}
