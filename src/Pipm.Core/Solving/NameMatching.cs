using Pipm.Model;

namespace Pipm.Solving;

/// <summary>Lays an earlier result over a program by the names of its variables and constraints.</summary>
internal static class NameMatching
{
    /// <summary>The earlier answer in the program's order; null when it is no optimum or shares no variable.</summary>
    public static Solution? StartFor(LinearProgram program, Result? earlier)
    {
        if (earlier is not { Outcome: Status.Optimal or Status.Feasible or Status.Inaccurate })
            return null;
        LinearProgram old = earlier.LinearProgram;
        int[] rows = Positions(program.RowNames, NameIndex.OfConstraints(old));
        int[] columns = Positions(program.ColumnNames, NameIndex.OfVariables(old));
        if (!columns.AsSpan().ContainsAnyExcept(-1))
            return null;

        // What is new starts idle: a variable at its bound, a constraint with no price.
        ProgramData data = program.Data;
        Solution start = Solution.Blank(data);
        double sense = data.Maximize == old.Data.Maximize ? 1 : -1;
        for (int i = 0; i < rows.Length; i++)
            start.Y[i] = rows[i] < 0 ? 0 : sense * earlier.Y[rows[i]];
        for (int j = 0; j < columns.Length; j++)
            start.X[j] = columns[j] < 0 ? start.X[j] : earlier.X[columns[j]];
        foreach (QuadraticRow row in data.QuadraticRows)
            start.Y[row.Row] = 0;
        data.Matrix.AddTransposedProduct(-1, start.Y, start.Z);
        data.Quadratic?.AddProduct(1, start.X, start.Z);
        if (data.Cones.Length > 0)
            MatchCones(data, earlier, rows, columns, sense, start.ConeDuals);
        MatchQuadraticRows(data, earlier, rows, sense, start.ConeDuals);
        if (earlier.Solution.Basis is not { } basis)
            return start;
        BasisStatus[] ofColumns = Gather(basis.Columns, columns, BasisStatus.Lower);
        return start with { Basis = new Basis(ofColumns, Gather(basis.Rows, rows, BasisStatus.Basic)) };
    }

    private static BasisStatus[] Gather(BasisStatus[] statuses, int[] positions, BasisStatus ofNew) =>
        Array.ConvertAll(positions, position => position < 0 ? ofNew : statuses[position]);

    private static void MatchQuadraticRows(ProgramData data, Result earlier, int[] rows, double sense, double[][] duals)
    {
        ProgramData old = earlier.LinearProgram.Data;
        Dictionary<int, double[]>? before = null;
        for (int k = 0; k < data.QuadraticRows.Length; k++)
        {
            before ??= old.QuadraticRows.Zip(earlier.ConeDuals.Skip(old.Cones.Length))
                .ToDictionary(pair => pair.First.Row, pair => pair.Second);
            int c = data.Cones.Length + k;
            if (before.TryGetValue(rows[data.QuadraticRows[k].Row], out double[]? share) && share.Length == duals[c].Length)
                duals[c] = Array.ConvertAll(share, dual => sense * dual);
        }
    }

    /// <summary>Where each name stood before, or −1.</summary>
    public static int[] Positions(string[] names, NameIndex before)
    {
        var positions = new int[names.Length];
        for (int k = 0; k < names.Length; k++)
            positions[k] = k < before.Count && names[k] == before[k] ? k : before.IndexOf(names[k]);
        return positions;
    }

    /// <summary>Cones have no names, so each is known by its kind and its members.</summary>
    private static void MatchCones(ProgramData data, Result earlier, int[] rows, int[] columns, double sense, double[][] duals)
    {
        Cone[] before = earlier.LinearProgram.Data.Cones;
        ILookup<(bool, int), int>? byHead = null;
        for (int c = 0; c < data.Cones.Length; c++)
        {
            Cone cone = data.Cones[c];
            int match = c < before.Length && IsSame(cone, before[c]) ? c : Search(cone);
            for (int k = 0; match >= 0 && k < duals[c].Length; k++)
                duals[c][k] = sense * earlier.ConeDuals[match][k];
        }

        int Search(Cone cone)
        {
            byHead ??= Enumerable.Range(0, before.Length).ToLookup(k => (before[k].Members[0].IsRow, before[k].Members[0].Index));
            return byHead[Before(cone.Members[0])].FirstOrDefault(k => IsSame(cone, before[k]), -1);
        }

        (bool, int) Before(ConeMember member) => (member.IsRow, (member.IsRow ? rows : columns)[member.Index]);

        bool IsSame(Cone now, Cone then)
        {
            bool same = now.Kind == then.Kind && now.Members.Length == then.Members.Length;
            for (int k = 0; same && k < now.Members.Length; k++)
                same = Before(now.Members[k]) == (then.Members[k].IsRow, then.Members[k].Index);
            return same;
        }
    }
}
