using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>A row that holds only with every column at one of its bounds fixes them all.</summary>
/// <remarks>The side is 1 when the greatest activity just meets the lower limit, and -1 for the least and the upper.</remarks>
internal sealed class ForcingRow(int row, SavedLine entries, double side) : Reduction
{
    /// <summary>Needs the row's activities up to date, and <see cref="ImpossibleRow"/> tried first.</summary>
    public static bool TryApply(MutableProgram program, int row)
    {
        ref readonly ActivityBound least = ref program.Activities.Least[row], greatest = ref program.Activities.Greatest[row];
        double side;
        if (IsTight(greatest.Value - program.RowLower[row], greatest.Size + program.RowSize[row]))
            side = 1;
        else if (IsTight(program.RowUpper[row] - least.Value, least.Size + program.RowSize[row]))
            side = -1;
        else
            return false;

        foreach (ref readonly Entry entry in program.Rows[row])
        {
            if (program.InCone[entry.Index])
                return false;
        }

        SavedLine entries = program.Stack.Save(program.Rows[row]);
        program.Stack.Add(new ForcingRow(row, entries, side));
        program.RemoveRow(row);
        foreach (Entry entry in program.Stack[entries])
            FixedColumn.Apply(program, entry.Index, program.BoundTowards(entry.Index, side * entry.Value));
        return true;
    }

    /// <summary>
    /// Takes the smallest dual that gives every reduced cost the sign of its column's bound. The column that decides it is
    /// basic.
    /// </summary>
    public override void Undo(PostsolvePoint point)
    {
        double price = 0;
        int deciding = -1;
        foreach (ref readonly Entry entry in point[entries])
        {
            double z = point.Z[entry.Index], needed = (side * z / entry.Value) + (point.Overshoot(z) / Math.Abs(entry.Value));
            if (needed > price)
                (price, deciding) = (needed, entry.Index);
        }

        if (deciding < 0)
            return;
        point.Basis?.Columns[deciding] = BasisStatus.Basic;
        point.Basis?.Rows[row] = PostsolveBasis.Towards(-side);

        double y = point.Y[row] = side * price;
        foreach (ref readonly Entry entry in point[entries])
        {
            double z = point.Z[entry.Index] - y * entry.Value;
            point.Z[entry.Index] = side * entry.Value * z > 0 ? 0 : z;
        }
    }

    private static bool IsTight(double room, double size) => size < Precision.Huge && room <= Precision.Rounding * size;
}
