using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Planning;

/// <summary>Lists the whole numbers, lots and ordered sets that a plan from elsewhere does not keep.</summary>
internal static class DiscreteCheck
{
    /// <summary>Puts each value that is whole or zero but for rounding exactly there, so that no row is judged on that noise.</summary>
    public static void RemoveNoise(DiscreteRules rules, double[] plan)
    {
        double noise = Allowance.Noise * Sums.LargestFinite(plan);
        foreach (int column in rules.Lots.Select(lot => lot.Column).Concat(rules.Sets.SelectMany(set => set.Columns)))
        {
            if (Math.Abs(plan[column]) <= Math.Min(noise, Allowance.Accumulated))
                plan[column] = 0;
        }

        for (int column = 0; column < plan.Length; column++)
        {
            double whole = Math.Round(plan[column]);
            if (rules.IsInteger[column] && Math.Abs(plan[column] - whole) <= Allowance.Noise * Math.Max(Math.Abs(whole), 1))
                plan[column] = whole;
        }
    }

    public static IEnumerable<BrokenLimit> Run(LinearProgram program, DiscreteRules rules, double[] plan, Allowance allowance)
    {
        for (int column = 0; column < plan.Length; column++)
        {
            if (rules.IsInteger[column] && !double.IsInteger(plan[column]))
                yield return new BrokenLimit("Integer", program.ColumnNames[column], plan[column], Math.Round(plan[column]) + 0.0);
        }

        foreach ((int column, double least) in rules.Lots)
        {
            double value = plan[column], shortfall = Math.Sign(least) * (least - value);
            if (value != 0 && shortfall > allowance.Of(Math.Abs(value)))
                yield return new BrokenLimit("Lot", program.ColumnNames[column], value, Math.Abs(value) < shortfall ? 0 : least);
        }

        foreach (OrderedSet set in rules.Sets)
        {
            if (Surplus(set, plan) is > 0 and double surplus)
                yield return new BrokenLimit("Set", set.Name, surplus, 0);
        }
    }

    /// <summary>The sum of the magnitudes outside the heaviest choice that the set allows.</summary>
    private static double Surplus(OrderedSet set, double[] plan)
    {
        double[] sizes = Array.ConvertAll(set.Columns, column => Math.Abs(plan[column]));
        int first = Enumerable.Range(0, sizes.Length).DefaultIfEmpty().MaxBy(place => sizes.Skip(place).Take(set.Width).Sum());
        return sizes.Where((_, place) => place < first || place >= first + set.Width).Sum();
    }
}
