using Pipm.Model;

namespace Pipm.Planning;

/// <summary>An old plan laid over a program, with the variables whose moves count.</summary>
internal sealed class OldPlan
{
    public OldPlan(LinearProgram program, Plan plan, IReadOnlyList<string>? keep, Action<string>? warn)
    {
        Values = plan.ValuesFor(program, out List<string> unknown);
        if (unknown.Count > 0)
            warn?.Invoke($"{program.Name}: The old plan has unknown variables, which are ignored: {Listing.Quoted(unknown)}.");
        var index = NameIndex.OfVariables(program);
        if (keep is null && warn is not null)
            WarnOfMissingFamilies(program, index, plan, warn);
        Measured = new double[program.Columns];
        Array.Fill(Measured, double.NaN);
        IEnumerable<int> kept = keep?.SelectMany(pattern => index.FindAll(pattern, "-Keep")) ?? Enumerable.Range(0, program.Columns);
        foreach (int column in kept.Where(column => !program.IsHelper(column)))
            Measured[column] = Values[column];
        IsPartial = keep is not null && Array.Exists(Measured, double.IsNaN);
    }

    /// <summary>In the program's order, with 0 for what the plan leaves out.</summary>
    public double[] Values { get; }

    /// <summary>The same, with NaN for each variable that may move freely.</summary>
    public double[] Measured { get; }

    /// <summary>Whether the user left some variables free to move.</summary>
    public bool IsPartial { get; }

    public double DistanceTo(double[] plan) => Measured.Zip(plan, (old, value) => double.IsNaN(old) ? 0 : Math.Abs(value - old)).Sum();

    /// <summary>The program in which only the variables that may move freely are left to choose.</summary>
    public LinearProgram HoldMeasured(LinearProgram program, double[] plan)
    {
        double[] lower = [.. program.Data.ColumnLower], upper = [.. program.Data.ColumnUpper];
        for (int j = 0; j < Measured.Length; j++)
        {
            if (!double.IsNaN(Measured[j]))
                lower[j] = upper[j] = plan[j];
        }

        return program.WithData(program.Data.WithBounds(lower, upper));
    }

    private static void WarnOfMissingFamilies(LinearProgram program, NameIndex index, Plan plan, Action<string> warn)
    {
        HashSet<int> named = [.. plan.PositionsIn(index)];
        List<string> missing = [], present = [];
        foreach (Family family in index.Families)
        {
            if (index.Match(family.Name) is [int first, ..] members && !program.IsHelper(first))
                (members.Exists(named.Contains) ? present : missing).Add(family.Name);
        }

        if (missing.Count == 0)
            return;
        string example = present.Count > 0 ? $", as in -Keep {string.Join(", ", present)}" : "";
        warn($"{program.Name}: The old plan has no member of {Listing.Quoted(missing)}, so all are taken to have been 0. "
            + $"Name the variables to stay near with -Keep{example}, or give -Keep * if the zeros are meant.");
    }
}
