using Pipm.Model;
using Pipm.Stages;

namespace Pipm.Planning;

/// <summary>One limit that may move outward, by the value of a variable of the elastic program.</summary>
/// <param name="Sign">+1 for an upper limit, −1 for a lower one.</param>
internal readonly record struct Elastic(bool IsRow, int Index, int Sign, int Column);

/// <summary>The program in which limits give way at a price, and that seeks the least total price.</summary>
internal sealed class ElasticProgram
{
    private static readonly Family Move = new("elastic_move", OfRows: false, ["Number"]);
    private static readonly Family LimitRow = new("elastic_limit", OfRows: true, ["Number"]);

    private readonly ProgramExtension _elastic;
    private readonly HashSet<int> _switches;

    /// <param name="rowWeights">The price of moving each row's limits by one unit; infinite where they may not move.</param>
    /// <param name="columnWeights">The same for bounds.</param>
    public ElasticProgram(LinearProgram program, double[] rowWeights, double[] columnWeights)
    {
        _elastic = new ProgramExtension(program.WithData(program.Data.WithoutObjective()));
        _switches = [.. program.Data.Discrete?.Indicators.Select(indicator => indicator.Column) ?? []];
        HashSet<int> cones = [.. program.Data.QuadraticRows.Where(row => !CanBeConvex(row)).Select(row => row.Row)];
        for (int i = 0; i < program.Rows; i++)
        {
            if (double.IsFinite(rowWeights[i]) && !cones.Contains(i))
                Loosen(isRow: true, i, rowWeights[i]);
        }

        for (int j = 0; j < program.Columns; j++)
        {
            if (double.IsFinite(columnWeights[j]))
                Loosen(isRow: false, j, columnWeights[j]);
        }

        Program = _elastic.ToProgram();
    }

    public LinearProgram Program { get; }

    public List<Elastic> Elastics { get; } = [];

    /// <summary>
    /// False for a cone written as a row, such as x² + y² ≤ t² or x² ≤ u v, which is convex only as long as its limit stays.
    /// </summary>
    private static bool CanBeConvex(QuadraticRow row)
    {
        QuadraticTerm[] squares = Array.FindAll(row.Terms, term => term.First == term.Second);
        HashSet<int> squared = [.. squares.Select(term => term.First)];
        return squares.DistinctBy(term => Math.Sign(term.Coefficient)).Count() == 1
            && Array.TrueForAll(row.Terms, term => squared.Contains(term.First) && squared.Contains(term.Second));
    }

    private void Loosen(bool isRow, int index, double weight)
    {
        ProgramDraft draft = _elastic.Draft;
        List<double> lower = isRow ? draft.RowLower : draft.ColumnLower, upper = isRow ? draft.RowUpper : draft.ColumnUpper;
        bool inPlace = isRow && lower[index] <= upper[index] && !_elastic.IsInCone(index);
        foreach (int sign in (int[])[-1, +1])
        {
            List<double> limits = sign < 0 ? lower : upper;

            // The variable of an indicator stays binary.
            double widest = !isRow && _switches.Contains(index) ? Math.Max(sign, 0) : sign * double.PositiveInfinity;
            if (sign * limits[index] >= sign * widest)
                continue;
            string[] keys = [$"{Elastics.Count}"];
            int move = _elastic.AddColumn(Move, keys, weight);
            Elastics.Add(new Elastic(isRow, index, sign, move));
            if (inPlace)
            {
                _elastic.AddTerm(index, move, -sign);
                continue;
            }

            // A bound, one of two crossed limits, or the limit of a cone's member becomes a row of its own.
            int row = _elastic.AddRow(LimitRow, keys);
            (sign < 0 ? draft.RowLower : draft.RowUpper)[row] = limits[index];
            limits[index] = widest;
            _elastic.AddTerm(row, move, -sign);
            if (isRow)
                _elastic.CopyTerms(index, row);
            else
                _elastic.AddTerm(row, index, 1);
        }
    }
}
