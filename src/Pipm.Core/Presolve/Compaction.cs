using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>Renumbers what is left of a mutable program.</summary>
internal static class Compaction
{
    /// <summary>The original numbers of the lines that stay.</summary>
    public static int[] Survivors(bool[] removed)
    {
        int count = 0;
        foreach (bool gone in removed)
            count += gone ? 0 : 1;
        var survivors = new int[count];
        for (int line = 0, next = 0; next < count; line++)
        {
            survivors[next] = line;
            next += removed[line] ? 0 : 1;
        }

        return survivors;
    }

    public static double[] Gather(double[] values, int[] lines)
    {
        double[] gathered = GC.AllocateUninitializedArray<double>(lines.Length);
        for (int k = 0; k < lines.Length; k++)
            gathered[k] = values[lines[k]];
        return gathered;
    }

    public static ProgramData Build(MutableProgram program, Cone[] cones, int[] rows, int[] columns) => new()
    {
        Matrix = BuildMatrix(program, rows, columns),
        Cost = Gather(program.Cost, columns),
        RowLower = Gather(program.RowLower, rows),
        RowUpper = Gather(program.RowUpper, rows),
        ColumnLower = Gather(program.Lower, columns),
        ColumnUpper = Gather(program.Upper, columns),
        Quadratic = program.Quadratic is { } q && columns.Length < q.Columns ? BuildQuadratic(q, columns) : program.Quadratic,
        QuadraticRows = [],
        Discrete = null,
        Offset = program.Offset,
        Cones = cones.Length == 0 ? cones : BuildCones(program, cones, columns),
    };

    /// <summary>The given rows, whose entries all lie in the given columns.</summary>
    private static SparseMatrix BuildMatrix(MutableProgram program, int[] rows, int[] columns)
    {
        int[] start = new int[columns.Length + 1], next = new int[program.ColumnCount];
        for (int j = 0; j < columns.Length; j++)
        {
            next[columns[j]] = start[j];
            start[j + 1] = start[j] + program.Columns.Length[columns[j]];
        }

        int[] index = GC.AllocateUninitializedArray<int>(start[columns.Length]);
        double[] value = GC.AllocateUninitializedArray<double>(index.Length);
        for (int i = 0; i < rows.Length; i++)
        {
            foreach (ref readonly Entry entry in program.Rows[rows[i]])
            {
                int position = next[entry.Index]++;
                index[position] = i;
                value[position] = entry.Value;
            }
        }

        return new SparseMatrix(rows.Length, columns.Length, start, index, value);
    }

    /// <summary>Null when no entry is left.</summary>
    private static SparseMatrix? BuildQuadratic(SparseMatrix q, int[] columns)
    {
        int[] position = new int[q.Columns], start = new int[columns.Length + 1], index = new int[q.Nonzeros];
        var value = new double[q.Nonzeros];
        Array.Fill(position, -1);
        for (int j = 0; j < columns.Length; j++)
            position[columns[j]] = j;
        int count = 0;
        for (int j = 0; j < columns.Length; j++)
        {
            for (int p = q.Start[columns[j]]; p < q.Start[columns[j] + 1]; p++)
            {
                if (position[q.Index[p]] < 0)
                    continue;
                index[count] = position[q.Index[p]];
                value[count++] = q.Value[p];
            }

            start[j + 1] = count;
        }

        return count == 0 ? null : new SparseMatrix(columns.Length, columns.Length, start, index[..count], value[..count]);
    }

    private static Cone[] BuildCones(MutableProgram program, Cone[] cones, int[] columns)
    {
        var position = new int[program.ColumnCount];
        for (int j = 0; j < columns.Length; j++)
            position[columns[j]] = j;
        var renumbered = new Cone[cones.Length];
        for (int c = 0; c < cones.Length; c++)
        {
            var members = new ConeMember[cones[c].Members.Length];
            for (int k = 0; k < members.Length; k++)
                members[k] = cones[c].Members[k] with { Index = position[cones[c].Members[k].Index] };
            renumbered[c] = new Cone(cones[c].Kind, members);
        }

        return renumbered;
    }
}
