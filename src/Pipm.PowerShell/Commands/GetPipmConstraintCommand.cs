using System.Management.Automation;
using Pipm.Model;
using Pipm.PowerShell.Rows;

namespace Pipm.PowerShell.Commands;

/// <summary>Lists the constraints of results, or those that prove infeasibility.</summary>
[Cmdlet(VerbsCommon.Get, "PipmConstraint")]
[OutputType(typeof(ConstraintRow))]
public sealed class GetPipmConstraintCommand : ResultRowCmdlet
{
    /// <summary>List only what proves infeasibility, heaviest first.</summary>
    [Parameter]
    public SwitchParameter Conflict { get; set; }

    private protected override void WriteRows(Result result)
    {
        LinearProgram program = result.LinearProgram;
        var activity = new double[program.Rows];
        program.Data.Matrix.AddProduct(1, result.X, activity);

        if (Conflict)
        {
            WriteConflict(result, activity);
            return;
        }

        foreach (int row in Pick(program.RowNames, "Constraint", program.Name))
            WriteObject(RowOf(result, row, activity));
    }

    private void WriteConflict(Result result, double[] activity)
    {
        LinearProgram program = result.LinearProgram;
        if (result.Outcome != Status.Infeasible)
        {
            WriteWarning($"{program.Name} is {result.Status}, not Infeasible, so it has no conflict to show.");
            return;
        }

        ConeMember[] conflict = Verification.Conflict.Find(program.Data, result.Solution);
        if (conflict.Length == 0)
            WriteWarning($"No constraint of {program.Name} is to blame: its variables' bounds clash with its cones. Get-PipmVariable shows their weights as ReducedCost.");

        // A variable with crossed bounds is listed, and so can be asked for, as if it were a constraint.
        string[] names = [.. program.RowNames, .. conflict.Where(member => !member.IsRow).Select(program.NameOf)];
        HashSet<string> picked = [.. Pick(names, "Constraint", program.Name).Select(position => names[position])];
        foreach (ConeMember member in conflict.Where(member => picked.Contains(program.NameOf(member))))
            WriteObject(member.IsRow ? RowOf(result, member.Index, activity) : BoundsOf(result, member.Index));
    }

    private static ConstraintRow RowOf(Result result, int row, double[] activity)
    {
        LinearProgram program = result.LinearProgram;
        return new(program.Name, program.RowNames[row], activity[row], result.Y[row], program.Data.RowLower[row], program.Data.RowUpper[row]);
    }

    private static ConstraintRow BoundsOf(Result result, int column)
    {
        LinearProgram program = result.LinearProgram;
        return new(program.Name, program.ColumnNames[column], result.X[column], result.Z[column], program.Data.ColumnLower[column], program.Data.ColumnUpper[column]);
    }
}
