using Pipm.Form;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Solving;

/// <summary>
/// Programs whose optima are proofs about another program. The embedding finds a proof by running off to infinity,
/// and can lose its digits on the way; these always have an optimum, and reach it as any program does.
/// </summary>
internal static class ProofPrograms
{
    /// <summary>Finds the duals of the least total violation of the rows, which are a Farkas certificate if it is not zero.</summary>
    public static Solution Certificate(ProgramData program, Func<ProgramData, Solution> solve)
    {
        ConeLifting? lifting = program.Cones.Length > 0 ? new ConeLifting(program) : null;
        ProgramData strict = lifting?.Transformed ?? program;
        Solution least = solve(WithElasticRows(strict));
        Solution certificate = least with { X = least.X[..strict.Columns], Z = least.Z[..strict.Columns] };
        return lifting?.Back(certificate, SolutionKind.Certificate) ?? certificate;
    }

    /// <summary>The directions that the limits leave open, within a unit box; the best is a ray if it improves at all.</summary>
    public static ProgramData Directions(ProgramData program) => new()
    {
        Matrix = program.Matrix,
        Cost = program.Cost,
        Maximize = program.Maximize,
        Quadratic = null,
        QuadraticRows = [],
        RowLower = Homogeneous(program.RowLower, double.NegativeInfinity),
        RowUpper = Homogeneous(program.RowUpper, double.PositiveInfinity),
        ColumnLower = Homogeneous(program.ColumnLower, -1),
        ColumnUpper = Homogeneous(program.ColumnUpper, 1),
        Cones = Array.ConvertAll(program.Cones, cone => cone with { Members = Array.ConvertAll(cone.Members, member => member with { Offset = 0 }) }),
    };

    private static double[] Homogeneous(double[] limits, double open) => Array.ConvertAll(limits, limit => double.IsFinite(limit) ? 0 : open);

    /// <summary>Gives each finite row limit a variable of cost 1 that eases it by the row's largest coefficient.</summary>
    private static ProgramData WithElasticRows(ProgramData program)
    {
        SparseMatrix a = program.Matrix;
        var size = new double[a.Rows];
        var matrix = new ColumnAccumulator(a.Rows, a.Nonzeros + (2 * a.Rows));
        for (int j = 0; j < a.Columns; j++)
        {
            matrix.Add(a, j, 1);
            matrix.EndColumn();
        }

        for (int p = 0; p < a.Nonzeros; p++)
            size[a.Index[p]] = Math.Max(size[a.Index[p]], Math.Abs(a.Value[p]));
        for (int side = 0; side < 2 * a.Rows; side++)
        {
            int i = side / 2;
            if (!double.IsFinite(side % 2 == 0 ? program.RowLower[i] : program.RowUpper[i]))
                continue;
            matrix.Add(i, (side % 2 == 0 ? 1 : -1) * (size[i] > 0 ? size[i] : 1));
            matrix.EndColumn();
        }

        SparseMatrix elastic = matrix.ToMatrix();
        int added = elastic.Columns - a.Columns;
        return new ProgramData
        {
            Matrix = elastic,
            RowLower = program.RowLower,
            RowUpper = program.RowUpper,
            Cones = program.Cones,
            Quadratic = null,
            QuadraticRows = [],
            Cost = [.. new double[a.Columns], .. Enumerable.Repeat(1.0, added)],
            ColumnLower = [.. program.ColumnLower, .. new double[added]],
            ColumnUpper = [.. program.ColumnUpper, .. Enumerable.Repeat(double.PositiveInfinity, added)],
        };
    }
}
