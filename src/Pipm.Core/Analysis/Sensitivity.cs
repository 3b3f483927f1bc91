using System.Runtime.ExceptionServices;
using MathNet.Numerics.Statistics;
using Pipm.Model;

namespace Pipm.Analysis;

/// <summary>Solves random changes of a program, warm and in parallel, and gathers how far the answer moves.</summary>
internal sealed class Sensitivity
{
    private const int NamedVariables = 5;

    // Two solves of one program agree to about this, relative to 1 + |x|, so a smaller move says nothing about the data.
    private const double NoiseShare = 1e-6;

    // Answers wait in memory until their batch is whole; this many to a thread keeps the threads busy.
    private const int BatchPerThread = 16;

    private readonly Result _original;
    private readonly RunningStatistics _objectives = new();
    private readonly double[] _squaredMoves;
    private double[]? _reference;

    private Sensitivity(Result original)
    {
        _original = original;
        _squaredMoves = new double[original.LinearProgram.Columns];
        _reference = original.Outcome == Status.Optimal ? original.X : null;
    }

    /// <summary>The status of the unchanged program.</summary>
    public Status OriginalStatus => _original.Outcome;

    public List<SensitivitySample> Samples { get; } = [];

    /// <summary>Every solve has one thread and the sums run in the samples' order, so no figure depends on the thread count.</summary>
    public static Sensitivity Measure(
        LinearProgram program, SensitivityOptions choices, Action<int>? progress, CancellationToken cancellation)
    {
        choices.Validate();
        var sampler = new ProgramSampler(choices.Perturbation, choices.Targets, choices.Seed);
        var options = new SolveOptions { ThreadCount = 1 };
        var study = new Sensitivity(Solver.Solve(program, options, cancellation));
        if (study.OriginalStatus == Status.Optimal)
            options = options with { WarmStart = study._original };

        int threads = Math.Min(choices.ThreadCount, Environment.ProcessorCount);
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };
        Result Solve(int sample) => Solver.Solve(sampler.Apply(program, sample), options, cancellation);
        while (study.Samples.Count < choices.Samples)
        {
            int done = study.Samples.Count;
            var batch = new Result[Math.Min(choices.Samples - done, BatchPerThread * threads)];
            try
            {
                Parallel.For(0, batch.Length, parallel, k => batch[k] = Solve(done + k + 1));
            }
            catch (AggregateException failures)
            {
                ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
            }

            Array.ForEach(batch, study.Add);
            progress?.Invoke(study.Samples.Count);
        }

        return study;
    }

    public SensitivityRow Summarize() => new()
    {
        Problem = _original.Problem,
        Samples = Samples.Count,
        OptimalShare = (double)_objectives.Count / Samples.Count,
        ObjectiveMean = _objectives.Mean,
        ObjectiveStdDev = _objectives.StandardDeviation,
        ObjectiveMin = _objectives.Minimum,
        ObjectiveMax = _objectives.Maximum,
        MostSensitive = _objectives.Count == 0
            ? ""
            : NameLargest(Array.ConvertAll(_squaredMoves, sum => Math.Sqrt(sum / _objectives.Count))),
    };

    private void Add(Result result)
    {
        bool optimal = result.Outcome == Status.Optimal;
        string moved = "";
        if (optimal)
        {
            // Where the unchanged program has no optimum, the first sample that has one stands in for it.
            _reference ??= result.X;
            var moves = new double[_squaredMoves.Length];
            for (int j = 0; j < moves.Length; j++)
            {
                moves[j] = Math.Abs(result.X[j] - _reference[j]);
                _squaredMoves[j] += moves[j] * moves[j];
            }

            _objectives.Push(result.Objective);
            moved = NameLargest(moves);
        }

        Samples.Add(new SensitivitySample
        {
            Problem = _original.Problem,
            Sample = Samples.Count + 1,
            Status = result.Status,
            Objective = result.Objective,
            ObjectiveChange = optimal && OriginalStatus == Status.Optimal ? result.Objective - _original.Objective : double.NaN,
            Iterations = result.Iterations,
            MostSensitive = moved,
        });
    }

    private string NameLargest(double[] moves) => string.Join(", ", Enumerable.Range(0, moves.Length)
        .Where(j => moves[j] > NoiseShare * (1 + Math.Abs(_reference![j])))
        .OrderByDescending(j => moves[j])
        .Take(NamedVariables)
        .Select(j => _original.LinearProgram.ColumnNames[j]));
}
