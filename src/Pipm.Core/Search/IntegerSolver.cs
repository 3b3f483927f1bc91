using Pipm.LinearAlgebra;
using Pipm.Model;
using Pipm.Model.Quadratics;
using Pipm.Search.Cuts;
using Pipm.Search.Lifting;
using Pipm.Solving;

namespace Pipm.Search;

/// <summary>Solves a program with whole numbers or logic for its costs, by branch and cut.</summary>
internal sealed class IntegerSolver
{
    /// <summary>What a relaxation costs the interior point method for each entry, on the search's clock.</summary>
    private const long InteriorWorkPerEntry = 2000;

    private readonly LinearProgram _program;
    private readonly SolveOptions _options;
    private readonly SolveListeners _listeners;
    private readonly SolveClock _time;
    private readonly SearchRecord _record = new();
    private readonly GapRule _gaps;
    private readonly SearchResults _results;
    private Formulation? _formulation;

    private IntegerSolver(
        LinearProgram program, SolveOptions options, SolveListeners listeners, SolveClock time, CancellationToken cancellation)
    {
        (_program, _options, _listeners, _time) = (program, options, listeners, time);
        _gaps = new GapRule(program.Data, options.AllowedGap);
        _results = new SearchResults(program, options, _record, _gaps, time, cancellation);
        _record.Changed = new SearchReports(_record, _results, listeners, time).Note;
    }

    public static Result Solve(
        LinearProgram program,
        SolveOptions options,
        SolveListeners listeners,
        CancellationToken cancellation,
        SearchObserver? observer = null)
    {
        if (options.Textbook)
            return ConvexSolver.Solve(program.WithData(program.Data.Relaxation()), options, listeners, cancellation);
        ConvexSolver.RequireVertices(program, options);
        using var time = new SolveClock(options.TimeLimit, cancellation);
        Convexity.Check(program, cancellation);
        var solver = new IntegerSolver(program, options, listeners, time, cancellation);
        Status ending = solver.Search(observer);
        cancellation.ThrowIfCancellationRequested();
        using (listeners.Phases?.Enter("prices"))
        {
            return solver._record.UnboundedPlan is { } start
                ? solver._results.OfUnbounded(start, solver._formulation!.DecideLogic(start))
                : solver._results.Final(ending);
        }
    }

    /// <returns>The status for when nothing is proved.</returns>
    private Status Search(SearchObserver? observer)
    {
        try
        {
            var clock = new WorkClock(_time);
            clock.Add(0);
            Result? relaxed = _program.Data.IsLinear ? null : SolveCurvedRelaxation();
            if (relaxed?.Outcome == Status.Infeasible)
                return Status.Stalled;
            Formulation formulation = _formulation = new Formulation(_program.Data, relaxed?.X ?? [], _time.Token);
            var context = new SearchContext(NewIncumbent(formulation, clock, isContentWithAny: false), clock)
            {
                NewIncumbent = (other, isContentWithAny) => NewIncumbent(formulation, other, isContentWithAny),
                InteriorPoint = SolveRelaxation,
                StartsInside = _options.Algorithm is not null && _program.Data.IsLinear,
                Presolves = !_options.NoPresolve,
                Threads = Math.Min(_options.ThreadCount, Environment.ProcessorCount),
                NodeLimit = _options.MaxNodes,
                Start = StartOf(formulation.Model),
                Observer = observer,
                Phases = _listeners.Phases,
            };
            if (context.Start is { } start && Array.TrueForAll(start, double.IsFinite))
                context.Incumbent.Offer(formulation.Model.ToFirstModel(start));
            Cut[] tangents = relaxed is null ? [] : [.. TangentCuts.At(formulation.Model, formulation.Slopes(relaxed))];
            SearchEnd end = BranchAndCut.Run(formulation.Model with { Cuts = tangents }, context);
            return end == SearchEnd.Stopped ? Status.IterationLimit : Status.Stalled;
        }
        catch (OperationCanceledException)
        {
            return Status.TimeLimit;
        }
        catch (OutOfMemoryException exhausted)
        {
            _record.IsOutOfMemory = true;
            return _record.Best is not null ? Status.IterationLimit : throw MemoryGuard.Exhausted($"Solving {_program.Name}", exhausted);
        }
    }

    private Incumbent NewIncumbent(Formulation formulation, WorkClock clock, bool isContentWithAny)
    {
        LinearProgram judged = isContentWithAny ? _program.WithData(_program.Data.WithoutObjective()) : _program;
        var judge = new PlanJudge(judged, formulation, _options, clock);
        return isContentWithAny
            ? new Incumbent(new SearchRecord(), judge, new GapRule(judged.Data, 0), clock)
            : new Incumbent(_record, judge, _gaps, clock);
    }

    private Result SolveCurvedRelaxation()
    {
        Result relaxed = _results.SolvePart(_program.WithData(_program.Data.Relaxation()), vertex: false, _listeners, _time.Token);
        if (relaxed.Outcome is Status.Optimal or Status.Infeasible)
            _record.RaiseBound(relaxed.Outcome == Status.Optimal ? _results.Sense * relaxed.DualObjective : double.PositiveInfinity);
        return relaxed;
    }

    private Basis? SolveRelaxation(ProgramData relaxation, WorkClock clock)
    {
        var named =
            new LinearProgram(_program.Name, relaxation, DefaultNames.Rows(relaxation.Rows), DefaultNames.Columns(relaxation.Columns));
        var plain = new SolveOptions { Vertex = true, ThreadCount = 1, MaxIterations = _options.MaxIterations };
        Result solved = _record.Nodes == 0
            ? _results.SolvePart(named, vertex: true, _listeners, clock.Token)
            : ConvexSolver.Solve(named, plain, new SolveListeners(), clock.Token);
        clock.Add(InteriorWorkPerEntry * (relaxation.Matrix.Nonzeros + relaxation.Rows + relaxation.Columns));
        return solved.Solution.Basis;
    }

    private double[]? StartOf(SearchModel model)
    {
        if (_options.WarmStart is not { } earlier || !Array.TrueForAll(earlier.X, double.IsFinite))
            return null;
        int[] places = NameIndex.OfVariables(earlier.LinearProgram).PositionsOf(_program.ColumnNames);
        _results.IsWarmStarted = places.AsSpan().ContainsAnyExcept(-1);
        return _results.IsWarmStarted && Verification.CrossedLimits.Find(model.Linear).Length == 0
            ? [.. Enumerable.Range(0, model.Columns).Select(j => j < places.Length && places[j] >= 0 ? earlier.X[places[j]] : double.NaN)]
            : null;
    }
}
