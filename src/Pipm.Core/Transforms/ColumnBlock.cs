using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Transforms;

/// <summary>Some of a program's variables, with their part of A or of Q, among which a flat direction may lie.</summary>
/// <param name="Columns">Rising.</param>
/// <param name="Matrix">Their columns of A in the rows that they meet, or their rows and columns of Q. Indices are in no order.</param>
internal sealed record ColumnBlock(int[] Columns, SparseMatrix Matrix, bool IsHessian)
{
    /// <summary>Columns this full are costly to solve anyway, so they get the second number of operations.</summary>
    private const double LeastDensity = 0.25, MostDenseWork = 1e9;

    /// <summary>A sample has about so many rows for each column, and at least the second number.</summary>
    private const int SampleRowsPerColumn = 3, LeastSampleRows = 300;

    /// <summary>A column that keeps this share of its length beside the earlier ones is far from dependent.</summary>
    private const double ClearRemainder = 1e-4;

    /// <summary>
    /// The free variables that have no part in a cone or a square. Null if they are plainly independent, or would take more than the
    /// given operations.
    /// </summary>
    public static ColumnBlock? OfFreeColumns(ProgramData program, double work)
    {
        bool[] inCone = ColumnsInCones(program);
        int[] free = [.. Enumerable.Range(0, program.Columns).Where(IsPlainAndFree)];
        double size = free.Length;
        if (size < 2 || size * size * size > Math.Max(work, MostDenseWork))
            return null;
        SparseMatrix block = Extract(program.Matrix, free, leadingRows: []);
        double entries = block.Rows * size, allowed = block.Nonzeros >= LeastDensity * entries ? Math.Max(work, MostDenseWork) : work;
        return entries * size <= allowed && !IsPlainlyIndependent(block) ? new ColumnBlock(free, block, IsHessian: false) : null;

        bool IsPlainAndFree(int j) => double.IsInfinity(program.ColumnLower[j]) && double.IsInfinity(program.ColumnUpper[j])
            && !inCone[j] && !(program.Quadratic?.CountIn(j) > 0) && program.Matrix.CountIn(j) > 0;
    }

    /// <summary>The variables that share a product in the objective. Null without any, with one in a cone, or past the work.</summary>
    public static ColumnBlock? OfHessian(ProgramData program, double work)
    {
        if (program.Quadratic is not { } q)
            return null;
        bool[] inCone = ColumnsInCones(program);
        int[] coupled = [.. Enumerable.Range(0, q.Columns).Where(j => q.CountIn(j) > 1)];
        double size = coupled.Length;
        return size == 0 || size * ((size * size) + program.Rows + program.Columns) > work || Array.Exists(coupled, j => inCone[j])
            ? null
            : new ColumnBlock(coupled, Extract(q, coupled, leadingRows: coupled), IsHessian: true);
    }

    private static bool[] ColumnsInCones(ProgramData program)
    {
        var inCone = new bool[program.Columns];
        foreach (Cone cone in program.Cones)
        {
            foreach (ConeMember member in cone.Members)
            {
                if (!member.IsRow)
                    inCone[member.Index] = true;
            }
        }

        return inCone;
    }

    private static SparseMatrix Extract(SparseMatrix matrix, int[] columns, int[] leadingRows)
    {
        int[] place = new int[matrix.Rows], start = new int[columns.Length + 1], index = new int[columns.Sum(matrix.CountIn)];
        var value = new double[index.Length];
        Array.Fill(place, -1);
        int rows = 0, count = 0;
        foreach (int row in leadingRows)
            place[row] = rows++;
        for (int k = 0; k < columns.Length; k++)
        {
            for (int p = matrix.Start[columns[k]]; p < matrix.Start[columns[k] + 1]; p++)
            {
                ref int row = ref place[matrix.Index[p]];
                row = row < 0 ? rows++ : row;
                (index[count], value[count++]) = (row, matrix.Value[p]);
            }

            start[k + 1] = count;
        }

        return new SparseMatrix(rows, columns.Length, start, index, value);
    }

    /// <summary>Columns that differ clearly in a sample of their rows differ at least as much in all.</summary>
    private static bool IsPlainlyIndependent(SparseMatrix block)
    {
        int stride = Math.Max(block.Rows / Math.Max(SampleRowsPerColumn * block.Columns, LeastSampleRows), 1);
        List<double[]> orthonormal = [];
        for (int k = 0; k < block.Columns; k++)
        {
            var sample = new double[(block.Rows / stride) + 1];
            for (int p = block.Start[k]; p < block.Start[k + 1]; p++)
            {
                if (block.Index[p] % stride == 0)
                    sample[block.Index[p] / stride] = block.Value[p];
            }

            foreach (double[] earlier in orthonormal)
                Vectors.Add(sample, -Vectors.Dot(earlier, sample), earlier);
            double remainder = Vectors.Norm(sample);
            if (!(remainder > ClearRemainder * Vectors.Norm(block.Value.AsSpan(block.Start[k], block.CountIn(k)))))
                return false;
            Vectors.Scale(sample, 1 / remainder, sample);
            orthonormal.Add(sample);
        }

        return true;
    }
}
