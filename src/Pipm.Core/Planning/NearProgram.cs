using Pipm.Model;
using Pipm.Model.Quadratics;
using Pipm.Stages;

namespace Pipm.Planning;

/// <summary>The program that seeks, among the plans that are good enough, the one with the least Σ|x − before|.</summary>
internal sealed class NearProgram
{
    /// <summary>A cone program misses a row by up to the tolerance times its terms, so its cut keeps this many in hand.</summary>
    private const double CutMargin = 4;

    private static readonly Family Rise = new("near_rise", OfRows: false, ["Variable"]);
    private static readonly Family Fall = new("near_fall", OfRows: false, ["Variable"]);
    private static readonly Family MoveRow = new("near_move", OfRows: true, ["Variable"]);
    private static readonly Family CutRow = new("near_cut", OfRows: true, ["Side"]);

    private readonly double[] _before;

    /// <summary>The point from which <see cref="Program"/> measures its variables; null for zero.</summary>
    private readonly double[]? _origin;

    private readonly List<(int Column, int Rise, int Fall)> _moves = [];

    /// <param name="optimum">The ordinary optimum of the user's program.</param>
    /// <param name="before">The old plan, in that program's order.</param>
    public NearProgram(Result optimum, double[] before, double allowedGap, CancellationToken cancellation)
    {
        _before = before;
        optimum = WithRowsAsCones(optimum, cancellation);
        ProgramData data = optimum.LinearProgram.Data;
        var near = new ProgramExtension(optimum.LinearProgram);
        if (WorstObjective(optimum, allowedGap) is double worst)
        {
            Cut(near, data, worst);
        }
        else
        {
            // A linear optimum lies on its face to rounding, and its vertices must keep their own numbers.
            double[] onFace = OptimalPlans.Restrict(near, optimum);
            _origin = data.IsLinear ? null : onFace;
        }

        int faceRows = near.Draft.RowLower.Count;
        for (int j = 0; j < data.Columns; j++)
            MeasureDistance(near, j);
        LinearProgram program = near.ToProgram();
        ProgramData distance = program.Data.WithoutObjective().WithCost(program.Data.Cost);
        Program = program.WithData(_origin is null ? distance : Displacement.From(distance, _origin, faceRows));
    }

    public LinearProgram Program { get; }

    /// <summary>
    /// The user's variables in an optimum of <see cref="Program"/>. One that did not move has its old value to the last bit.
    /// </summary>
    public double[] PlanOf(Result nearest)
    {
        double[] plan = nearest.X[.._before.Length];
        for (int j = 0; _origin is not null && j < plan.Length; j++)
            plan[j] += _origin[j];
        foreach ((int column, int rise, int fall) in _moves)
        {
            if (nearest.X[rise] == 0 && nearest.X[fall] == 0)
                plan[column] = _before[column];
        }

        return plan;
    }

    /// <summary>The same optimum, of the program whose quadratic rows are written as cones.</summary>
    private static Result WithRowsAsCones(Result optimum, CancellationToken cancellation)
    {
        LinearProgram program = optimum.LinearProgram;
        if (program.Data.QuadraticRows.Length == 0)
            return optimum;
        var cones = new QuadraticRowCones(program.Data, cancellation);
        var conic = new LinearProgram(program.Name, cones.Program, DefaultNames.Rows(cones.Program.Rows), program.ColumnNames);
        return new Result(conic, optimum.Outcome, cones.Lift(optimum.Solution), optimum.Options)
        {
            Objective = optimum.Objective,
            DualObjective = optimum.DualObjective,
        };
    }

    /// <summary>The last P with |P − D| ≤ gap × min(|P|, |D|); null when that leaves no room beyond the optimal plans.</summary>
    private static double? WorstObjective(Result optimum, double gap)
    {
        ProgramData data = optimum.LinearProgram.Data;
        double sense = data.Maximize ? -1 : 1, bound = optimum.DualObjective, tolerance = optimum.Options.Tolerance;
        double room = gap * Math.Abs(bound) / (sense * bound < 0 ? 1 + gap : 1);
        double terms = Math.Abs(bound) + data.Cost.Zip(optimum.X, (cost, value) => Math.Abs(cost * value)).Sum();
        room -= data.IsLinear ? 0 : CutMargin * tolerance * (1 + terms);
        return room > Math.Abs(optimum.Objective - bound) + (tolerance * Math.Abs(bound)) ? bound + (sense * room) : null;
    }

    private static void Cut(ProgramExtension near, ProgramData data, double worst)
    {
        int row = near.AddRow(CutRow, ["objective"]);
        (data.Maximize ? near.Draft.RowLower : near.Draft.RowUpper)[row] = worst - data.Offset;
        for (int j = 0; j < data.Columns; j++)
            near.AddTerm(row, j, data.Cost[j]);
    }

    /// <summary>A variable that can leave its old value in one direction only needs just a cost.</summary>
    private void MeasureDistance(ProgramExtension near, int column)
    {
        double lower = near.Draft.ColumnLower[column], upper = near.Draft.ColumnUpper[column], before = _before[column];
        near.Draft.Cost[column] = 0;
        if (lower == upper || RobustProgram.IsHelper(near.ColumnName(column)))
            return;
        if (before <= lower || before >= upper)
        {
            near.Draft.Cost[column] = before <= lower ? 1 : -1;
            return;
        }

        string[] keys = [$"{column}"];
        int rise = near.AddColumn(Rise, keys, cost: 1), fall = near.AddColumn(Fall, keys, cost: 1);
        int row = near.AddRow(MoveRow, keys, before, before);
        near.AddTerm(row, column, 1);
        near.AddTerm(row, rise, -1);
        near.AddTerm(row, fall, 1);
        _moves.Add((column, rise, fall));
    }
}
