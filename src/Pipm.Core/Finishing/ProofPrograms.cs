using Pipm.Form;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm.Finishing;

/// <summary>
/// Programs whose optima are proofs about another program. The embedding finds a proof by running off to infinity,
/// and can lose its digits on the way; these always have an optimum, and reach it as any program does.
/// </summary>
internal static class ProofPrograms
{
    /// <summary>Finds the duals of the least total violation of the rows, which are a Farkas certificate if it is not zero.</summary>
    public static Solution Certificate(ProgramData program, Func<ProgramData, Solution> solve, CancellationToken cancellation)
    {
        var rowCones = new QuadraticRowCones(program.WithoutObjective(), cancellation);
        var lifting = new ConeLifting(rowCones.Program);
        int columns = lifting.Transformed.Columns;
        Solution least = solve(WithElasticRows(lifting.Transformed));
        Solution certificate = lifting.Back(least with { X = least.X[..columns], Z = least.Z[..columns] }, SolutionKind.Certificate);
        return rowCones.Restore(certificate, Status.Infeasible);
    }

    /// <summary>The directions that the limits leave open, within a unit box; the best is a ray if it improves at all.</summary>
    public static ProgramData Directions(ProgramData program, CancellationToken cancellation)
    {
        ProgramData flat = WithFlatObjective(new QuadraticRowCones(program, cancellation).Program);
        return flat.WithObjective(NearOne(flat.Cost), quadratic: null, offset: 0, flat.Maximize)
            .WithRowLimits(Homogeneous(flat.RowLower, double.NegativeInfinity), Homogeneous(flat.RowUpper, double.PositiveInfinity))
            .WithBounds(Homogeneous(flat.ColumnLower, -1), Homogeneous(flat.ColumnUpper, 1))
            .WithCones(Array.ConvertAll(flat.Cones, WithoutOffsets));
    }

    /// <summary>The program with the equations Q x = 0 in place of its quadratic objective, so that it has the same rays.</summary>
    public static ProgramData WithFlatObjective(ProgramData program)
    {
        if (program.Quadratic is not { } q)
            return program;
        ProgramDraft draft = ProgramDraft.From(program.WithObjective(program.Cost, quadratic: null, offset: 0, program.Maximize));
        draft.Cones.AddRange(program.Cones);
        for (int j = 0; j < q.Columns; j++)
        {
            int row = q.CountIn(j) > 0 ? draft.AddRow(0, 0) : -1;
            double[] entries = NearOne(q.Value[q.Start[j]..q.Start[j + 1]]);
            for (int k = 0; k < entries.Length; k++)
                draft.Entries.Add(row, q.Index[q.Start[j] + k], entries[k]);
        }

        return draft.ToData();
    }

    /// <summary>Takes the objective's unit, which means nothing to a direction, out of its numbers without rounding them.</summary>
    private static double[] NearOne(double[] values)
    {
        double largest = Vectors.MaxAbs(values);
        return largest > 0 ? Array.ConvertAll(values, value => Math.ScaleB(value, -Math.ILogB(largest))) : values;
    }

    private static Cone WithoutOffsets(Cone cone) =>
        cone with { Members = Array.ConvertAll(cone.Members, member => member with { Offset = 0 }) };

    private static double[] Homogeneous(double[] limits, double open) =>
        Array.ConvertAll(limits, limit => double.IsFinite(limit) ? 0 : open);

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
        for (int i = 0; i < a.Rows; i++)
        {
            Ease(i, program.RowLower[i], sign: 1);
            Ease(i, program.RowUpper[i], sign: -1);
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

        void Ease(int row, double limit, int sign)
        {
            if (!double.IsFinite(limit))
                return;
            matrix.Add(row, sign * (size[row] > 0 ? size[row] : 1));
            matrix.EndColumn();
        }
    }
}
