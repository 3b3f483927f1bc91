using System.Runtime.CompilerServices;

namespace Pipm.Simplex;

/// <summary>
/// Chooses the leaving variable of a primal pivot: the largest pivot among those that block within the tolerance (Harris).
/// </summary>
internal static class PrimalRatioTest
{
    /// <param name="sign">The basic values move by −step · sign · column.</param>
    /// <param name="longest">The step that takes the entering variable where it is going.</param>
    /// <returns>The position that blocks, or −1 with the longest step.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int Position, double Step) Choose(Tableau tableau, double sign, double longest, double smallestPivot, double tolerance)
    {
        double[] column = tableau.Column.Values, value = tableau.Value, lower = tableau.Data.Lower, upper = tableau.Data.Upper;
        int[] basic = tableau.Basic;
        double reach = longest;
        foreach (int position in tableau.Column.Nonzeros)
        {
            double rate = sign * column[position], size = Math.Abs(rate);
            int j = basic[position];
            double room = double.MaxNative((rate > 0 ? value[j] - lower[j] : upper[j] - value[j]) + tolerance, 0);
            if (room < reach * size && size > smallestPivot)
                reach = room / size;
        }

        if (reach == longest)
            return (-1, longest);
        int best = -1;
        double largest = smallestPivot, step = 0;
        foreach (int position in tableau.Column.Nonzeros)
        {
            double rate = sign * column[position], size = Math.Abs(rate);
            if (size <= largest)
                continue;
            int j = basic[position];
            double ratio = (rate > 0 ? value[j] - lower[j] : upper[j] - value[j]) / size;
            if (ratio <= reach)
                (best, largest, step) = (position, size, ratio);
        }

        return (best, Math.Max(step, 0));
    }
}
