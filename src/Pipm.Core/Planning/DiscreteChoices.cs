using Pipm.Model;

namespace Pipm.Planning;

/// <summary>What a plan has chosen of whole numbers, lots, indicators and ordered sets.</summary>
internal static class DiscreteChoices
{
    /// <summary>The continuous program of the plans that make the same choices.</summary>
    public static ProgramData Fixed(ProgramData program, double[] plan)
    {
        DiscreteRules rules = program.Discrete!;
        double[] lower = [.. program.ColumnLower], upper = [.. program.ColumnUpper];
        double[] rowLower = [.. program.RowLower], rowUpper = [.. program.RowUpper];
        foreach ((int column, double least) in rules.Lots)
        {
            if (plan[column] == 0)
                lower[column] = upper[column] = 0;
            else if (least > 0)
                lower[column] = Math.Max(lower[column], least);
            else
                upper[column] = Math.Min(upper[column], least);
        }

        foreach (OrderedSet set in rules.Sets)
        {
            int first = Math.Max(Array.FindIndex(set.Columns, column => plan[column] != 0), 0);
            foreach (int column in set.Columns.Where((_, place) => place < first || place >= first + set.Width))
                lower[column] = upper[column] = 0;
        }

        foreach (Indicator indicator in rules.Indicators.Where(indicator => plan[indicator.Column] == 1 != indicator.WhenOne))
            (rowLower[indicator.Row], rowUpper[indicator.Row]) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (int column in Enumerable.Range(0, program.Columns).Where(program.IsInteger))
            lower[column] = upper[column] = plan[column];
        return program.WithBounds(lower, upper).WithRowLimits(rowLower, rowUpper).WithDiscrete(null);
    }
}
