using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model;

/// <summary>
/// The numbers of a program: optimise <c>Cost·x + ½ xᵀQx + Offset</c> subject to <c>RowLower ≤ Matrix x ≤ RowUpper</c>,
/// <c>ColumnLower ≤ x ≤ ColumnUpper</c> and the cones. A missing limit is an infinity, and limits may cross.
/// Programs share these arrays, so nobody writes to them.
/// </summary>
/// <remarks>
/// A copy of the same shape comes from the <c>With</c> methods. A program of another shape is made anew, never by a
/// <c>with</c> expression, so that the compiler makes its maker decide about every required part.
/// </remarks>
internal sealed record ProgramData
{
    /// <summary>A limit of this magnitude or more stands for infinity, as it does in model files.</summary>
    public const double InfiniteLimit = 1e20;

    public required SparseMatrix Matrix { get; init; }

    public required double[] Cost { get; init; }

    public required double[] RowLower { get; init; }

    public required double[] RowUpper { get; init; }

    public required double[] ColumnLower { get; init; }

    public required double[] ColumnUpper { get; init; }

    public double Offset { get; init; }

    public bool Maximize { get; init; }

    public Cone[] Cones { get; init; } = [];

    /// <summary>Q, with both of its triangles; null when the objective is linear.</summary>
    public required SparseMatrix? Quadratic { get; init; }

    /// <summary>In the order of their rows.</summary>
    public required QuadraticRow[] QuadraticRows { get; init; }

    /// <summary>Whole numbers, lots, indicators and ordered sets; null for a continuous program.</summary>
    public required DiscreteRules? Discrete { get; init; }

    /// <summary>Met in this order, before the costs.</summary>
    public RankedObjective[] Objectives { get; init; } = [];

    public bool IsLinear => Cones.Length == 0 && Quadratic is null && QuadraticRows.Length == 0
        && Array.TrueForAll(Objectives, objective => objective.Products.Length == 0);

    /// <summary>Whether anything comes after the ranked objectives.</summary>
    public bool HasCosts => Quadratic is not null || Offset != 0 || Array.Exists(Cost, cost => cost != 0);

    public int Rows => Matrix.Rows;

    public int Columns => Matrix.Columns;

    public bool IsInteger(int column) => Discrete is not null && Discrete.IsInteger[column];

    /// <summary>The rows that are members of a cone.</summary>
    public HashSet<int> RowsInCones() =>
        [.. Cones.SelectMany(cone => cone.Members).Where(member => member.IsRow).Select(member => member.Index)];

    /// <summary>The rows that are quadratic, or members of a cone.</summary>
    public HashSet<int> NonlinearRows() => [.. RowsInCones(), .. QuadraticRows.Select(row => row.Row)];

    public Dictionary<int, Indicator> IndicatorsByRow() => (Discrete?.Indicators ?? []).ToDictionary(indicator => indicator.Row);

    public ProgramData WithCost(double[] cost) => this with { Cost = cost };

    public ProgramData WithObjective(double[] cost, SparseMatrix? quadratic, double offset, bool maximize) =>
        this with { Cost = cost, Quadratic = quadratic, Offset = offset, Maximize = maximize };

    /// <summary>The program that has this objective as its costs, and no other.</summary>
    public ProgramData WithOnly(RankedObjective objective) =>
        WithObjective(objective.Costs(Columns), objective.Hessian(Columns), objective.Offset, objective.Maximize).WithObjectives([]);

    /// <summary>The program that asks only for a feasible point.</summary>
    public ProgramData WithoutObjective() =>
        WithObjective(new double[Columns], quadratic: null, offset: 0, maximize: false).WithObjectives([]);

    public ProgramData WithRowLimits(double[] lower, double[] upper) => this with { RowLower = lower, RowUpper = upper };

    public ProgramData WithBounds(double[] lower, double[] upper) => this with { ColumnLower = lower, ColumnUpper = upper };

    /// <param name="matrix">Of the same rows and columns.</param>
    public ProgramData WithMatrix(SparseMatrix matrix) => this with { Matrix = matrix };

    public ProgramData WithCones(Cone[] cones) => this with { Cones = cones };

    public ProgramData WithObjectives(RankedObjective[] objectives) => this with { Objectives = objectives };

    public ProgramData WithDiscrete(DiscreteRules? rules) => this with { Discrete = rules };

    /// <summary>The continuous program that every plan of this one keeps. A row under an indicator stays, without limits.</summary>
    public ProgramData Relaxation()
    {
        if (Discrete is not { Indicators.Length: > 0 })
            return WithDiscrete(null);
        double[] lower = [.. RowLower], upper = [.. RowUpper];
        foreach (Indicator indicator in Discrete.Indicators)
            (lower[indicator.Row], upper[indicator.Row]) = (double.NegativeInfinity, double.PositiveInfinity);
        return WithRowLimits(lower, upper).WithDiscrete(null);
    }
}
