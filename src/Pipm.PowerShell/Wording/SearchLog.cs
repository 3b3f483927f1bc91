using Pipm.Model;
using Pipm.PowerShell.Hosting;
using static System.FormattableString;

namespace Pipm.PowerShell.Wording;

/// <summary>Shows a search for whole numbers: its plan, its bound and the gap between them.</summary>
/// <param name="unlimited">The program's name, if the user gave its search no limit and may need to hear of them.</param>
internal sealed class SearchLog(Work work, bool verbose, string? unlimited)
{
    private const string Header = "       nodes             plan            bound       gap   seconds";

    // Between better plans, a verbose line this often shows that the bound moves.
    private const double SecondsBetweenLines = 5;

    private const double SecondsBeforeAdvice = 60;

    private double _lastLine = double.NegativeInfinity;
    private bool _hasAdvised;

    public void Note(SearchProgress progress)
    {
        string plan = Number(progress.Objective), bound = Number(progress.Bound), gap = Gap(progress.Objective, progress.Bound);
        work.Progress(Invariant($"Plan {plan}, bound {bound}, gap {gap}, node {progress.Nodes}"));
        if (verbose && (progress.IsNewPlan || progress.Seconds >= _lastLine + SecondsBetweenLines))
        {
            if (double.IsInfinity(_lastLine))
                work.Verbose(Header);
            char mark = progress.IsNewPlan ? '*' : ' ';
            work.Verbose(Invariant($"{mark}{progress.Nodes,11} {plan,16} {bound,16} {gap,9} {progress.Seconds,9:0.0}"));
            _lastLine = progress.Seconds;
        }

        if (unlimited is not null && !_hasAdvised && progress.Seconds >= SecondsBeforeAdvice)
        {
            _hasAdvised = true;
            work.Notice($"{unlimited}: The search has run for a minute, and a proof can take far longer. "
                + "-TimeLimit and -AllowedGap end it sooner, with the best plan so far.");
        }
    }

    /// <summary>The distance of plan and bound over the smaller, as <c>-AllowedGap</c> measures it.</summary>
    private static string Gap(double objective, double bound)
    {
        double gap = objective == bound ? 0 : Math.Abs(objective - bound) / Math.Min(Math.Abs(objective), Math.Abs(bound));
        return double.IsFinite(gap) ? Invariant($"{100 * gap:0.###}%") : "-";
    }

    private static string Number(double value) => double.IsFinite(value) ? Invariant($"{value:G9}") : "none";
}
