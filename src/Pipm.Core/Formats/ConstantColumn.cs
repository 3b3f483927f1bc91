using Pipm.Model;

namespace Pipm.Formats;

/// <summary>
/// The objective's constant as a last variable that is fixed at 1, under a note by which Pipm puts it back. GLPK refuses a
/// constant in LP and gives it the other sign in MPS, and Clp misreads it in LP.
/// </summary>
internal static class ConstantColumn
{
    public const string Name = "constant";
    public const string Note = "the next variable is fixed at 1, and carries the objective's constant";

    /// <param name="noted">The column that the note stood before, or −1. An edit of the file may have given it another part.</param>
    public static LinearProgram Restore(LinearProgram program, int noted)
    {
        ProgramData data = program.Data;
        if (noted < 0 || noted != data.Columns - 1 || !CarriesOnlyTheConstant(data, noted))
            return program;
        var restored = new ProgramData
        {
            Matrix = new(data.Rows, noted, data.Matrix.Start[..^1], data.Matrix.Index, data.Matrix.Value),
            Quadratic = data.Quadratic is { } q ? new(noted, noted, q.Start[..^1], q.Index, q.Value) : null,
            QuadraticRows = data.QuadraticRows,
            Cones = data.Cones,
            Discrete = data.Discrete is { } rules ? rules with { IsInteger = rules.IsInteger[..^1] } : null,
            Cost = data.Cost[..^1],
            Offset = data.Cost[^1],
            Maximize = data.Maximize,
            RowLower = data.RowLower,
            RowUpper = data.RowUpper,
            ColumnLower = data.ColumnLower[..^1],
            ColumnUpper = data.ColumnUpper[..^1],
        };
        return new LinearProgram(program.Name, restored, program.RowNames, program.ColumnNames[..^1], program.ObjectiveName);
    }

    private static bool CarriesOnlyTheConstant(ProgramData data, int column) =>
        data.ColumnLower[column] == 1 && data.ColumnUpper[column] == 1 && data.Offset == 0 && data.Objectives.Length == 0
        && data.Matrix.CountIn(column) == 0 && (data.Quadratic?.CountIn(column) ?? 0) == 0
        && !data.QuadraticRows.Any(row => row.Terms.Any(term => term.Second == column))
        && !data.Cones.Any(cone => cone.Members.Any(member => !member.IsRow && member.Index == column))
        && !data.IsInteger(column) && !(data.Discrete?.Sets ?? []).Any(set => set.Columns.Contains(column));
}
