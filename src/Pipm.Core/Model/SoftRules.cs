using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model;

/// <summary>
/// The variables by which soft rules are missed. They are ordinary ones, known by their names: <c>sold_short[a]</c> belongs to the
/// constraint <c>sold[a]</c>.
/// </summary>
internal static class SoftRules
{
    public const string Short = "_short", Over = "_over";

    /// <summary>A warning about the misses that no cost, objective, bound or other constraint holds down; null if there is none.</summary>
    public static string? Warning(LinearProgram program)
    {
        List<string> free = Uncharged(program);
        return free.Count == 0
            ? null
            : $"{program.Name}: nothing charges the misses {Listing.Quoted(free)}, so their rule asks for nothing on that side. "
                + "Give Add-PipmConstraint a -Penalty, or minimise them with Add-PipmObjective.";
    }

    private static List<string> Uncharged(LinearProgram program)
    {
        ProgramData data = program.Data;
        SparseMatrix matrix = data.Matrix;
        string[] names = program.ColumnNames;
        int[] misses = [.. Enumerable.Range(0, data.Columns).Where(column => matrix.CountIn(column) == 1 && IsMiss(column))];
        if (misses.Length == 0)
            return [];

        // A column of penalties may well hold a 0, and a lone variable in an equation is its slack.
        HashSet<string> priced = [.. misses.Where(column => data.Cost[column] != 0).Select(FamilyOf)];
        HashSet<int> twoSided = [.. misses.CountBy(RowOf).Where(row => row.Value > 1).Select(row => row.Key)];
        HashSet<int> held =
        [
            .. data.Objectives.SelectMany(objective => objective.Terms, (_, term) => term.Column),
            .. data.Objectives.SelectMany(objective => objective.Products)
                .Concat(data.QuadraticRows.SelectMany(row => row.Terms))
                .Concat(QuadraticSum.TermsOf(data.Quadratic))
                .SelectMany(term => new[] { term.First, term.Second }),
            .. data.Cones.SelectMany(cone => cone.Members).Where(member => !member.IsRow).Select(member => member.Index),
        ];
        return
        [
            .. from column in misses
               let row = RowOf(column)
               where !priced.Contains(FamilyOf(column)) && !held.Contains(column)
               where double.IsPositiveInfinity(data.ColumnUpper[column])
               where double.IsFinite(matrix.Value[matrix.Start[column]] > 0 ? data.RowLower[row] : data.RowUpper[row])
               where twoSided.Contains(row) || !double.IsFinite(data.RowLower[row] - data.RowUpper[row])
               select names[column],
        ];

        int RowOf(int column) => matrix.Index[matrix.Start[column]];

        string FamilyOf(int column) => MemberName.StemOf(names[column]);

        bool IsMiss(int column)
        {
            string rule = program.RowNames[RowOf(column)], suffix = matrix.Value[matrix.Start[column]] > 0 ? Short : Over;
            return names[column].Length == rule.Length + suffix.Length
                && names[column] == rule.Insert(MemberName.StemOf(rule).Length, suffix);
        }
    }
}
