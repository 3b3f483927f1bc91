using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model;

/// <summary>The edits that change which rows and columns a program has. The others keep their order.</summary>
internal static class ProgramShape
{
    private const int Removed = -1;

    public static LinearProgram Remove(LinearProgram program, IReadOnlyList<string> constraints, IReadOnlyList<string> variables)
    {
        ProgramData data = program.Data;
        int[] newRow = Renumber(program.RowNames, constraints, ofRows: true), newColumn = Renumber(program.ColumnNames, variables, ofRows: false);
        string[] rowNames = Kept(program.RowNames, newRow), columnNames = Kept(program.ColumnNames, newColumn);

        var entries = new EntryList();
        for (int j = 0; j < data.Columns; j++)
        {
            for (int p = data.Matrix.Start[j]; p < data.Matrix.Start[j + 1] && newColumn[j] != Removed; p++)
            {
                if (newRow[data.Matrix.Index[p]] != Removed)
                    entries.Add(newRow[data.Matrix.Index[p]], newColumn[j], data.Matrix.Value[p]);
            }
        }

        data = data with
        {
            Cones = Array.ConvertAll(data.Cones, cone => cone with { Members = Array.ConvertAll(cone.Members, Moved) }),
            Matrix = entries.ToMatrix(rowNames.Length, columnNames.Length),
            Cost = Kept(data.Cost, newColumn),
            ColumnLower = Kept(data.ColumnLower, newColumn),
            ColumnUpper = Kept(data.ColumnUpper, newColumn),
            RowLower = Kept(data.RowLower, newRow),
            RowUpper = Kept(data.RowUpper, newRow),
        };
        return new LinearProgram(program.Name, data, rowNames, columnNames, program.ObjectiveName);

        ConeMember Moved(ConeMember member)
        {
            int index = (member.IsRow ? newRow : newColumn)[member.Index];
            string name = (member.IsRow ? program.RowNames : program.ColumnNames)[member.Index];
            return index != Removed
                ? member with { Index = index }
                : throw new PipmException("InvalidCone", $"The {(member.IsRow ? "constraint" : "variable")} '{name}' is a member of a cone, so it cannot be removed.");
        }
    }

    /// <summary>Appends the constraints of <paramref name="additions"/>, and those of its variables that are new.</summary>
    public static LinearProgram Add(LinearProgram program, LinearProgram additions)
    {
        var rows = new NameIndex(program.RowNames, ofRows: true);
        if (Array.Find(additions.RowNames, name => rows.IndexOf(name) >= 0) is string repeated)
            throw InputChecks.Duplicate("constraint", repeated);
        string[] rowNames = [.. program.RowNames, .. additions.RowNames];
        DefaultNames.FillRows(rowNames);

        ProgramDraft draft = ProgramDraft.From(program.Data);
        draft.Cones.AddRange(program.Data.Cones);
        draft.RowLower.AddRange(additions.Data.RowLower);
        draft.RowUpper.AddRange(additions.Data.RowUpper);

        List<string> columnNames = [.. program.ColumnNames];
        var columns = new NameIndex(program.ColumnNames, ofRows: false);
        SparseMatrix added = additions.Data.Matrix;
        for (int j = 0; j < added.Columns; j++)
        {
            int column = columns.IndexOf(additions.ColumnNames[j]);
            if (column < 0)
            {
                column = draft.AddColumn();
                columnNames.Add(additions.ColumnNames[j]);
            }

            for (int p = added.Start[j]; p < added.Start[j + 1]; p++)
                draft.Entries.Add(program.Rows + added.Index[p], column, added.Value[p]);
        }

        return new LinearProgram(program.Name, draft.ToData(), rowNames, columnNames.Count == program.Columns ? program.ColumnNames : [.. columnNames], program.ObjectiveName);
    }

    private static int[] Renumber(string[] names, IReadOnlyList<string> removed, bool ofRows)
    {
        var index = new NameIndex(names, ofRows);
        var position = new int[names.Length];
        foreach (string name in removed)
            position[index.Find(name, ofRows ? "-RemoveConstraint" : "-RemoveVariable")] = Removed;
        for (int k = 0, kept = 0; k < position.Length; k++)
        {
            if (position[k] != Removed)
                position[k] = kept++;
        }

        return position;
    }

    private static T[] Kept<T>(T[] values, int[] position)
    {
        int count = position.Length - position.AsSpan().Count(Removed);
        if (count == values.Length)
            return values;
        var kept = new T[count];
        for (int k = 0; k < position.Length; k++)
        {
            if (position[k] != Removed)
                kept[position[k]] = values[k];
        }

        return kept;
    }
}
