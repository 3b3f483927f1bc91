using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Transforms;

/// <summary>Minimises the negated objective of a program that is maximised.</summary>
internal sealed class Minimising(ProgramData program) : IProgramTransform
{
    public ProgramData Transformed { get; } =
        program.WithObjective(Negated(program.Cost), Negated(program.Quadratic), -program.Offset, maximize: false);

    public Solution Forward(Solution start) => WithNegatedMultipliers(start);

    public Solution Back(Solution solution, SolutionKind kind) => kind == SolutionKind.Point ? WithNegatedMultipliers(solution) : solution;

    private static Solution WithNegatedMultipliers(Solution solution) =>
        solution with { Y = Negated(solution.Y), Z = Negated(solution.Z), ConeDuals = Array.ConvertAll(solution.ConeDuals, Negated) };

    private static SparseMatrix? Negated(SparseMatrix? q) => q is null ? null : new(q.Rows, q.Columns, q.Start, q.Index, Negated(q.Value));

    /// <summary>Subtracts from zero, so that no −0 reaches the user.</summary>
    private static double[] Negated(double[] values)
    {
        var negated = new double[values.Length];
        Vectors.Add(negated, -1, values);
        return negated;
    }
}
