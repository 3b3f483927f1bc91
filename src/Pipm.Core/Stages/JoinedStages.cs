using Pipm.Model;
using Pipm.Solving;

namespace Pipm.Stages;

/// <summary>Makes one result, in the user's own variables and rows, of the stages that have been solved.</summary>
internal sealed class JoinedStages(LinearProgram program, RankedObjective[] objectives, Result[] stages)
{
    private readonly Result _last = stages[^1];

    /// <summary>The stage whose plan stands: one that ended without a plan leaves that of the stage before.</summary>
    private Result Planned => _last.IsFeasible || stages.Length == 1 ? _last : stages[^2];

    /// <summary>Whether the last solve's duals are the result's: those of the last objective, or a certificate.</summary>
    private bool HasDuals => Planned == _last && (stages.Length == objectives.Length || _last.Outcome == Status.Infeasible);

    public Result ToResult(SolveOptions options, double seconds)
    {
        Solution solution = UsersSolution();
        Status status = Outcome(solution.X, options.Tolerance);
        double unknownBound = objectives[^1].Maximize ? double.PositiveInfinity : double.NegativeInfinity;
        bool isExact = Array.TrueForAll(stages, stage => stage.IsExact) && status == _last.Outcome;
        return new Result(program, status, solution, options with { WarmStart = options.WarmStart?.WithoutAncestors() })
        {
            Stages = new StageCheck(stages),
            Objective = HasDuals || status == Status.Unbounded ? _last.Objective : objectives[^1].ValueAt(solution.X),
            DualObjective = HasDuals || status == Status.Unbounded ? _last.DualObjective : unknownBound,
            PrimalResidual = Planned.PrimalResidual,
            DualResidual = HasDuals || status == Status.Unbounded ? _last.DualResidual : double.NaN,
            Gap = HasDuals ? _last.Gap : double.NaN,
            IsFeasible = Planned.IsFeasible && StageCheck.KeepsLimits(program, solution.X, options.Tolerance),
            IsExact = isExact,
            ExactObjective = isExact ? _last.ExactObjective : "",
            Effort = SolveEffort.Sum(stages),
            WarmStarted = stages[0].WarmStarted,
            Recovery = string.Join("; ", stages.Select(stage => stage.Recovery).Where(text => text.Length > 0).Distinct()),
            AlgorithmUsed = _last.AlgorithmUsed,
            History = [.. History()],
            Seconds = seconds,
        };
    }

    private Status Outcome(double[] plan, double tolerance)
    {
        // The stage before has a plan, so only rounding can have left a later one without any.
        if (_last.Outcome == Status.Infeasible && stages.Length > 1)
            return Status.Stalled;
        if (_last.Outcome is not (Status.Optimal or Status.Feasible or Status.Unbounded))
            return _last.Outcome;
        bool holds = !Array.Exists(stages, stage => stage.Outcome == Status.Inaccurate)
            && StageCheck.KeepsLimits(program, plan, tolerance)
            && StageCheck.KeepsEarlierObjectives(objectives, stages, plan, tolerance);
        return !holds ? Status.Inaccurate
            : _last.Outcome == Status.Optimal && Array.Exists(stages, stage => stage.Outcome == Status.Feasible) ? Status.Feasible
            : _last.Outcome;
    }

    private IEnumerable<IterationRecord> History()
    {
        int before = 0;
        foreach (Result stage in stages)
        {
            foreach (IterationRecord record in stage.History)
                yield return record with { Iteration = before + record.Iteration };
            before += stage.History.Length > 0 ? stage.History[^1].Iteration + 1 : 0;
        }
    }

    private Solution UsersSolution()
    {
        ProgramData data = program.Data, solved = _last.LinearProgram.Data;
        double[][] coneDuals = Solution.Blank(data).ConeDuals;
        double[] y = [.. Enumerable.Repeat(double.NaN, data.Rows)], z = [.. Enumerable.Repeat(double.NaN, data.Columns)];
        if (HasDuals)
        {
            (y, z) = (_last.Y[..data.Rows], _last.Z[..data.Columns]);

            // On a face, a quadratic row has become a cone or a ray, and has no price of its own.
            foreach (int row in data.QuadraticRows.Select(row => row.Row).Except(solved.QuadraticRows.Select(row => row.Row)))
                y[row] = double.NaN;
            if (_last.ConeDuals.Take(coneDuals.Length).Select(duals => duals.Length).SequenceEqual(coneDuals.Select(duals => duals.Length)))
                coneDuals = _last.ConeDuals[..coneDuals.Length];
        }

        return new Solution(Planned.X[..data.Columns], y, z, coneDuals)
        {
            Ray = _last.Ray.Length > 0 ? _last.Ray[..data.Columns] : [],
            Basis = HasDuals ? UsersBasis() : null,
        };
    }

    /// <summary>Null unless the plan is a vertex of the user's own program, as it is when no objective's row binds.</summary>
    private Basis? UsersBasis()
    {
        ProgramData data = program.Data, solved = _last.LinearProgram.Data;
        if (_last.Solution.Basis is not { } basis || basis.Rows.Skip(data.Rows).Any(status => status != BasisStatus.Basic))
            return null;
        if (solved.Discrete is not null)
            return basis with { Rows = basis.Rows[..data.Rows] };
        return new Basis(
            Released(basis.Columns, solved.ColumnLower, data.ColumnLower, data.ColumnUpper),
            Released(basis.Rows, solved.RowLower, data.RowLower, data.RowUpper));
    }

    /// <summary>What only a face has fixed stands at the limit where it was held.</summary>
    private static BasisStatus[] Released(BasisStatus[] statuses, double[] held, double[] lower, double[] upper) =>
    [
        .. statuses.Take(lower.Length).Select((status, k) =>
            status != BasisStatus.Fixed || lower[k] == upper[k] ? status
            : held[k] == lower[k] ? BasisStatus.Lower
            : held[k] == upper[k] ? BasisStatus.Upper
            : status),
    ];
}
