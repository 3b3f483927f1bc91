using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Presolve;

/// <summary>What <see cref="FixedColumn"/> also does for a column of Q: its products with the others become their costs.</summary>
internal sealed class QuadraticColumn(int column, SparseMatrix quadratic) : Reduction
{
    public static void MoveIntoCosts(MutableProgram program, int column, double value)
    {
        SparseMatrix q = program.Quadratic!;
        for (int p = q.Start[column]; p < q.Start[column + 1]; p++)
        {
            if (q.Index[p] == column)
                program.Offset += q.Value[p] * value * value / 2;
            else if (!program.ColumnRemoved[q.Index[p]])
                program.AddCost(q.Index[p], q.Value[p] * value);
        }
    }

    /// <summary>
    /// Adds Qx to the reduced cost. Columns that were fixed earlier are in the cost already, and their values are still zero.
    /// </summary>
    public override void Undo(PostsolvePoint point)
    {
        for (int p = quadratic.Start[column]; p < quadratic.Start[column + 1]; p++)
            point.Z[column] += quadratic.Value[p] * point.X[quadratic.Index[p]];
    }
}
