using Pipm.LinearAlgebra;

namespace Pipm.Cones;

/// <summary>
/// Runs passes over the vectors of an iteration slice by slice. A slice stays in the cache from one operation of a pass to the
/// next, and with the same thread from one pass to the next. The cuts do not depend on the number of threads, so neither do the sums.
/// </summary>
/// <remarks>A pass gets its operands as an argument and not from a closure, so that it allocates nothing.</remarks>
internal sealed class Slices
{
    /// <summary>A pass over shorter vectors is done in the two microseconds that it takes to hand half of it over.</summary>
    private const int SharedLength = 1 << 15;

    /// <summary>The vectors of a pass then fit the second-level cache.</summary>
    private const int SliceLength = 1 << 13;

    private readonly Slice[] _slices;
    private readonly WorkerTeam? _team;
    private readonly Dictionary<Delegate, object> _jobs = new(ReferenceEqualityComparer.Instance);

    /// <param name="team">Without one, there is a single slice.</param>
    public Slices(Layout layout, int rows, WorkerTeam? team)
    {
        int length = Math.Max(layout.Size, rows);
        _team = team;
        _slices = new Slice[team is null || length < SharedLength ? 1 : 2 * (length / (2 * SliceLength))];
        for (int k = 0; k < _slices.Length; k++)
            _slices[k] = new Slice(layout, rows, k, _slices.Length);
    }

    /// <param name="pass">A static lambda.</param>
    public void Run<TOperands>(TOperands operands, Action<Slice, TOperands> pass)
    {
        if (_slices.Length == 1)
            pass(_slices[0], operands);
        else
            RunShared(operands, pass);
    }

    /// <summary>Joins what a pass finds in each slice, first to last.</summary>
    public TResult Reduce<TOperands, TResult>(
        TOperands operands, Func<Slice, TOperands, TResult> pass, Func<TResult, TResult, TResult> join) =>
        _slices.Length == 1 ? pass(_slices[0], operands) : ReduceShared(operands, pass, join);

    private void RunShared<TOperands>(TOperands operands, Action<Slice, TOperands> pass)
    {
        if (!_jobs.TryGetValue(pass, out object? job))
            _jobs[pass] = job = NewJob(pass);
        ((Job<TOperands, bool>)job).Run(operands, _team!);
    }

    private Job<TOperands, bool> NewJob<TOperands>(Action<Slice, TOperands> pass) => new(_slices, (slice, operands) =>
    {
        pass(slice, operands);
        return true;
    });

    private TResult ReduceShared<TOperands, TResult>(
        TOperands operands, Func<Slice, TOperands, TResult> pass, Func<TResult, TResult, TResult> join)
    {
        if (!_jobs.TryGetValue(pass, out object? job))
            _jobs[pass] = job = new Job<TOperands, TResult>(_slices, pass);
        TResult[] results = ((Job<TOperands, TResult>)job).Run(operands, _team!);
        TResult total = results[0];
        for (int k = 1; k < results.Length; k++)
            total = join(total, results[k]);
        return total;
    }

    /// <summary>A pass in the shape that the team takes, made once.</summary>
    private sealed class Job<TOperands, TResult>(Slice[] slices, Func<Slice, TOperands, TResult> pass)
    {
        private readonly TResult[] _results = new TResult[slices.Length];
        private Action<int, int>? _runSlice;
        private TOperands? _operands;

        public TResult[] Run(TOperands operands, WorkerTeam team)
        {
            _operands = operands;
            team.Spread(slices.Length, _runSlice ??= (k, _) => _results[k] = pass(slices[k], _operands));
            return _results;
        }
    }
}
