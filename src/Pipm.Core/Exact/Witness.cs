using Pipm.Model;

namespace Pipm.Exact;

/// <summary>
/// Finds the row or column of a tableau that a certificate or ray in doubles stands for. A row has one basic variable and a
/// column one nonbasic variable, so the largest such entry tells which it is.
/// </summary>
internal static class Witness
{
    /// <returns>The rows that it may stand for and that are certificates.</returns>
    public static IEnumerable<RationalVector> Certificates(RationalTableau tableau, Solution shown)
    {
        IntegerProgram program = tableau.Program;
        if (shown.Z.Length != program.Columns || shown.Y.Length != program.Rows)
            return [];
        double[] multipliers = [.. shown.Z, .. shown.Y];
        IEnumerable<int> basic = Enumerable.Range(0, program.Variables).Where(tableau.IsBasic);

        // An entry far below the largest may have been rounded to zero, and then any violated variable could be the one.
        IEnumerable<RationalVector> rows = basic.Any(v => Math.Abs(multipliers[v]) > 0)
            ? basic.OrderByDescending(v => Math.Abs(multipliers[v])).Take(1).Select(v => tableau.Row(v, multipliers[v] > 0 ? 1 : -1))
            : basic.Where(v => !tableau.Shortfall(v).IsZero).Select(v => tableau.Row(v, tableau.Shortfall(v).Sign));
        return rows.Where(row => Proofs.IsCertificate(program, row));
    }

    /// <returns>The improving columns that are rays, the likeliest first.</returns>
    public static IEnumerable<RationalVector> Rays(RationalTableau tableau, Solution shown)
    {
        IntegerProgram program = tableau.Program;
        if (shown.Ray.Length != program.Columns)
            return [];

        // Rows' activities come from rounded values, so they only give an order in which to try.
        double[] moves = [.. shown.Ray, .. new double[program.Rows]];
        program.Source.Matrix.AddProduct(1, shown.Ray, moves.AsSpan(program.Columns));
        RationalVector reduced = tableau.ReducedCosts(program.Cost);
        return Enumerable.Range(0, program.Variables)
            .Where(v => tableau.CanMove(v, -reduced.SignAt(v)))
            .OrderByDescending(v => Math.Abs(moves[v]))
            .Select(v => tableau.Column(v, -reduced.SignAt(v)))
            .Where(column => Proofs.IsRay(program, column));
    }
}
