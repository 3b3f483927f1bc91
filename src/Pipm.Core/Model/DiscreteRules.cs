namespace Pipm.Model;

/// <summary>A variable that is 0 or else at least <paramref name="Least"/>; at most that, if it is negative. Its bounds hold too.</summary>
internal readonly record struct Lot(int Column, double Least);

/// <summary>A linear row whose limits hold only when a binary variable is 1, or only when it is 0.</summary>
internal readonly record struct Indicator(int Row, int Column, bool WhenOne)
{
    /// <summary>Whether the row's limits hold under a plan. A value that is not whole counts as the nearest that is.</summary>
    public bool IsOn(double[] plan) => (plan[Column] >= 0.5) == WhenOne;

    /// <summary>The condition as text, such as <c>open = 0</c>.</summary>
    public string Describe(string variable) => $"{variable} = {(WhenOne ? 1 : 0)}";
}

/// <summary>A special ordered set: at most <paramref name="Width"/> of its variables, 1 or 2 neighbours, are nonzero.</summary>
/// <param name="Columns">In the order of their weights.</param>
internal sealed record OrderedSet(string Name, int Width, int[] Columns);

/// <summary>All that a program asks beyond its convex relaxation. Programs share these arrays, so nobody writes to them.</summary>
/// <param name="IsInteger">One for each column.</param>
/// <param name="Lots">At most one for each column.</param>
/// <param name="Indicators">At most one for each row.</param>
internal sealed record DiscreteRules(bool[] IsInteger, Lot[] Lots, Indicator[] Indicators, OrderedSet[] Sets)
{
    public int Integers => IsInteger.AsSpan().Count(true);

    public bool HasLogic => Lots.Length + Indicators.Length + Sets.Length > 0;

    /// <param name="study">The switch or cmdlet that leaves the rules out.</param>
    public static string RelaxationWarning(string program, string study) =>
        $"{program}: {study} studies the relaxation, in which whole numbers, lots, conditions and ordered sets do not hold.";

    /// <summary>Null when the rules ask for nothing, so that a continuous program has one form.</summary>
    public static DiscreteRules? Of(bool[] isInteger, Lot[] lots, Indicator[] indicators, OrderedSet[] sets)
    {
        var rules = new DiscreteRules(isInteger, lots, indicators, sets);
        return rules.HasLogic || rules.Integers > 0 ? rules : null;
    }
}
