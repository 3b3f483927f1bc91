using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>A row with one coefficient becomes bounds on its column.</summary>
/// <remarks>The own side is 1 when that fixes the column at its own lower bound, -1 at its upper, and else 0.</remarks>
internal sealed class SingletonRow(int row, int column, double coefficient, bool gaveLower, bool gaveUpper, int ownSide) : Reduction
{
    public static void Apply(MutableProgram program, int row)
    {
        Entry entry = program.Rows[row][0];
        int column = entry.Index;
        double a = entry.Value, oldLower = program.Lower[column], oldUpper = program.Upper[column];
        double lower = (a > 0 ? program.RowLower[row] : program.RowUpper[row]) / a;
        double upper = (a > 0 ? program.RowUpper[row] : program.RowLower[row]) / a;
        bool gaveLower = lower > oldLower, gaveUpper = upper < oldUpper;
        if (gaveLower || gaveUpper)
        {
            if (program.InCone[column] || !program.WorkLimit.TrySpend(program.Columns.Length[column]))
                return;

            double conflict = Math.Max(lower - oldUpper, oldLower - upper) * Math.Abs(a);
            bool tooHigh = lower > oldUpper;
            if (conflict > 0
                && conflict > program.FeasibilityTolerance(Math.Abs(a * (tooHigh ? oldUpper : oldLower)) + program.RowSize[row]))
            {
                ImpossibleRow.Prove(program, row, tooHigh == (a > 0) ? 1 : -1);
                return;
            }

            int ownSide = upper <= oldLower ? 1 : lower >= oldUpper ? -1 : 0;
            program.Stack.Add(new SingletonRow(row, column, a, gaveLower, gaveUpper, ownSide));
            program.SetBounds(column, Precision.Clamp(lower, oldLower, oldUpper), Precision.Clamp(upper, oldLower, oldUpper));
        }

        program.RemoveRow(row);
    }

    /// <summary>A price on a bound that came from the row belongs to the row, and so does a place on it.</summary>
    public override void Undo(PostsolvePoint point)
    {
        double z = point.Z[column];
        if (point.Basis is { } basis && PostsolveBasis.GivenSide(basis.Columns[column], z, gaveLower, gaveUpper) is var side and not 0)
        {
            basis.Columns[column] = BasisStatus.Basic;
            basis.Rows[row] = PostsolveBasis.Towards(side * coefficient);
        }

        if (z > 0 ? gaveLower : gaveUpper)
        {
            point.Z[column] = ownSide * point.Overshoot(z);
            point.Y[row] = (z - point.Z[column]) / coefficient;
        }
    }
}
