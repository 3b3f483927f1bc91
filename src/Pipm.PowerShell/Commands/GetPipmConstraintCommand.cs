using System.Management.Automation;
using Pipm.Conflicts;
using Pipm.Model;
using Pipm.Model.Quadratics;
using Pipm.PowerShell.Arguments;

namespace Pipm.PowerShell.Commands;

/// <summary>Lists the constraints of results or programs, or those that prove infeasibility.</summary>
[Cmdlet(VerbsCommon.Get, "PipmConstraint")]
[OutputType(typeof(ConstraintRow))]
public sealed class GetPipmConstraintCommand : ResultRowCmdlet
{
    /// <inheritdoc/>
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ConstraintNames))]
    public override object[]? Name { get; set; }

    /// <summary>List only what proves infeasibility, heaviest first.</summary>
    [Parameter]
    public SwitchParameter Conflict { get; set; }

    private protected override void WriteRows(LinearProgram program, Result? result)
    {
        if (Conflict && Range)
            throw new PipmException("ConflictingParameters", "-Conflict is for an infeasible result, and -Range for an optimal one.");

        double[]? activity = result is null ? null : QuadraticActivity.OfRows(program.Data, result.X);
        var expressions = new RowExpressions(program);
        if (Conflict)
        {
            WriteConflict(Solved(program, result, "-Conflict"), expressions);
            return;
        }

        NameIndex names = NameIndex.OfConstraints(program);
        int[] rows = Pick(names, program.Name);
        WriteAll(rows, names, RowOf, result is not null, "Rhs", RangesOf(program, result, rows, (vertex, row) => vertex.RhsRange(row)));

        ConstraintRow RowOf(int row) => new(program, result, row, activity?[row] ?? double.NaN, expressions);
    }

    private void WriteConflict(Result result, RowExpressions expressions)
    {
        LinearProgram program = result.LinearProgram;
        if (result.Outcome != Status.Infeasible)
        {
            WriteWarning($"{program.Name} is {result.Status}, not Infeasible, so it has no conflict to show.");
            return;
        }

        Multiplier[] weights =
            Run($"Finding a conflict in {program.Name}", work => Pipm.Conflict.FindQuickly(result, work.Cancellation)).Members;
        RowOrColumn[] conflict = [.. weights.Select(weight => weight.Member)];
        Dictionary<RowOrColumn, double> weightOf = weights.ToDictionary(weight => weight.Member, weight => weight.Value);
        if (conflict.Length == 0)
        {
            WriteWarning($"No constraint of {program.Name} is to blame: its variables' bounds clash with its cones. "
                + "Get-PipmVariable shows their weights as ReducedCost.");
        }

        // A variable with crossed bounds is listed, and so can be asked for, as if it were a constraint.
        int[] variables = [.. conflict.Where(member => !member.IsRow).Select(member => member.Index)];
        string[] listed = [.. program.RowNames, .. variables.Select(program.VariableName)];
        var names = new NameIndex(listed, ofRows: true, program.Families.Select(family => family with { OfRows = true }));
        HashSet<int> picked = [.. Pick(names, program.Name)];
        int nextVariable = program.Rows;
        int[] positions = [.. conflict.Select(member => member.IsRow ? member.Index : nextVariable++).Where(picked.Contains)];
        WriteAll(positions, names, RowOrBounds, isSolved: true, "Rhs", ranges: null);

        ConstraintRow RowOrBounds(int position) => position < program.Rows
            ? new(program, result, position, double.NaN, expressions) { Dual = weightOf[new RowOrColumn(true, position)] }
            : new(new VariableRow(program, result, variables[position - program.Rows]));
    }
}
