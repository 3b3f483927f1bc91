using Pipm.Exact;
using Pipm.Model;
using Pipm.Verification;

namespace Pipm.Proving;

/// <summary>The best plan that is exactly feasible, and the bound on the cost that excludes a better one.</summary>
internal sealed class BestPlan
{
    /// <summary>A relaxation's cost in doubles may be off by this share.</summary>
    private const double Doubt = 1e-9;

    /// <summary>A bound is taken to pass a step of the cost when it does so by this share of one.</summary>
    private const double StepMargin = 1e-5;

    private readonly ProgramData _program;
    private readonly ExactControl _control;

    /// <summary>The costs of any two plans differ by a multiple of this; 0 where they can differ by any amount.</summary>
    private readonly Fraction _step = new(0, 1);

    /// <summary>Without the constant, and with the sign of minimising.</summary>
    private Fraction? _cost;

    public BestPlan(ProgramData program, ExactControl control)
    {
        (_program, _control) = (program, control);
        bool IsPriced(int j) => program.Cost[j] != 0 && program.ColumnLower[j] != program.ColumnUpper[j];
        int[] priced = [.. Enumerable.Range(0, program.Columns).Where(IsPriced)];
        if (Array.TrueForAll(priced, program.IsInteger))
            _step = DecimalNumber.CommonDivisor(priced.Select(j => program.Cost[j]));
    }

    /// <summary>Optimal for the program with the plan's decisions fixed, or else Unbounded. Null while there is no plan.</summary>
    public ExactAnswer? Answer { get; private set; }

    /// <summary>Any bound above this excludes a better plan.</summary>
    public double Threshold { get; private set; } = double.PositiveInfinity;

    /// <summary>A relaxation need not be solved beyond this cost.</summary>
    public double? Cutoff { get; private set; }

    /// <summary>From this cost on, a relaxation may make a leaf. Without steps, a tie with the plan does.</summary>
    public double LeastOfLeaf { get; private set; } = double.PositiveInfinity;

    public bool IsReachedBy(Fraction bound) =>
        _cost is { } cost && bound.Minus(cost) is var excess && (excess.Sign >= 0 || excess.Plus(_step).Sign > 0);

    /// <summary>Keeps the best plan with these integers and this logic, if there is one and it is better.</summary>
    /// <param name="isOff">Whether a lot, or a member of a set, is 0.</param>
    public void Offer(double[] x, Func<int, bool> isOff, Basis? start)
    {
        ExactAnswer answer = ExactSolver.Solve(WholePlan.Restriction(_program, x, isOff, fixesIntegers: true), start, _control);
        if (answer.Status == Status.Unbounded)
            Answer = answer;
        if (answer is not { Status: Status.Optimal, Values: { } values })
            return;
        Fraction cost = values.Dot(j => _program.Maximize ? -_program.Cost[j] : _program.Cost[j]);
        if (_cost is { } best && cost.Minus(best).Sign >= 0)
            return;
        (Answer, _cost) = (answer, cost);
        Threshold = Math.BitIncrement(cost.Minus(_step).ToDouble());
        double step = _step.ToDouble(), doubt = Doubt * Math.Abs(Threshold);
        Cutoff = Threshold + doubt + (StepMargin * step);
        LeastOfLeaf = Math.Min(Cutoff.Value, Threshold + step - doubt - (step > 0 ? 0 : Doubt));
    }

    /// <param name="answer">A whole plan with a ray that keeps the logic.</param>
    public void SetUnbounded(ExactAnswer answer) => Answer = answer;
}
