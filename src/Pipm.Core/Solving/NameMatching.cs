using Pipm.Model;

namespace Pipm.Solving;

/// <summary>Lays an earlier result over a program by the names of its variables and constraints.</summary>
/// <param name="rows">Where each of the program's constraints stood before, or −1.</param>
/// <param name="columns">The same for its variables.</param>
internal sealed class NameMatching(ProgramData data, Result earlier, int[] rows, int[] columns)
{
    private readonly double _sense = data.Maximize == earlier.LinearProgram.Data.Maximize ? 1 : -1;

    /// <summary>Null when the earlier result is no optimum or shares no variable.</summary>
    public static NameMatching? Of(LinearProgram program, Result? earlier)
    {
        if (earlier is not { Outcome: Status.Optimal or Status.Feasible or Status.Inaccurate })
            return null;
        int[] rows = NameIndex.OfConstraints(earlier.LinearProgram).PositionsOf(program.RowNames);
        int[] columns = NameIndex.OfVariables(earlier.LinearProgram).PositionsOf(program.ColumnNames);
        return columns.AsSpan().ContainsAnyExcept(-1) ? new NameMatching(program.Data, earlier, rows, columns) : null;
    }

    /// <summary>The earlier vertex in the program's order; null without one.</summary>
    public Basis? MatchBasis() => earlier.Solution.Basis is { } basis
        ? new Basis(Gather(basis.Columns, columns, BasisStatus.Lower), Gather(basis.Rows, rows, BasisStatus.Basic))
        : null;

    /// <summary>The earlier answer in the program's order.</summary>
    public Solution MatchSolution()
    {
        // What is new starts idle: a variable at its bound, a constraint with no price.
        Solution start = Solution.Blank(data);
        for (int i = 0; i < rows.Length; i++)
            start.Y[i] = rows[i] < 0 ? 0 : _sense * earlier.Y[rows[i]];
        for (int j = 0; j < columns.Length; j++)
            start.X[j] = columns[j] < 0 ? start.X[j] : earlier.X[columns[j]];
        foreach (QuadraticRow row in data.QuadraticRows)
            start.Y[row.Row] = 0;
        data.Matrix.AddTransposedProduct(-1, start.Y, start.Z);
        data.Quadratic?.AddProduct(1, start.X, start.Z);
        if (data.Cones.Length > 0)
            MatchCones(start.ConeDuals);
        MatchQuadraticRows(start.ConeDuals);
        return start;
    }

    private static BasisStatus[] Gather(BasisStatus[] statuses, int[] positions, BasisStatus ofNew)
    {
        var gathered = new BasisStatus[positions.Length];
        for (int k = 0; k < positions.Length; k++)
            gathered[k] = positions[k] < 0 ? ofNew : statuses[positions[k]];
        return gathered;
    }

    private void MatchQuadraticRows(double[][] duals)
    {
        ProgramData old = earlier.LinearProgram.Data;
        Dictionary<int, double[]>? before = null;
        for (int k = 0; k < data.QuadraticRows.Length; k++)
        {
            before ??= old.QuadraticRows.Zip(earlier.ConeDuals.Skip(old.Cones.Length))
                .ToDictionary(pair => pair.First.Row, pair => pair.Second);
            int c = data.Cones.Length + k;
            if (before.TryGetValue(rows[data.QuadraticRows[k].Row], out double[]? share) && share.Length == duals[c].Length)
                duals[c] = Array.ConvertAll(share, dual => _sense * dual);
        }
    }

    /// <summary>Cones have no names, so each is known by its kind and its members.</summary>
    private void MatchCones(double[][] duals)
    {
        Cone[] before = earlier.LinearProgram.Data.Cones;
        ILookup<(bool, int), int>? byHead = null;
        for (int c = 0; c < data.Cones.Length; c++)
        {
            Cone cone = data.Cones[c];
            int match = c < before.Length && IsSame(cone, before[c]) ? c : Search(cone);
            for (int k = 0; match >= 0 && k < duals[c].Length; k++)
                duals[c][k] = _sense * earlier.ConeDuals[match][k];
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
