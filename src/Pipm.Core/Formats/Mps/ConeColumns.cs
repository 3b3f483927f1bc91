using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>CSECTION names columns only, so each row in a cone gets a new column s with the equation a·x − s = −offset.</summary>
internal static class ConeColumns
{
    public static LinearProgram Introduce(LinearProgram program, TextSink sink)
    {
        ProgramData data = program.Data;
        if (!Array.Exists(data.Cones, cone => Array.Exists(cone.Members, NeedsColumn)))
            return program;

        ProgramDraft draft = ProgramDraft.From(data);
        SparseMatrix byRow = data.Matrix.Transpose();
        List<string> rowNames = [.. program.RowNames], columnNames = [.. program.ColumnNames];
        HashSet<string> takenRows = [.. rowNames], takenColumns = [.. columnNames];
        foreach (Cone cone in data.Cones)
            draft.Cones.Add(cone with { Members = Array.ConvertAll(cone.Members, member => NeedsColumn(member) ? AddColumn(member) : member) });

        sink.Warnings.Add($"MPS has cones over variables only, so {draft.Cost.Count - data.Columns} variables were added for the rows in cones. "
            + "The optimum is the same. CBF needs no such change.");
        return new LinearProgram(program.Name, draft.ToData(), [.. rowNames], [.. columnNames], program.ObjectiveName);

        ConeMember AddColumn(ConeMember member)
        {
            if (Math.Abs(member.Offset) >= ProgramData.InfiniteLimit)
                throw TextSink.CannotHold(program, "MPS takes the constant of a cone's member for infinite; write it as CBF");
            string name = "s" + (member.IsRow ? program.RowNames : program.ColumnNames)[member.Index];
            int column = draft.AddColumn(0, double.NegativeInfinity, double.PositiveInfinity);
            columnNames.Add(DefaultNames.Claim(name, takenColumns));

            // A row with no limits can be the equation itself.
            int row = member.Index;
            if (!member.IsRow || double.IsFinite(draft.RowLower[row]) || double.IsFinite(draft.RowUpper[row]))
            {
                row = draft.AddRow(0, 0);
                rowNames.Add(DefaultNames.Claim(name, takenRows));
                CopyTerms(member, row);
            }

            draft.RowLower[row] = draft.RowUpper[row] = -member.Offset;
            draft.Entries.Add(row, column, -1);
            return new ConeMember(IsRow: false, column);
        }

        void CopyTerms(ConeMember member, int row)
        {
            if (!member.IsRow)
            {
                draft.Entries.Add(row, member.Index, 1);
                return;
            }

            for (int p = byRow.Start[member.Index]; p < byRow.Start[member.Index + 1]; p++)
                draft.Entries.Add(row, byRow.Index[p], byRow.Value[p]);
        }
    }

    private static bool NeedsColumn(ConeMember member) => member.IsRow || member.Offset != 0;
}
