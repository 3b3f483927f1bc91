using Pipm.Model;
using Pipm.Model.Quadratics;
using Pipm.Proving;
using Pipm.Verification;

namespace Pipm.Stages;

/// <summary>
/// Narrows a solved program to the plans that later objectives may choose from. A continuous program without a gap is held on its
/// optimal face, which needs no tolerance and keeps its vertices. A gap, or whole numbers, make the objective a row.
/// </summary>
internal static class HeldObjective
{
    // The limit of a row that whole numbers do not meet exactly leaves this share of its terms to rounding.
    private const double LinearRoom = 1e-12;

    // A quadratic row needs a point strictly inside it. This share of its terms is below what an optimum promises.
    private const double QuadraticRoom = 1e-8;

    // A face has more equations than it needs, and in rationals they contradict each other unless each may miss by its last places.
    private const double LastPlaces = 1e-15;

    // Within this power of two of 1, a row's coefficients suit the absolute tolerance to which rows hold.
    private const int UsualExponent = 10;

    private static readonly Family HeldRow = new("held", OfRows: true, ["Objective"]);

    /// <summary>The solved program, narrowed. Its own variables and rows keep their places.</summary>
    /// <param name="stage">Has a plan, for the objective as its program's costs.</param>
    public static LinearProgram Hold(Result stage, RankedObjective objective, CancellationToken cancellation)
    {
        if (stage.Proof is { } proof)
            return AsExactRow(stage.LinearProgram, objective, proof);
        double worst = WorstValue(stage, objective);
        bool hasRoom = Math.Abs(worst - stage.Objective) > stage.Options.Tolerance * Math.Abs(stage.Objective);
        return hasRoom || stage.LinearProgram.Data.Discrete is not null ? AsRow(stage, objective, worst) : OnFace(stage, cancellation);
    }

    /// <summary>The value to which later objectives may worsen this one.</summary>
    public static double WorstValue(Result stage, RankedObjective objective)
    {
        // A search that ended early measures the gap from its bound, and keeps at least the plan that it has.
        double sense = objective.Maximize ? -1 : 1, best = stage.Outcome == Status.Feasible ? stage.DualObjective : stage.Objective;
        return double.IsFinite(best)
            ? sense * Math.Max(sense * stage.Objective, (sense * best) + (objective.AllowedGap * Math.Abs(best)))
            : stage.Objective;
    }

    /// <summary>The same optimum, of the program whose quadratic rows are written as cones.</summary>
    public static Result WithRowsAsCones(Result optimum, CancellationToken cancellation)
    {
        LinearProgram program = optimum.LinearProgram;
        if (program.Data.QuadraticRows.Length == 0)
            return optimum;
        var cones = new QuadraticRowCones(program.Data, cancellation);
        string[] rowNames = [.. program.RowNames, .. Enumerable.Repeat("", cones.Program.Rows - program.Rows)];
        DefaultNames.FillRows(rowNames);
        var conic = new LinearProgram(program.Name, cones.Program, rowNames, program.ColumnNames) { Families = program.Families };
        return new Result(conic, optimum.Outcome, cones.Lift(optimum.Solution), optimum.Options)
        {
            Objective = optimum.Objective,
            DualObjective = optimum.DualObjective,
        };
    }

    private static LinearProgram AsRow(Result stage, RankedObjective objective, double worst)
    {
        var held = new ProgramExtension(stage.LinearProgram);
        double scale = ScaleOf(objective), room = RoomOf(objective, stage.X);
        int row = AddHeldRow(held, objective, scale * (worst - objective.Offset + (objective.Maximize ? -room : room)));
        foreach ((int column, double coefficient) in objective.Terms)
            held.AddTerm(row, column, scale * coefficient);
        foreach (QuadraticTerm term in objective.Products)
            held.Draft.QuadraticOf(row).Add(term.First, term.Second, scale * term.Coefficient);
        return held.ToProgram();
    }

    private static LinearProgram AsExactRow(LinearProgram program, RankedObjective objective, SearchProof proof)
    {
        ((int Column, double Coefficient)[] terms, double limit) = ExactHold.Of(program.Name, objective, proof);
        var held = new ProgramExtension(program);
        int row = AddHeldRow(held, objective, limit);
        foreach ((int column, double coefficient) in terms)
            held.AddTerm(row, column, coefficient);
        return held.ToProgram();
    }

    private static int AddHeldRow(ProgramExtension held, RankedObjective objective, double limit) => objective.Maximize
        ? held.AddRow(HeldRow, [objective.Name], lower: limit)
        : held.AddRow(HeldRow, [objective.Name], upper: limit);

    private static double RoomOf(RankedObjective objective, double[] x)
    {
        if (objective.Products.Length > 0)
            return QuadraticRoom * objective.SizeAt(x);
        bool isExact = double.IsInteger(objective.Offset)
            && Array.TrueForAll(objective.Terms, term => double.IsInteger(term.Coefficient) && double.IsInteger(x[term.Column]));
        return isExact ? 0 : LinearRoom * (objective.SizeAt(x) + Math.Abs(objective.Offset));
    }

    /// <summary>A power of two, which changes no digit.</summary>
    private static double ScaleOf(RankedObjective objective)
    {
        int[] exponents =
        [
            .. objective.Terms.Select(term => term.Coefficient).Concat(objective.Products.Select(term => term.Coefficient))
                .Where(coefficient => coefficient != 0)
                .Select(Math.ILogB)
                .DefaultIfEmpty(),
        ];
        if (exponents.Max() < 0)
            return Math.ScaleB(1, -exponents.Max());
        return exponents.Min() > UsualExponent ? Math.ScaleB(1, -exponents.Min()) : 1;
    }

    private static LinearProgram OnFace(Result stage, CancellationToken cancellation)
    {
        Result optimum = WithRowsAsCones(stage, cancellation);
        var extension = new ProgramExtension(optimum.LinearProgram);
        double[] point = OptimalPlans.Restrict(extension, optimum);
        LinearProgram face = extension.ToProgram();
        return stage.LinearProgram.Data.IsLinear ? face : face.WithData(WidenedTo(face.Data, point));
    }

    /// <summary>An optimum with cones or squares keeps its limits only to a tolerance. A face through it cannot be empty.</summary>
    private static ProgramData WidenedTo(ProgramData face, double[] point)
    {
        CompensatedSum[] sums = new PrimalSide(face, point, new Allowance(face, SolveOptions.DefaultTolerance)).Activities;
        (double Lower, double Upper)[] rows =
            [.. sums.Select((sum, i) => Including(face.RowLower[i], face.RowUpper[i], sum.Value, LastPlaces * sum.Size))];
        (double Lower, double Upper)[] columns =
            [.. point.Select((value, j) => Including(face.ColumnLower[j], face.ColumnUpper[j], value, 0))];
        return face.WithRowLimits([.. rows.Select(row => row.Lower)], [.. rows.Select(row => row.Upper)])
            .WithBounds([.. columns.Select(column => column.Lower)], [.. columns.Select(column => column.Upper)]);
    }

    private static (double Lower, double Upper) Including(double lower, double upper, double value, double room) =>
        lower == upper ? (value - room, value + room) : (Math.Min(lower, value - room), Math.Max(upper, value + room));
}
