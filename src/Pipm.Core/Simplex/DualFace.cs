using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Simplex;

/// <summary>
/// The duals that are complementary to a tableau's point, as a program of their own: a variable for each row that has a price, and
/// a row (Aᵀ y)ⱼ = cⱼ − zⱼ for each column. Its bases are the complements of the tableau's, and far smaller where rows outnumber columns.
/// </summary>
internal sealed class DualFace
{
    private readonly int[] _pricedRows;
    private readonly int _columns, _variables;

    /// <param name="tableau">Its statuses say where the point lies, and none is basic.</param>
    public DualFace(Tableau tableau)
    {
        (BasisStatus[] status, double[] reduced) = (tableau.Status, tableau.Reduced);
        int n = _columns = tableau.Program.Columns;
        _variables = status.Length;
        _pricedRows = [.. Enumerable.Range(0, tableau.Basic.Length).Where(i => reduced[n + i] != 0 || status[n + i] == BasisStatus.Fixed)];
        double[] cost = tableau.Data.Cost;
        int[] columns = [.. Enumerable.Range(0, n)];
        Program = new ProgramData
        {
            Matrix = TransposeOf(tableau.Program.Matrix.ByRow),
            Cost = new double[_pricedRows.Length],
            RowLower = Array.ConvertAll(columns, j => cost[j] - MostPrice(status[j])),
            RowUpper = Array.ConvertAll(columns, j => cost[j] - LeastPrice(status[j])),
            ColumnLower = Array.ConvertAll(_pricedRows, i => LeastPrice(status[n + i])),
            ColumnUpper = Array.ConvertAll(_pricedRows, i => MostPrice(status[n + i])),
            Quadratic = null,
            QuadraticRows = [],
            Discrete = null,
        };
        Point = new Solution(Array.ConvertAll(_pricedRows, i => reduced[n + i]), new double[n], Program.Cost, []);
    }

    public ProgramData Program { get; }

    /// <summary>The tableau's duals.</summary>
    public Solution Point { get; }

    /// <summary>The tableau's variables whose prices are not in a basis of this program. They are a basis too.</summary>
    public int[] Complement(int[] basic)
    {
        var isPriced = new bool[_variables];
        foreach (int k in basic)
            isPriced[k < _pricedRows.Length ? _columns + _pricedRows[k] : k - _pricedRows.Length] = true;
        return [.. Enumerable.Range(0, _variables).Where(j => !isPriced[j])];
    }

    private static double LeastPrice(BasisStatus status) => status is BasisStatus.Upper or BasisStatus.Fixed ? double.NegativeInfinity : 0;

    private static double MostPrice(BasisStatus status) => status is BasisStatus.Lower or BasisStatus.Fixed ? double.PositiveInfinity : 0;

    /// <summary>The priced rows as columns, each without its last entry, which is its activity's.</summary>
    private SparseMatrix TransposeOf(SparseMatrix byRow)
    {
        var start = new int[_pricedRows.Length + 1];
        for (int k = 0; k < _pricedRows.Length; k++)
            start[k + 1] = start[k] + byRow.CountIn(_pricedRows[k]) - 1;
        (int[] index, double[] value) = (new int[start[^1]], new double[start[^1]]);
        for (int k = 0; k < _pricedRows.Length; k++)
        {
            Array.Copy(byRow.Index, byRow.Start[_pricedRows[k]], index, start[k], start[k + 1] - start[k]);
            Array.Copy(byRow.Value, byRow.Start[_pricedRows[k]], value, start[k], start[k + 1] - start[k]);
        }

        return new SparseMatrix(_columns, _pricedRows.Length, start, index, value);
    }
}
