using Pipm.Model;

namespace Pipm.Search;

/// <summary>Says how much better than a plan another must be to be worth seeking. Objectives are as the search minimises them.</summary>
internal sealed class GapRule(ProgramData program, double allowedGap)
{
    /// <summary>An optimal plan is within this share of the objective without its constant.</summary>
    private const double OptimalShare = 1e-6;

    /// <summary>
    /// The search closes the gap to this part of what is promised, which leaves room for the last solve to move the plan.
    /// </summary>
    private const double SoughtPart = 0.9;

    /// <summary>Or within the rounding of its terms, where they cancel.</summary>
    private const double Rounding = 1e-13;

    /// <summary>An objective of 0 without terms has no share, so this much of the smallest cost will do: more with cones.</summary>
    private const double LinearFloor = 1e-9, CurvedFloor = 1e-8;

    private readonly double _constant = program.Maximize ? -program.Offset : program.Offset;
    private readonly double _floor = (program.IsLinear ? LinearFloor : CurvedFloor) * SmallestTerm(program);

    /// <summary>The search looks for objectives under this.</summary>
    public double Sought(CheckedPlan plan)
    {
        // The allowed gap is a share of the smaller of the plan and the bound, and must survive the last solve too.
        double allowed = (1 - OptimalShare) * Math.Abs(plan.Objective) * allowedGap / (1 + allowedGap);
        return plan.Objective - Math.Max(SoughtPart * OptimalGap(plan), allowed);
    }

    public bool ProvesOptimal(CheckedPlan plan, double bound) => plan.Objective - bound <= OptimalGap(plan);

    public bool ProvesAllowedGap(CheckedPlan plan, double bound) =>
        plan.Objective - bound <= allowedGap * Math.Min(Math.Abs(plan.Objective), Math.Abs(bound));

    /// <summary>The smallest cost, times the smallest limit where that is under 1 and so may be the size of the values.</summary>
    private static double SmallestTerm(ProgramData program)
    {
        static double Smallest(IEnumerable<double> values) =>
            values.Select(Math.Abs).Where(size => size is > 0 and < double.PositiveInfinity).DefaultIfEmpty(1).Min();
        double limit = Smallest([.. program.RowLower, .. program.RowUpper, .. program.ColumnLower, .. program.ColumnUpper]);
        return Smallest([.. program.Cost, .. program.Quadratic?.Value ?? []]) * Math.Min(limit, 1);
    }

    private double OptimalGap(CheckedPlan plan) =>
        Math.Max(OptimalShare * Math.Abs(plan.Objective - _constant), _floor) + (Rounding * (plan.Terms + Math.Abs(_constant)));
}
