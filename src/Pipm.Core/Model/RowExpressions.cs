using System.Globalization;
using System.Text;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model;

/// <summary>The terms of a program's constraints as text, such as <c>3 x - y + 2 x*y</c>, which reads back to the same numbers.</summary>
internal sealed class RowExpressions(LinearProgram program)
{
    private readonly Lazy<SparseMatrix> _rows = new(program.Data.Matrix.Transpose);
    private readonly Dictionary<int, QuadraticTerm[]> _quadratic =
        program.Data.QuadraticRows.ToDictionary(row => row.Row, row => row.Terms);

    private readonly Dictionary<int, Indicator> _indicators = program.Data.IndicatorsByRow();

    /// <summary>Whether a plan switches the row's limits off.</summary>
    public bool IsIdle(int row, double[] plan) =>
        _indicators.TryGetValue(row, out Indicator indicator) && !double.IsNaN(plan[indicator.Column]) && !indicator.IsOn(plan);

    /// <summary>The condition of a row stands before its terms, as in the LP format: <c>open = 0 -> x + y</c>.</summary>
    public string Of(int row) => _indicators.TryGetValue(row, out Indicator indicator)
        ? $"{indicator.Describe(program.ColumnNames[indicator.Column])} -> {TermsOf(row)}"
        : TermsOf(row);

    private string TermsOf(int row)
    {
        SparseMatrix rows = _rows.Value;
        string[] names = program.ColumnNames;
        var text = new StringBuilder();
        for (int p = rows.Start[row]; p < rows.Start[row + 1]; p++)
            Append(text, rows.Value[p], names[rows.Index[p]]);
        foreach ((int first, int second, double coefficient) in _quadratic.GetValueOrDefault(row, []))
            Append(text, coefficient, first == second ? $"{names[first]}^2" : $"{names[first]}*{names[second]}");
        return text.Length > 0 ? text.ToString() : "0";
    }

    private static void Append(StringBuilder text, double coefficient, string variable)
    {
        if (text.Length > 0)
            text.Append(coefficient < 0 ? " - " : " + ");
        else if (coefficient < 0)
            text.Append('-');
        if (Math.Abs(coefficient) != 1)
            text.Append(CultureInfo.InvariantCulture, $"{Math.Abs(coefficient):R} ");
        text.Append(variable);
    }
}
