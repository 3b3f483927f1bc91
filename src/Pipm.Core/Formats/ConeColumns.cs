using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>
/// MPS and LP have cones over variables only, so each row in a cone gets a new column s with the equation a·x − s = −offset.
/// In LP so does a variable that a cone names again, because its squares would merge.
/// </summary>
internal static class ConeColumns
{
    public static LinearProgram Introduce(LinearProgram program, TextSink sink, ModelFormat format)
    {
        ProgramData data = program.Data;
        string formatName = format == ModelFormat.Lp ? "LP" : "MPS";
        bool[][] needsColumn = Array.ConvertAll(data.Cones, cone => NeedColumns(cone, format));
        if (!Array.Exists(needsColumn, needs => needs.Contains(true)))
            return program;

        ProgramDraft draft = ProgramDraft.WithoutCones(data);
        SparseMatrix byRow = data.Matrix.Transpose();
        List<string> rowNames = [.. program.RowNames], columnNames = [.. program.ColumnNames];
        HashSet<string> takenRows = [.. rowNames], takenColumns = [.. columnNames];
        HashSet<int> quadraticRows = [.. data.QuadraticRows.Select(row => row.Row)];
        foreach ((Cone cone, bool[] needs) in data.Cones.Zip(needsColumn))
            draft.Cones.Add(new Cone(cone.Kind, [.. cone.Members.Select((member, k) => needs[k] ? AddColumn(member) : member)]));

        sink.Warnings.Add($"{formatName} has cones over variables only, so {draft.Cost.Count - data.Columns} variables were added "
            + "for the rows in cones. The optimum is the same. CBF needs no such change.");
        return new LinearProgram(program.Name, draft.ToData(), [.. rowNames], [.. columnNames], program.ObjectiveName);

        ConeMember AddColumn(ConeMember member)
        {
            if (Math.Abs(member.Offset) >= ProgramData.InfiniteLimit)
                throw TextSink.CannotHold(program, $"{formatName} takes the constant of a cone's member for infinite; write it as CBF");
            if (member.IsRow && quadraticRows.Contains(member.Index))
                throw TextSink.CannotHold(program, $"the cone's member '{program.RowNames[member.Index]}' has quadratic terms");
            string name = "s" + program.NameOf(member.Place);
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

    private static bool[] NeedColumns(Cone cone, ModelFormat format)
    {
        HashSet<int> named = [];
        return Array.ConvertAll(cone.Members, member =>
            member.IsRow || member.Offset != 0 || (format == ModelFormat.Lp && !named.Add(member.Index)));
    }
}
