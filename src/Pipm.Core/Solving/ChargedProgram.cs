using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Solving;

/// <summary>What a result was charged for leaving an old plan, with the duals that its proof needs beside Y and Z.</summary>
/// <param name="Before">The old value of each variable; NaN where a move is free.</param>
/// <param name="MovePrices">For each variable, the dual of the equation that measures its move, or 0 without one.</param>
internal sealed record ChangeCharge(double Cost, double[] Before, double[] MovePrices);

/// <summary>
/// A program whose objective is worse by cost · Σ|x − before|. Its own variables and rows come first. A variable that can move both
/// ways gets the equation x − rise + fall = before, and any other only a cost.
/// </summary>
internal sealed class ChargedProgram
{
    private readonly LinearProgram _original;
    private readonly double[] _before;
    private readonly double _cost, _signedCost;
    private readonly List<(int Column, int Rise, int Fall, int Row)> _moves = [];

    /// <param name="before">For the leading variables; NaN where a move is free.</param>
    public ChargedProgram(LinearProgram program, double[] before, double cost)
    {
        before = [.. before, .. Enumerable.Repeat(double.NaN, program.Columns - before.Length)];
        (_original, _before, _cost) = (program, before, cost);
        _signedCost = program.Data.Maximize ? -cost : cost;
        ProgramDraft draft = ProgramDraft.From(program.Data);
        for (int j = 0; j < before.Length; j++)
        {
            if (!double.IsNaN(before[j]))
                Charge(draft, j);
        }

        HashSet<string> taken = [.. program.ColumnNames, .. program.RowNames];
        string[] rows = [.. program.RowNames, .. _moves.Select(move => Name("near_move_", move.Column))];
        IEnumerable<string> parts = _moves.SelectMany(move => new[] { Name("near_rise_", move.Column), Name("near_fall_", move.Column) });
        string[] columns = [.. program.ColumnNames, .. parts];
        Program = new LinearProgram(program.Name, draft.ToData(), rows, columns, program.ObjectiveName) { Families = program.Families };

        string Name(string prefix, int column) => DefaultNames.Claim(prefix + program.ColumnNames[column], taken);
    }

    public LinearProgram Program { get; }

    /// <summary>The program's own variables in a point. One that did not move has its old value to the last bit.</summary>
    public double[] PlanOf(double[] x)
    {
        double[] plan = x[.._before.Length];
        foreach ((int column, int rise, int fall, _) in _moves)
        {
            if (x[rise] == 0 && x[fall] == 0 && !_original.Data.IsInteger(column))
                plan[column] = _before[column];
        }

        return plan;
    }

    /// <summary>A solution without the helpers, and so without a basis.</summary>
    public (Solution Solution, ChangeCharge Charge) Restore(Solution charged)
    {
        var prices = new double[_before.Length];
        foreach ((int column, _, _, int row) in _moves)
            prices[column] = charged.Y[row];
        int columns = _original.Columns;
        double[] ray = charged.Ray.Length > 0 ? charged.Ray[..columns] : [];
        double largest = Sums.LargestFinite(ray);
        var solution = new Solution(PlanOf(charged.X), charged.Y[.._original.Rows], charged.Z[..columns], charged.ConeDuals)
        {
            Ray = Array.ConvertAll(ray, entry => entry / largest),
        };
        return (solution, new ChangeCharge(_cost, _before, prices));
    }

    /// <summary>The inverse of <see cref="Restore(Solution)"/>, with each move as short as the plan or the ray allows.</summary>
    public Solution Lift(Solution solution, double[] movePrices)
    {
        double[] x = Widened(solution.X), z = Widened(solution.Z), ray = solution.Ray.Length > 0 ? Widened(solution.Ray) : [];
        double[] y = [.. solution.Y, .. _moves.Select(move => movePrices[move.Column])];
        foreach ((int column, int rise, int fall, int row) in _moves)
        {
            (x[rise], x[fall]) = Parts(x[column] - _before[column]);
            (z[rise], z[fall]) = (_signedCost + y[row], _signedCost - y[row]);
            if (ray.Length > 0)
                (ray[rise], ray[fall]) = Parts(ray[column]);
        }

        return new Solution(x, y, z, solution.ConeDuals) { Ray = ray };

        double[] Widened(double[] values) => [.. values, .. new double[2 * _moves.Count]];
        static (double Rise, double Fall) Parts(double move) => (Math.Max(move, 0), Math.Max(-move, 0));
    }

    /// <summary>The user's variable that a helper measures; any other place as it is.</summary>
    public RowOrColumn Restore(RowOrColumn place)
    {
        int helper = place.Index - (place.IsRow ? _original.Rows : _original.Columns);
        return helper < 0 ? place : new RowOrColumn(IsRow: false, _moves[place.IsRow ? helper : helper / 2].Column);
    }

    private void Charge(ProgramDraft draft, int column)
    {
        double before = _before[column];
        if (before <= draft.ColumnLower[column] || before >= draft.ColumnUpper[column])
        {
            double slope = before <= draft.ColumnLower[column] ? _signedCost : -_signedCost;
            draft.Cost[column] += slope;
            draft.Offset -= slope * before;
            return;
        }

        int rise = draft.AddColumn(_signedCost), fall = draft.AddColumn(_signedCost), row = draft.AddRow(before, before);
        draft.Entries.Add(row, column, 1);
        draft.Entries.Add(row, rise, -1);
        draft.Entries.Add(row, fall, 1);
        _moves.Add((column, rise, fall, row));
    }
}
