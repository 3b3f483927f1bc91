using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>A basis on its way back to the original program. A removed row is basic unless its undo says otherwise.</summary>
/// <remarks>
/// Limits that presolve made equal come apart again on the way. So <see cref="BasisStatus.Fixed"/> means here: at the limit
/// that the multiplier's sign prices.
/// </remarks>
internal sealed class PostsolveBasis(int rows, int columns)
{
    public readonly BasisStatus[] Rows = new BasisStatus[rows], Columns = new BasisStatus[columns];

    /// <summary>The row at whose limit the last <see cref="AbsorbingColumn"/> has stopped.</summary>
    public int AbsorbingRow { get; set; }

    /// <summary>The limit that a move in a direction meets.</summary>
    public static BasisStatus Towards(double direction) => direction > 0 ? BasisStatus.Upper : BasisStatus.Lower;

    /// <summary>The status of a nonbasic line with this value.</summary>
    public static BasisStatus At(double value, double lower, double upper) =>
        lower == upper ? BasisStatus.Fixed : value == lower ? BasisStatus.Lower : value == upper ? BasisStatus.Upper : BasisStatus.Zero;

    /// <summary>−1 at the lower limit, 1 at the upper one, and 0 at neither.</summary>
    public static int Side(BasisStatus status, double multiplier) => status switch
    {
        BasisStatus.Lower => -1,
        BasisStatus.Upper => 1,
        BasisStatus.Fixed => multiplier > 0 ? -1 : 1,
        _ => 0,
    };

    /// <summary>The <see cref="Side"/> of a line that is at a limit which another line gave it, and otherwise 0.</summary>
    public static int GivenSide(BasisStatus status, double multiplier, bool gaveLower, bool gaveUpper)
    {
        int side = Side(status, multiplier);
        return (side < 0 ? gaveLower : gaveUpper) ? side : 0;
    }

    /// <summary>The basis of the original, once every reduction is undone.</summary>
    public Basis Of(ProgramData original, PostsolvePoint point)
    {
        Resolve(Columns, point.Z, original.ColumnLower, original.ColumnUpper);
        Resolve(Rows, point.Y, original.RowLower, original.RowUpper);
        return new Basis(Columns, Rows);
    }

    private static void Resolve(BasisStatus[] statuses, double[] multipliers, double[] lower, double[] upper)
    {
        for (int k = 0; k < statuses.Length; k++)
        {
            if (statuses[k] == BasisStatus.Basic)
                continue;
            bool isUpper = Side(statuses[k], multipliers[k]) > 0 ? double.IsFinite(upper[k]) : double.IsInfinity(lower[k]);
            double limit = isUpper ? upper[k] : lower[k];
            statuses[k] = At(double.IsFinite(limit) ? limit : 0, lower[k], upper[k]);
        }
    }
}
