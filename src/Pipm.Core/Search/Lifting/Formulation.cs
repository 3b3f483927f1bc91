using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm.Search.Lifting;

/// <summary>
/// A user's program as the first model of a search. Its columns come first there, and then those that logic and cones need.
/// </summary>
internal sealed class Formulation
{
    private readonly ProgramData _program;
    private readonly LogicLifting _logic;
    private readonly ConeSplitting _cones;

    /// <param name="relaxed">The point of the program's relaxation, if it has squares or cones.</param>
    public Formulation(ProgramData program, double[] relaxed, CancellationToken cancellation)
    {
        _program = program;
        ProgramData conic = new QuadraticRowCones(program.Relaxation(), cancellation).Program;
        ProgramDraft draft =
            ProgramDraft.WithoutCones(conic.WithObjective(conic.Cost, quadratic: null, Sense * conic.Offset, maximize: false));
        for (int j = 0; j < program.Columns; j++)
        {
            draft.Cost[j] *= Sense;
            if (draft.IsInteger[j] = program.IsInteger(j))
                (draft.ColumnLower[j], draft.ColumnUpper[j]) = (Math.Ceiling(draft.ColumnLower[j]), Math.Floor(draft.ColumnUpper[j]));
        }

        _logic = new LogicLifting(program, draft);
        _cones = new ConeSplitting(conic, draft, relaxed, cancellation);
        Model = ConeTightening.Of(ModelOf(draft) with { Conditions = [.. _logic.Conditions], Cones = [.. _cones.Cones] });
    }

    public SearchModel Model { get; }

    /// <summary>The model's objective is the program's times this.</summary>
    public double Sense => _program.Maximize ? -1 : 1;

    public static SearchModel ModelOf(ProgramDraft draft)
    {
        ProgramData linear = draft.ToData().WithDiscrete(null);
        return new SearchModel
        {
            Linear = linear,
            ByRow = linear.Matrix.Transpose(),
            IsInteger = [.. draft.IsInteger],
            IsImplied = new bool[linear.Columns],
            Origin = [.. Enumerable.Range(0, linear.Columns)],
            Conditions = [],
            Cones = [],
        };
    }

    /// <summary>
    /// The program's values at a point of the model whose integers are whole, and the continuous program that it decides on.
    /// </summary>
    public (double[] X, ProgramData Restricted) Decide(double[] point)
    {
        double[] x = point[.._program.Columns];
        for (int j = 0; j < x.Length; j++)
            x[j] = _program.IsInteger(j) ? Math.Round(x[j]) : x[j];
        ProgramData restricted = Verification.WholePlan.Restriction(_program, x, j => _logic.IsOff(j, point), fixesIntegers: true);
        for (int j = 0; j < x.Length; j++)
            x[j] = Presolve.Precision.Clamp(x[j], restricted.ColumnLower[j], restricted.ColumnUpper[j]) + 0.0;
        return (x, restricted);
    }

    /// <summary>The program with a plan's logic decided, and its other integers free.</summary>
    public ProgramData DecideLogic(CheckedPlan plan) =>
        Verification.WholePlan.Restriction(_program, plan.X, j => _logic.IsOff(j, plan.Point), fixesIntegers: false);

    /// <inheritdoc cref="ConeSplitting.Slopes"/>
    public double[] Slopes(Result solved) => _cones.Slopes(solved);
}
