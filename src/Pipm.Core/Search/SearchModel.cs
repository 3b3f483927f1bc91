using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Search.Reductions;

namespace Pipm.Search;

/// <summary>
/// A program as the search sees it: minimise over linear rows, whole numbers, conditional bounds and small cones. Presolve makes a
/// smaller one, whose columns keep their meaning and whose objective keeps its value.
/// </summary>
internal sealed record SearchModel
{
    /// <summary>The objective, the rows and the bounds. The bounds of an integer column are whole.</summary>
    public required ProgramData Linear { get; init; }

    /// <summary>The transpose of the matrix.</summary>
    public required SparseMatrix ByRow { get; init; }

    public required bool[] IsInteger { get; init; }

    /// <summary>Of the integer columns, those that the user left continuous, but that are whole once the others are.</summary>
    public required bool[] IsImplied { get; init; }

    /// <summary>What a plan must keep besides the rows.</summary>
    public required Implication[] Conditions { get; init; }

    /// <summary>Presolve keeps their number and order.</summary>
    public required SquareCone[] Cones { get; init; }

    /// <summary>Each column's place in the first model; they rise.</summary>
    public required int[] Origin { get; init; }

    /// <summary>What is known to follow from the rows.</summary>
    public Implication[] Implications { get; init; } = [];

    public Cut[] Cuts { get; init; } = [];

    /// <summary>The way back to the model that this was made from; null for the first.</summary>
    public Postsolve? Postsolve { get; init; }

    public int Rows => Linear.Rows;

    public int Columns => Linear.Columns;

    public double[] Cost => Linear.Cost;

    /// <summary>A measure of what one pass over it costs.</summary>
    public long Size => Linear.Matrix.Nonzeros + Rows + Columns;

    public bool IsBinary(int column) => IsInteger[column] && Linear.ColumnLower[column] == 0 && Linear.ColumnUpper[column] == 1;

    /// <summary>The columns that the search must make whole.</summary>
    public int[] DecisionColumns() => [.. Enumerable.Range(0, Columns).Where(j => IsInteger[j] && !IsImplied[j])];

    /// <summary>Marks the columns of the cones and of some conditions, about which the rows do not tell all.</summary>
    public void MarkHeld(IEnumerable<Implication> conditions, bool[] isHeld)
    {
        Array.Clear(isHeld);
        foreach (int column in Cones.SelectMany(cone => cone.Columns))
            isHeld[column] = true;
        foreach ((int literal, Bound then) in conditions)
            isHeld[Literals.Column(literal)] = isHeld[then.Column] = true;
    }

    public double ObjectiveAt(double[] x) => Linear.Offset + LinearAlgebra.Vectors.Dot(Cost, x.AsSpan(0, Columns));

    /// <summary>The values of the first model's columns at a point of this one.</summary>
    public double[] ToFirstModel(double[] x)
    {
        x = x[..Columns];
        for (int j = 0; j < x.Length; j++)
            x[j] = Math.Clamp(IsInteger[j] && !IsImplied[j] ? Math.Round(x[j]) : x[j], Linear.ColumnLower[j], Linear.ColumnUpper[j]);
        for (Postsolve? step = Postsolve; step is not null; step = step.Earlier)
            x = step.Undo(x);
        return x;
    }

    public double[] FromFirstModel(double[] x) => Array.ConvertAll(Origin, j => x[j]);
}
