using Pipm.LinearAlgebra.Sparse;
using Pipm.Search.Propagation;

namespace Pipm.Search.Cuts;

/// <summary>The statement that a literal is at least Constant + Slope · x[Binary], or at least Constant where Binary is −1.</summary>
/// <param name="Distance">By how much the point exceeds it.</param>
internal readonly record struct VariableBound(int Binary, double Slope, double Constant, double Distance);

/// <summary>
/// The point that one round of cuts is to remove, and the cuts found so far. A variable is a column, or after the columns the
/// activity of a row of the relaxation.
/// </summary>
internal sealed class CutRound
{
    /// <summary>A variable bound with a steeper slope is a big M, whose rounding would drown the rest of a cut.</summary>
    private const double SteepestSlope = 1e7;

    /// <summary>Distances that differ by less are a tie.</summary>
    public const double Tie = 1e-7;

    public readonly double[] Value, Least;
    public readonly bool[] IsInteger;

    /// <summary>For each literal of a column, the bound that the point is nearest to.</summary>
    public readonly VariableBound[] NearestBound;

    /// <param name="isWholeRow">For each of the model's rows, whether its activity and its limits are whole.</param>
    public CutRound(Relaxation relaxation, Domain domain, bool[] isWholeRow)
    {
        (Relaxation, Domain, Model) = (relaxation, domain, domain.Model);
        (Columns, Rows) = (Model.Columns, Model.Rows + relaxation.Cuts.Length);
        Value = [.. relaxation.X, .. new double[Rows]];
        Least = [.. domain.RootLeast, .. new double[2 * Rows]];
        IsInteger = [.. Model.IsInteger, .. isWholeRow, .. relaxation.Cuts.Select(cut => cut.IsWhole)];
        for (int i = 0, j = Columns; i < Rows; i++, j++)
        {
            Value[j] = relaxation.Simplex.Value(j);
            Least[Literals.Plus(j)] = i < Model.Rows ? Model.Linear.RowLower[i] : double.NegativeInfinity;
            Least[Literals.Minus(j)] = i < Model.Rows ? -Model.Linear.RowUpper[i] : -relaxation.Cuts[i - Model.Rows].Upper;
        }

        NearestBound = new VariableBound[2 * Columns];
        for (int literal = 0; literal < NearestBound.Length; literal++)
            NearestBound[literal] = new VariableBound(-1, 0, Least[literal], Distance(literal));
        foreach (Implication implication in Model.Implications)
            Consider(implication);
        Work = (8 * Value.Length) + (4 * Model.Implications.Length);
    }

    public Relaxation Relaxation { get; }

    public Domain Domain { get; }

    public SearchModel Model { get; }

    public int Columns { get; }

    public int Rows { get; }

    public List<Cut> Found { get; } = [];

    /// <summary>Entries visited so far.</summary>
    public long Work { get; set; }

    public ReadOnlySpan<int> IndicesOf(int row) =>
        row < Model.Rows
            ? Model.ByRow.Index.AsSpan(Model.ByRow.Start[row], Model.ByRow.CountIn(row))
            : Relaxation.Cuts[row - Model.Rows].Index;

    public ReadOnlySpan<double> ValuesOf(int row) =>
        row < Model.Rows
            ? Model.ByRow.Value.AsSpan(Model.ByRow.Start[row], Model.ByRow.CountIn(row))
            : Relaxation.Cuts[row - Model.Rows].Value;

    public bool IsFixed(int variable) => Least[Literals.Plus(variable)] == -Least[Literals.Minus(variable)];

    /// <summary>How far the point is above a literal's least value.</summary>
    public double Distance(int literal) => (Literals.Sign(literal) * Value[Literals.Column(literal)]) - Least[literal];

    /// <summary>The literal of a variable that is nearer to its least value.</summary>
    public int NearerLiteral(int variable) =>
        Distance(Literals.Plus(variable)) <= Distance(Literals.Minus(variable)) ? Literals.Plus(variable) : Literals.Minus(variable);

    /// <summary>Whether it is a column that the user left continuous, whole by implication or not.</summary>
    public bool IsContinuous(int variable) => variable < Columns && (!IsInteger[variable] || Model.IsImplied[variable]);

    /// <summary>A column that is whole only by implication is rounded like a continuous one where it has a variable bound.</summary>
    public bool IsRounded(int variable) => IsInteger[variable]
        && (variable >= Columns || !Model.IsImplied[variable]
            || (NearestBound[Literals.Plus(variable)].Binary < 0 && NearestBound[Literals.Minus(variable)].Binary < 0));

    public static bool[] FindWholeRows(SearchModel model)
    {
        static bool IsWhole(double value) => value == Math.Floor(value);
        SparseMatrix rows = model.ByRow;
        var isWhole = new bool[model.Rows];
        for (int i = 0; i < model.Rows; i++)
        {
            isWhole[i] = IsWhole(model.Linear.RowLower[i]) && IsWhole(model.Linear.RowUpper[i]);
            for (int p = rows.Start[i]; isWhole[i] && p < rows.Start[i + 1]; p++)
                isWhole[i] = model.IsInteger[rows.Index[p]] && IsWhole(rows.Value[p]);
        }

        return isWhole;
    }

    /// <summary>A literal that is at least L, and at least L′ when a binary is true, is at least L + (L′ − L) · truth.</summary>
    private void Consider(Implication implication)
    {
        (int literal, double least) = implication.Then;
        int binary = Literals.Column(implication.If);
        double rise = least - Least[literal];
        if (!(rise is > 0 and < SteepestSlope) || IsFixed(binary))
            return;
        double distance = Distance(literal) - (rise * Literals.Truth(implication.If, Value));
        VariableBound best = NearestBound[literal];
        if (distance < best.Distance - Tie || (distance <= best.Distance + Tie && rise > Math.Abs(best.Slope)))
        {
            double sign = Literals.Sign(implication.If);
            NearestBound[literal] = new VariableBound(binary, sign * rise, sign > 0 ? Least[literal] : least, distance);
        }
    }
}
