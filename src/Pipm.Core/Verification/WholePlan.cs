using Pipm.Model;

namespace Pipm.Verification;

/// <summary>Checks a plan of a program with whole numbers or logic, and gives the continuous program that its decisions leave.</summary>
internal static class WholePlan
{
    /// <summary>Whether every integer is exactly whole and within its bounds, and each lot and set is exactly kept.</summary>
    /// <returns>The first column that fails, or −1.</returns>
    public static int FirstUndecided(ProgramData program, double[] x)
    {
        DiscreteRules rules = program.Discrete!;
        for (int j = 0; j < x.Length; j++)
        {
            if (rules.IsInteger[j]
                && !(x[j] == Math.Floor(x[j]) && PrimalSide.Excess(x[j], program.ColumnLower[j], program.ColumnUpper[j]) == 0))
                return j;
        }

        foreach ((int column, double least) in rules.Lots)
        {
            if (x[column] != 0 && !(least > 0 ? x[column] >= least : x[column] <= least))
                return column;
        }

        return FirstOutsideSets(rules, j => x[j] != 0);
    }

    /// <summary>The program with the plan's integers fixed, its idle lots and members of sets at 0, and its indicators decided.</summary>
    public static ProgramData Restriction(ProgramData program, double[] x) => Restriction(program, x, j => x[j] == 0, fixesIntegers: true);

    /// <param name="isOff">Whether a lot, or a member of a set, is held at 0.</param>
    /// <param name="fixesIntegers">False leaves them free, but for those of indicators.</param>
    public static ProgramData Restriction(ProgramData program, double[] x, Func<int, bool> isOff, bool fixesIntegers)
    {
        DiscreteRules rules = program.Discrete!;
        double[] lower = [.. program.ColumnLower], upper = [.. program.ColumnUpper];
        void Confine(int j, double least, double most) => (lower[j], upper[j]) = (Math.Max(lower[j], least), Math.Min(upper[j], most));

        for (int j = 0; fixesIntegers && j < x.Length; j++)
        {
            if (rules.IsInteger[j])
                Confine(j, x[j], x[j]);
        }

        foreach ((int j, double least) in rules.Lots.Where(lot => !isOff(lot.Column)))
            Confine(j, least > 0 ? least : double.NegativeInfinity, least > 0 ? double.PositiveInfinity : least);
        foreach (int j in rules.Lots.Select(lot => lot.Column).Concat(rules.Sets.SelectMany(set => set.Columns)).Where(isOff))
            Confine(j, 0, 0);

        double[] rowLower = [.. program.RowLower], rowUpper = [.. program.RowUpper];
        foreach ((int row, int j, bool whenOne) in rules.Indicators)
        {
            Confine(j, x[j], x[j]);
            if (x[j] != (whenOne ? 1 : 0))
                (rowLower[row], rowUpper[row]) = (double.NegativeInfinity, double.PositiveInfinity);
        }

        return program.WithBounds(lower, upper).WithRowLimits(rowLower, rowUpper).WithDiscrete(null);
    }

    /// <summary>
    /// Checks what can be checked without a search: a plan and its objective, a plan and a ray, or a certificate of the relaxation.
    /// That no plan is better, or that none is whole, rests on the search.
    /// </summary>
    public static Verdict Check(ProgramData program, Status status, Solution solution, double tolerance)
    {
        if (status == Status.Infeasible)
            return Verifier.Check(program.Relaxation(), status, solution, tolerance);
        if (solution.X.Length != program.Columns || !Array.TrueForAll(solution.X, double.IsFinite))
            return new Verdict();

        ProgramData restricted = Restriction(program, solution.X);
        var primal = new PrimalSide(restricted, solution.X, new Allowance(restricted, tolerance));
        int undecided = FirstUndecided(program, solution.X);
        bool isFeasible = undecided < 0 && Verifier.KeepsLimits(restricted, solution.X, tolerance);
        bool isValid = isFeasible && status switch
        {
            Status.Optimal or Status.Feasible => true,
            Status.Unbounded => solution.Ray.Length == program.Columns && IsRay(program, solution.X, solution.Ray, tolerance),
            _ => false,
        };
        return new Verdict
        {
            Valid = isValid,
            Conclusive = isValid,
            Feasible = isFeasible,
            PrimalResidual = primal.Violations.Largest / Verifier.PrimalUnit(restricted),
            Objective = status == Status.Unbounded ? double.NaN : primal.Objective.Value + program.Offset,
            Worst = undecided >= 0 ? new RowOrColumn(IsRow: false, undecided) : primal.Violations.Worst,
        };
    }

    /// <summary>
    /// The logic must stay as it is along the ray. With rational data, some multiple of the ray then keeps the integers whole.
    /// </summary>
    private static bool IsRay(ProgramData program, double[] x, double[] ray, double tolerance)
    {
        ProgramData open = Restriction(program, x, j => x[j] == 0 && ray[j] == 0, fixesIntegers: false);
        return FirstOutsideSets(program.Discrete!, j => x[j] != 0 || ray[j] != 0) < 0
            && Verifier.KeepsLimits(open, x, tolerance)
            && Verifier.IsImprovingRay(open, ray);
    }

    private static int FirstOutsideSets(DiscreteRules rules, Predicate<int> isUsed)
    {
        foreach (OrderedSet set in rules.Sets)
        {
            int first = Array.FindIndex(set.Columns, isUsed), last = Array.FindLastIndex(set.Columns, isUsed);
            if (last - first >= set.Width)
                return set.Columns[last];
        }

        return -1;
    }
}
