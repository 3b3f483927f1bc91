using Pipm.Model;
using Pipm.Model.Quadratics;
using Pipm.Solving;

namespace Pipm.Conflicts;

/// <summary>
/// Finds limits that no whole plan keeps, by a deletion filter (Guieu and Chinneck, 1999): a group of limits goes if a search proves
/// the rest infeasible, and is halved if not. Integrality, lots, ordered sets and cones are taken as given. It can be stopped at any time.
/// </summary>
internal sealed class WholeConflictSearch(ProgramData program, Result result, Effort effort, SolveClock clock, Action<int>? report)
{
    private readonly HashSet<int> _switches = [.. program.Discrete!.Indicators.Select(indicator => indicator.Column)];
    private HashSet<Multiplier> _kept = [];
    private bool _hasDoubts;
    private int _searches;

    /// <summary>The limits of the smallest conflict so far, rows first. The value of each is the sign of its side.</summary>
    public IEnumerable<Multiplier> Limits => _kept.OrderBy(limit => (!limit.Member.IsRow, limit.Member.Index, -limit.Value));

    public bool IsIrreducible { get; private set; }

    /// <param name="start">Limits that are known to conflict; null for all.</param>
    /// <exception cref="OperationCanceledException">The clock's token was cancelled.</exception>
    public void Run(IEnumerable<Multiplier>? start)
    {
        _kept = [.. (start ?? AllLimits()).Select(limit => limit with { Value = Math.Sign(limit.Value) }).Where(IsRemovable)];

        // Rows go first, since a bound is easier to read, and since bounds keep each search short.
        Filter([.. Limits.Where(limit => limit.Member.IsRow)]);
        bool[] isUsed = UsedColumns();
        Filter([.. Limits.Where(limit => !limit.Member.IsRow && !isUsed[limit.Member.Index])]);
        Filter([.. Limits.Where(limit => !limit.Member.IsRow && isUsed[limit.Member.Index])]);
        IsIrreducible = !_hasDoubts;
    }

    private IEnumerable<Multiplier> AllLimits() =>
        from k in Enumerable.Range(0, program.Rows + program.Columns)
        from side in (int[])[+1, -1]
        select new Multiplier(k < program.Rows ? new(IsRow: true, k) : new(IsRow: false, k - program.Rows), side);

    private bool IsRemovable(Multiplier limit) =>
        limit.Value > 0 ? LimitOf(limit) > LimitWhenRemoved(limit) : LimitOf(limit) < LimitWhenRemoved(limit);

    private double LimitOf(Multiplier limit)
    {
        (double lower, double upper) = Multipliers.LimitsOf(program, limit.Member);
        return limit.Value > 0 ? lower : upper;
    }

    /// <summary>Infinite, but the variable of an indicator stays binary.</summary>
    private double LimitWhenRemoved(Multiplier limit) => !limit.Member.IsRow && _switches.Contains(limit.Member.Index)
        ? (limit.Value > 0 ? 0 : 1)
        : -limit.Value * double.PositiveInfinity;

    private bool[] UsedColumns()
    {
        HashSet<int> rows = [.. _kept.Where(limit => limit.Member.IsRow).Select(limit => limit.Member.Index)];
        int[] start = program.Matrix.Start;
        return [.. Enumerable.Range(0, program.Columns).Select(j => program.Matrix.Index[start[j]..start[j + 1]].Any(rows.Contains))];
    }

    private void Filter(Multiplier[] group)
    {
        if (group.Length == 0)
            return;
        if (_searches++ >= effort.WholeSearches)
        {
            _hasDoubts = true;
            return;
        }

        Result? rest = SolveWithout(group);
        if (rest?.Outcome == Status.Infeasible)
        {
            _kept.ExceptWith(group);
            report?.Invoke(_kept.Where(limit => limit.Member.IsRow).DistinctBy(limit => limit.Member).Count());
        }
        else if (group.Length == 1)
        {
            _hasDoubts |= rest?.IsFeasible != true;
        }
        else
        {
            Filter(group[..(group.Length / 2)]);
            Filter(group[(group.Length / 2)..]);
        }
    }

    /// <summary>Null if what is left cannot be solved, as when a cone that is written as a row loses the bound of its head.</summary>
    private Result? SolveWithout(Multiplier[] group)
    {
        clock.ThrowIfOver();
        HashSet<Multiplier> rest = [.. _kept.Except(group)];
        ProgramData part = program
            .WithRowLimits(Side(isRow: true, +1, program.Rows), Side(isRow: true, -1, program.Rows))
            .WithBounds(Side(isRow: false, +1, program.Columns), Side(isRow: false, -1, program.Columns));
        var options = new SolveOptions
        {
            ThreadCount = result.Options.ThreadCount,
            MaxNodes = effort.NodeShare * Math.Max(result.Nodes, Effort.LeastNodes),
        };
        try
        {
            return Solver.Solve(result.LinearProgram.WithData(part), options, clock.Token);
        }
        catch (PipmException refusal) when (refusal.ErrorId == Convexity.ErrorId)
        {
            return null;
        }

        double[] Side(bool isRow, int sign, int count) =>
        [
            .. Enumerable.Range(0, count)
                .Select(k => new Multiplier(new RowOrColumn(isRow, k), sign))
                .Select(limit => rest.Contains(limit) ? LimitOf(limit) : LimitWhenRemoved(limit)),
        ];
    }
}
