using Pipm.Model;
using Pipm.Simplex;

namespace Pipm;

/// <summary>
/// The basis of a vertex result, and how far each cost or limit may move while it stays optimal. Not for two threads at once.
/// </summary>
public sealed class VertexReport
{
    private readonly Basis _basis;
    private readonly Lazy<Ranging> _ranging;

    /// <summary>Reads a result. The basis is factored when the first range is asked for.</summary>
    /// <exception cref="PipmException">The result is not an optimal vertex.</exception>
    public VertexReport(Result result, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (result is not { Outcome: Status.Optimal, Solution.Basis: Basis basis })
            throw new PipmException("NoVertex", $"Bases and ranges need an optimal vertex, {WhyNone(result)}.");
        _basis = basis;

        // The ranges of several objectives are those of the last, among the plans that hold the others.
        Result priced = result.Stages?.Results[^1] ?? result;
        _ranging = new Lazy<Ranging>(() => Ranging.Of(priced.PricedProgram, priced.Solution, cancellation));
    }

    /// <summary><c>Basic</c>, <c>Lower</c>, <c>Upper</c>, <c>Fixed</c>, or <c>Zero</c> for a free variable that is not basic.</summary>
    /// <param name="index">A position in the result's <c>X</c>.</param>
    public string VariableBasis(int index) => _basis.Columns[index].ToString();

    /// <summary>As <see cref="VariableBasis"/>, of a constraint's activity.</summary>
    /// <param name="index">A position in the result's <c>Y</c>.</param>
    public string ConstraintBasis(int index) => _basis.Rows[index].ToString();

    /// <summary>The values between which a variable's cost may lie.</summary>
    public (double From, double To) CostRange(int index) => _ranging.Value.Cost(index);

    /// <summary>The values between which a constraint's binding limit may lie, or its nearest limit if none binds.</summary>
    public (double From, double To) RhsRange(int index) => _ranging.Value.Rhs(index);

    private static string WhyNone(Result result) => result switch
    {
        { LinearProgram.Data.IsLinear: false } => $"which -Vertex finds only for a linear program, and '{result.Problem}' is not one",
        { Outcome: not Status.Optimal } => $"as -Vertex finds it, but '{result.Problem}' is {result.Status}",
        { Stages.Results: [.., { IsVertex: true }] } => $"and the plan of '{result.Problem}' rests on the limit of an earlier objective",
        { Options: { Vertex: true } or { Exact: true } } => $"and this solve of '{result.Problem}' ended elsewhere. Use -Vertex alone",
        _ => $"and this result of '{result.Problem}' is not one. Solve it with -Vertex",
    };
}
