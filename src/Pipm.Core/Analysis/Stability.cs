using Pipm.InteriorPoint;
using Pipm.LinearAlgebra;
using Pipm.Model;
using Pipm.Newton;
using Pipm.Solving;

namespace Pipm.Analysis;

/// <summary>Watches one solve and takes the measures of the stability study.</summary>
internal sealed class Stability : IIterateObserver
{
    // Seconds. The first run of an algorithm also compiles it, which would swamp a short time, so such a run is timed twice.
    private const double ShortRun = 1;

    private readonly Algorithm _algorithm;
    private readonly SolveContext _context;
    private readonly Action<string> _warn;
    private readonly Variability _x = new(), _y = new(), _z = new();
    private readonly Dictionary<int, (double Solved, double Scaling)> _conditions = [];
    private ConditionMeter? _meter;
    private SeparableRows? _separable;

    private Stability(Algorithm algorithm, SolveContext context, Action<string> warn)
    {
        _algorithm = algorithm;
        _context = context;
        _warn = warn;
    }

    /// <summary>Solves with the given algorithm, which, being named, never gives way to another.</summary>
    /// <param name="program">The program to solve.</param>
    /// <param name="algorithm">Takes the place of the options' algorithm.</param>
    /// <param name="options">The other choices of the solve.</param>
    /// <param name="log">Receives each line of the iteration log.</param>
    /// <param name="warn">Hears why a run or a measure was refused.</param>
    /// <param name="cancellation">Stops the solve and the measuring.</param>
    public static StabilityRow Measure(
        LinearProgram program,
        Algorithm algorithm,
        SolveOptions options,
        Action<IterationRecord>? log,
        Action<string> warn,
        CancellationToken cancellation)
    {
        program = Studied(program, warn);
        using var team = new WorkerTeam(options.ThreadCount);
        var observer = new Stability(algorithm, new SolveContext(team, cancellation), warn);
        try
        {
            options = options with { Algorithm = algorithm };
            Result result = Solver.Solve(program, options, new SolveListeners(log, Observer: observer), cancellation);
            double seconds = result.Seconds;
            if (seconds < ShortRun && result.Outcome != Status.TimeLimit)
                seconds = Math.Min(seconds, Solver.Solve(program, options, cancellation).Seconds);
            return observer.Conclude(result, seconds);
        }
        catch (PipmException refusal) when (refusal.ErrorId == StabilityRow.TooLarge)
        {
            warn($"{StabilityRow.TooLarge}. {refusal.Message}");
            return new StabilityRow(program.Name, algorithm, StabilityRow.TooLarge) { Program = program };
        }
    }

    /// <summary>The study is of one interior solve: that of the relaxation, for the first objective.</summary>
    public static LinearProgram Studied(LinearProgram program, Action<string> warn)
    {
        program = program.Ordinary;
        if (program.Data.Discrete is not null)
        {
            warn(DiscreteRules.RelaxationWarning(program.Name, "Measure-PipmStability"));
            program = program.WithData(program.Data.Relaxation());
        }

        if (program.Data.Objectives is not [var first, ..])
            return program;
        warn($"{program.Name}: Measure-PipmStability studies only the first of its objectives, '{first.Name}'.");
        return program.WithData(program.Data.WithOnly(first));
    }

    public void Observe(IterateView view)
    {
        _x.Add(view.X, view.IsStart);
        _y.Add(view.Y, view.IsStart);
        _z.Add(view.Z, view.IsStart);

        double scaling = double.NaN;
        double solved = Condition(() =>
        {
            if (view.IsStart)
                StartMeter(view.Weights);
            if (_meter is null)
                return double.NaN;
            if (_separable is null)
                _meter.Rows.MoveTo(view.X, view.Z, view.Weights.Weight.AsSpan(0, view.Weights.Free));
            else
                _meter.Rows.MoveTo(_separable.Extended(view.X), _separable.Extended(view.Z), _separable.FreeWeights(view.Weights));
            (double smallest, double largest) = _meter.Rows.Weights.ExtremeEigenvalues();
            scaling = view.Matrix.Columns > 0 ? largest / smallest : 1;
            return _meter.MeasureIterate();
        });

        // The start of a later attempt has the number of the iterate before it, and no line of its own.
        _conditions.TryAdd(view.Iteration, (solved, scaling));
    }

    private void StartMeter(Weights solved)
    {
        bool preconditioned = _algorithm.HasFlag(Algorithm.Precondition);
        _separable = solved.CrossTerms is null ? null : new SeparableRows(solved, _context.Cancellation);
        _meter = new ConditionMeter(_separable is null
            ? new WeightedRows(solved.Matrix, solved.Layout, preconditioned, _context, solved.Hessian)
            : new WeightedRows(_separable.Matrix, _separable.Layout, preconditioned, _context, _separable.Hessian));
    }

    private StabilityRow Conclude(Result result, double seconds)
    {
        // Presolve can settle a program without iterating. Nothing is then left to solve, and an empty matrix has condition 1.
        double unmeasured = _conditions.Count == 0 && result.Outcome == Status.Optimal ? 1 : double.NaN;
        double final = _meter is not null ? Condition(_meter.MeasureFinal) : unmeasured;
        _conditions[result.Iterations] = (final, _conditions.TryGetValue(result.Iterations, out var last) ? last.Scaling : final);

        return new StabilityRow(result.Problem, _algorithm, result.Status)
        {
            Objective = result.Objective,
            Iterations = result.Iterations,
            Seconds = seconds,
            Condition = final,
            ConditionIsEstimate = _meter?.FinalIsEstimate ?? false,
            XVariability = _x.Largest,
            YVariability = _y.Largest,
            ZVariability = _z.Largest,
            History = [.. result.History.Select(WithConditions)],
            Program = result.LinearProgram,
        };
    }

    private MeasuredIteration WithConditions(IterationRecord record) =>
        new(record, _conditions[record.Iteration].Solved, _conditions[record.Iteration].Scaling);

    /// <summary>QR works with the matrix itself and the others with its square. A measure that is too large ends no solve.</summary>
    private double Condition(Func<double> measureKappa)
    {
        try
        {
            double kappa = measureKappa();
            return _algorithm.HasFlag(Algorithm.Qr) ? kappa : kappa * kappa;
        }
        catch (PipmException refusal) when (refusal.ErrorId == StabilityRow.TooLarge)
        {
            _warn("The condition number is not measured, because the factor that it needs does not fit in memory.");
            _meter = null;
            return double.NaN;
        }
    }
}
