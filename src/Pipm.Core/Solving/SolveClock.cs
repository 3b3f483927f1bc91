using System.Diagnostics;

namespace Pipm.Solving;

/// <summary>The time of a solve, and one token for both its time limit and the caller's cancellation.</summary>
internal sealed class SolveClock : IDisposable
{
    /// <summary>A timer cannot be set further ahead than about 49 days; a longer limit is no limit.</summary>
    private const double LongestLimit = 4e6;

    private readonly Stopwatch _watch = Stopwatch.StartNew();
    private readonly CancellationTokenSource? _deadline;
    private readonly double _limit;

    public SolveClock(double limit, CancellationToken cancellation)
    {
        _limit = limit;
        _deadline = limit < LongestLimit ? CancellationTokenSource.CreateLinkedTokenSource(cancellation) : null;
        Token = _deadline?.Token ?? cancellation;
        Resume();
    }

    public CancellationToken Token { get; }

    public double Seconds => _watch.Elapsed.TotalSeconds;

    /// <summary>Throws once time is up, even when a busy thread pool holds the timer back.</summary>
    public void ThrowIfOver()
    {
        if (Seconds >= _limit)
            _deadline?.Cancel();
        Token.ThrowIfCancellationRequested();
    }

    public void Pause()
    {
        _watch.Stop();
        _deadline?.CancelAfter(Timeout.InfiniteTimeSpan);
    }

    public void Resume()
    {
        _watch.Start();
        _deadline?.CancelAfter(TimeSpan.FromSeconds(Math.Max(_limit - Seconds, 0)));
    }

    public void Dispose() => _deadline?.Dispose();
}
