using System.Runtime.CompilerServices;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// Groups what enters a wide front by the columns that it shares. Each group gets a front without pivots, in which its rows beyond
/// the number of its columns turn to zero at a fraction of the cost (after Liu's row merging, 1986). A group's members are grouped
/// in the same way, so rows pass through ever wider fronts.
/// </summary>
internal sealed class SiblingGroups
{
    /// <summary>A sibling is tried with this many of the latest groups, which keeps the search linear.</summary>
    private const int MostCandidates = 16;

    /// <summary>A group with more than this share of its parent's columns saves less than several narrower ones do.</summary>
    private const double MostColumns = 0.8;

    /// <summary>Rows begin part of the way through the parent, so a group saves only about this share of whole sweeps.</summary>
    private const double SweptShare = 0.6;

    /// <summary>A sibling that is left alone may yet start a group, so about this share of its lack of rows counts against that.</summary>
    private const double AloneShare = 0.5;

    /// <summary>The search seldom repays itself unless a front's surplus rows cost this many times what a front like it adds.</summary>
    private const double LeastSurplus = 5;

    private readonly List<Sibling> _groups = [];

    /// <summary>The groups by number. Each comes before the one that has taken it in.</summary>
    public IReadOnlyList<Sibling> Groups => _groups;

    /// <summary>Whether the rows that enter a front are enough to repay the search.</summary>
    public static bool MayPay(int rows, int wide) =>
        (rows - wide) * FrontCosts.Sweep(wide) > LeastSurplus * FrontCosts.Overhead(wide, wide);

    /// <summary>Forms each group that pays, and returns what is left to enter the parent.</summary>
    /// <param name="wide">The parent's columns.</param>
    public List<Sibling> Form(List<Sibling> siblings, int wide)
    {
        List<Sibling> entering = [];
        foreach (Sibling candidate in Gather(siblings, wide))
        {
            if (Pays(candidate, wide))
                entering.Add(Settle(candidate));
            else
                entering.AddRange(candidate.Members);
        }

        return entering;
    }

    /// <summary>
    /// Each sibling, the widest first, joins the group that gains most by it. A lack of rows counts as a loss, so that siblings that
    /// overlap draw together before they have any rows to spare.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Sibling> Gather(List<Sibling> siblings, int wide)
    {
        double wholeSweep = FrontCosts.Sweep(wide);
        List<Sibling> groups = [];
        foreach (Sibling sibling in siblings.OrderByDescending(sibling => sibling.Columns))
        {
            Sibling? best = null;
            double bestGain = AloneShare * Saving(sibling.Rows, sibling.Columns);
            for (int k = Math.Max(groups.Count - MostCandidates, 0); k < groups.Count; k++)
            {
                Sibling group = groups[k];
                int columns = group.ColumnsWith(sibling);
                double gain = Saving(group.Rows + sibling.Rows, columns) - Saving(group.Rows, group.Columns);
                if (gain > bestGain && columns <= MostColumns * wide)
                    (best, bestGain) = (group, gain);
            }

            if (best is null)
                groups.Add(best = sibling.NewGroup());
            best.Take(sibling);
        }

        return groups;

        double Saving(int rows, int columns) => (rows - columns) * (wholeSweep - FrontCosts.Sweep(columns));
    }

    private static bool Pays(Sibling group, int wide) =>
        SweptShare * FrontCosts.GainOnSurplus(group.Rows, group.Columns, wide) > FrontCosts.Overhead(group.Rows, group.Columns);

    private Sibling Settle(Sibling group)
    {
        List<Sibling> members = MayPay(group.Rows, group.Columns) ? Form(group.Members, group.Columns) : group.Members;
        foreach (Sibling member in members)
            member.Group = _groups.Count;
        group.Rows = group.Columns;
        _groups.Add(group);
        return group;
    }
}
