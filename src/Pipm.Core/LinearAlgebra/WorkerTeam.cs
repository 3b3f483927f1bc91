using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Pipm.LinearAlgebra;

/// <summary>
/// The threads of one solve. The caller is worker 0 and never waits for a helper that has taken no task,
/// so a busy machine costs speed-up but not time.
/// </summary>
internal sealed class WorkerTeam(int threads) : IDisposable
{
    // A waiting thread stays awake this long, offering its core to others, because waking costs tens of microseconds
    // and a scheduler tends to put the woken thread on the core of the one that woke it.
    private const double AwakeMilliseconds = 2;

    // Some twenty microseconds. On a crowded machine a yield gives up a whole time slice, too much for a short wait.
    public const int PausesBetweenYields = 512;

    // A single pass over fewer entries of a matrix is over before a sleeping thread has joined it.
    private const int PassEntries = 15_000;

    // Such a pass is bound by memory, which a few threads saturate.
    private const int MostPassParts = 4;

    private readonly object _gate = new();
    private Action<int, int>? _body;
    private SpreadWork? _spread;
    private RangeWork? _ranges;
    private ExceptionDispatchInfo? _failure;
    private int _taskCount, _unclaimed, _unfinished, _sleepers, _helpers;
    private volatile bool _disposed;

    public int Threads { get; } = Math.Max(1, threads);

    /// <summary>
    /// Calls <c>body(task, worker)</c> for every task and returns when all have ended. Tasks start in rising order,
    /// so one may wait for an earlier one. After an exception the tasks not yet started are dropped, and the
    /// exception is rethrown here. One thread calls this at a time, and not from inside a task.
    /// </summary>
    /// <param name="isWorthSharing">False leaves all the tasks to the caller.</param>
    public void Run(int tasks, Action<int, int> body, bool isWorthSharing = true)
    {
        if (isWorthSharing && tasks > 1 && Threads > 1)
        {
            Share(tasks, body);
            return;
        }

        for (int task = 0; task < tasks; task++)
            body(task, 0);
    }

    /// <summary>
    /// Like <see cref="Run"/>, for parts of about equal work that do not wait for each other. A thread takes a run of
    /// neighbours, and the same run from call to call, so that it finds their data in its own cache.
    /// </summary>
    /// <param name="isWorthSharing">False leaves all the parts to the caller.</param>
    public void Spread(int parts, Action<int, int> body, bool isWorthSharing = true)
    {
        int shares = isWorthSharing ? Math.Min(Threads, parts) : 1;
        if (shares > 1)
        {
            (_spread ??= new SpreadWork(Threads)).Begin(parts, shares, body);
            Share(shares, _spread.RunShare);
            return;
        }

        for (int part = 0; part < parts; part++)
            body(part, 0);
    }

    /// <summary>
    /// The parts to cut a pass over so many entries into. They depend on the number of threads, so the pass's result must not.
    /// </summary>
    public int PartsFor(long entries) => (int)Math.Clamp(entries / PassEntries, 1, Math.Min(Threads, MostPassParts));

    /// <summary>Calls <c>body(from, to)</c> for ranges that cover 0 to <paramref name="count"/>, in <see cref="PartsFor"/> parts.</summary>
    public void Cover(int count, long entries, Action<int, int> body)
    {
        int parts = PartsFor(entries);
        if (parts > 1)
            Spread(parts, (_ranges ??= new RangeWork()).Begin(count, parts, body));
        else
            body(0, count);
    }

    public void Dispose()
    {
        _disposed = true;
        WakeSleepers();
    }

    private void Share(int tasks, Action<int, int> work)
    {
        ObjectDisposedException.ThrowIf(_disposed, this);
        if (Interlocked.CompareExchange(ref _body, work, null) is not null)
            throw new InvalidOperationException("The team is already running tasks.");

        while (_helpers < Math.Min(Threads, tasks) - 1)
            new Thread(Help) { IsBackground = true, Name = "Pipm worker" }.Start(++_helpers);

        _taskCount = _unfinished = tasks;
        Interlocked.Exchange(ref _unclaimed, tasks);
        WakeSleepers();
        Work(0);
        WaitUntilReady(helper: false);

        ExceptionDispatchInfo? thrown = _failure;
        _failure = null;
        _body = null;
        thrown?.Throw();
    }

    private void Help(object? worker)
    {
        while (!_disposed)
        {
            Work((int)worker!);
            WaitUntilReady(helper: true);
        }
    }

    private void Work(int worker)
    {
        for (int left; (left = Volatile.Read(ref _unclaimed)) > 0;)
        {
            if (Interlocked.CompareExchange(ref _unclaimed, left - 1, left) != left)
                continue;

            // The claim keeps the run open, so the fields read from here on belong to it.
            try
            {
                if (Volatile.Read(ref _failure) is null)
                    _body!(_taskCount - left, worker);
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref _failure, ExceptionDispatchInfo.Capture(exception), null);
            }

            if (Interlocked.Decrement(ref _unfinished) == 0 && worker != 0)
                WakeSleepers();
        }
    }

    private bool IsReady(bool helper) =>
        helper ? _disposed || Volatile.Read(ref _unclaimed) > 0 : Volatile.Read(ref _unfinished) == 0;

    private void WaitUntilReady(bool helper)
    {
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalMilliseconds < AwakeMilliseconds; Thread.Yield())
        {
            for (int pause = 0; pause < PausesBetweenYields; pause++)
            {
                if (IsReady(helper))
                    return;
                Thread.SpinWait(1);
            }
        }

        lock (_gate)
        {
            Interlocked.Increment(ref _sleepers);
            while (!IsReady(helper))
                Monitor.Wait(_gate);
            Interlocked.Decrement(ref _sleepers);
        }
    }

    private void WakeSleepers()
    {
        // The fence orders the caller's write before this read; a sleeper does the reverse, so no wake-up is lost.
        Interlocked.MemoryBarrier();
        if (Volatile.Read(ref _sleepers) == 0)
            return;
        lock (_gate)
            Monitor.PulseAll(_gate);
    }
}
