using Pipm.Model;
using Pipm.Solving;
using Pipm.Stages;

namespace Pipm.Planning;

/// <summary>The program that seeks, among the plans that are good enough, the one with the least Σ|x − before|.</summary>
internal sealed class NearProgram
{
    /// <summary>A cone program misses a row by up to the tolerance times its terms, so its cut keeps this many in hand.</summary>
    private const double CutMargin = 4;

    private static readonly Family CutRow = new("near_cut", OfRows: true, ["Side"]);

    private readonly ChargedProgram _distance;
    private readonly int _columns;

    /// <summary>The point from which <see cref="Program"/> measures its leading variables; empty for zero.</summary>
    private readonly double[] _origin = [];

    /// <param name="optimum">The ordinary optimum of a continuous program.</param>
    /// <param name="before">The old plan, in that program's order, with NaN where a move is free.</param>
    public NearProgram(Result optimum, double[] before, double allowedGap, CancellationToken cancellation)
    {
        _columns = optimum.X.Length;
        optimum = HeldObjective.WithRowsAsCones(optimum, cancellation);
        if (WorstObjective(optimum, allowedGap) is double worst)
        {
            _distance = WithObjectiveUpTo(optimum.LinearProgram, worst, before);
            Program = _distance.Program;
            return;
        }

        var face = new ProgramExtension(optimum.LinearProgram);
        double[] onFace = OptimalPlans.Restrict(face, optimum);
        _distance = DistanceIn(face, before);
        Program = _distance.Program;

        // A linear optimum lies on its face to rounding, and its vertices must keep their own numbers.
        if (optimum.LinearProgram.Data.IsLinear)
            return;
        _origin = onFace;
        Program = Program.WithData(Displacement.From(Program.Data, _origin, keptRows: face.Draft.RowLower.Count));
    }

    public LinearProgram Program { get; }

    /// <summary>The last P with |P − D| ≤ gap × min(|P|, |D|); null when that leaves no room beyond the optimal plans.</summary>
    public static double? WorstObjective(Result optimum, double gap)
    {
        ProgramData data = optimum.LinearProgram.Data;
        double sense = data.Maximize ? -1 : 1, bound = optimum.DualObjective, tolerance = optimum.Options.Tolerance;
        double room = gap * Math.Abs(bound) / (sense * bound < 0 ? 1 + gap : 1);
        double terms = Math.Abs(bound) + data.Cost.Zip(optimum.X, (cost, value) => Math.Abs(cost * value)).Sum();
        room -= data.IsLinear ? 0 : CutMargin * tolerance * (1 + terms);
        return room > Math.Abs(optimum.Objective - bound) + (tolerance * Math.Abs(bound)) ? bound + (sense * room) : null;
    }

    /// <summary>The least distance among the plans whose objective is no worse than the given one.</summary>
    public static ChargedProgram WithObjectiveUpTo(LinearProgram program, double worst, double[] before)
    {
        ProgramData data = program.Data;
        var near = new ProgramExtension(program);
        int row = near.AddRow(CutRow, ["objective"]);
        (data.Maximize ? near.Draft.RowLower : near.Draft.RowUpper)[row] = worst - data.Offset;
        for (int j = 0; j < data.Columns; j++)
            near.AddTerm(row, j, data.Cost[j]);
        near.Draft.QuadraticOf(row).AddAll(QuadraticSum.TermsOf(data.Quadratic));
        return DistanceIn(near, before);
    }

    /// <summary>The user's variables in an optimum of <see cref="Program"/>.</summary>
    public double[] PlanOf(Result nearest) =>
        _distance.PlanOf([.. nearest.X.Select((value, j) => j < _origin.Length ? value + _origin[j] : value)])[.._columns];

    private static ChargedProgram DistanceIn(ProgramExtension plans, double[] before)
    {
        LinearProgram program = plans.ToProgram();
        return new ChargedProgram(program.WithData(program.Data.WithoutObjective()), before, cost: 1);
    }
}
