using Pipm.Form;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Conflicts;

/// <summary>Some rows of a linear program, with the variables that they hold and no objective.</summary>
internal sealed class Subprogram
{
    private readonly ProgramData _whole;
    private readonly int[] _rows, _columns;

    public Subprogram(ProgramData whole, IEnumerable<int> rows)
    {
        _whole = whole;
        _rows = [.. rows.Order()];
        int[] place = [.. Enumerable.Repeat(-1, whole.Rows)];
        for (int k = 0; k < _rows.Length; k++)
            place[_rows[k]] = k;

        SparseMatrix matrix = whole.Matrix;
        IEnumerable<int> EntriesOf(int column) =>
            Enumerable.Range(matrix.Start[column], matrix.CountIn(column)).Where(p => place[matrix.Index[p]] >= 0);
        _columns = [.. Enumerable.Range(0, whole.Columns).Where(j => EntriesOf(j).Any())];
        var kept = new ColumnAccumulator(_rows.Length, _columns.Length);
        foreach (int j in _columns)
        {
            foreach (int p in EntriesOf(j))
                kept.Add(place[matrix.Index[p]], matrix.Value[p]);
            kept.EndColumn();
        }

        Program = new ProgramData
        {
            Matrix = kept.ToMatrix(),
            Cost = new double[_columns.Length],
            RowLower = Pick(whole.RowLower, _rows),
            RowUpper = Pick(whole.RowUpper, _rows),
            ColumnLower = Pick(whole.ColumnLower, _columns),
            ColumnUpper = Pick(whole.ColumnUpper, _columns),
            Quadratic = null,
            QuadraticRows = [],
            Discrete = null,
        };
    }

    public ProgramData Program { get; }

    /// <summary>The rows that have weight in a certificate.</summary>
    public static Subprogram Of(ProgramData whole, Solution certificate) =>
        new(whole, Enumerable.Range(0, whole.Rows).Where(i => certificate.Y[i] != 0));

    /// <summary>Some of this part's own rows.</summary>
    public Subprogram Narrowed(IEnumerable<int> rows) => new(_whole, rows.Select(row => _rows[row]));

    public Solution Extend(Solution certificate) =>
        new([], Spread(certificate.Y, _rows, _whole.Rows), Spread(certificate.Z, _columns, _whole.Columns), []);

    private static double[] Pick(double[] values, int[] places) => Array.ConvertAll(places, place => values[place]);

    private static double[] Spread(double[] values, int[] places, int length)
    {
        var spread = new double[length];
        for (int k = 0; k < places.Length; k++)
            spread[places[k]] = values[k];
        return spread;
    }
}
