using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model;

/// <summary>
/// The free variables that stand for the sums which a rule squares, such as <c>fit_sum[3]</c>. The equation of the same name defines
/// each, so a plan need not give them.
/// </summary>
internal static class DefinedSums
{
    public const string Suffix = "_sum";

    public static bool IsDefined(LinearProgram program, int column)
    {
        ProgramData data = program.Data;
        string name = program.ColumnNames[column];
        if (data.Matrix.CountIn(column) != 1 || !double.IsNegativeInfinity(data.ColumnLower[column]))
            return false;
        int entry = data.Matrix.Start[column], row = data.Matrix.Index[entry];
        return data.Matrix.Value[entry] == -1 && data.RowLower[row] == data.RowUpper[row]
            && program.RowNames[row] == name && name.Contains(Suffix, StringComparison.Ordinal);
    }

    /// <summary>The names of them all, which their equations share.</summary>
    public static HashSet<string> NamesIn(LinearProgram program) =>
        [.. program.ColumnNames.Where((_, column) => IsDefined(program, column))];

    /// <summary>Gives each the value that the plan's other variables imply.</summary>
    public static void Complete(LinearProgram program, double[] values)
    {
        int[] defined = [.. Enumerable.Range(0, values.Length).Where(column => IsDefined(program, column))];
        if (defined.Length == 0)
            return;

        SparseMatrix matrix = program.Data.Matrix;
        foreach (int column in defined)
            values[column] = 0;
        var activities = new double[matrix.Rows];
        matrix.AddProduct(1, values, activities);
        foreach (int column in defined)
        {
            int row = matrix.Index[matrix.Start[column]];
            values[column] = activities[row] - program.Data.RowLower[row];
        }
    }
}
