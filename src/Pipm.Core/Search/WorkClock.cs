using Pipm.Solving;

namespace Pipm.Search;

/// <summary>
/// One thread's count of the entries that it has visited. Every budget of the search is in these units, and threads take their turns
/// at what they share in the order of their counts (Olszewski, Ansel and Amarasinghe, 2009). So no result depends on real time.
/// </summary>
internal sealed class WorkClock
{
    private readonly SolveClock _time;
    private readonly CancellationToken _stop;
    private WorkClock[] _team = [];
    private long _now;
    private int _rank;

    public WorkClock(SolveClock time) => (_time, _stop) = (time, time.Token);

    private WorkClock(SolveClock time, long now, CancellationToken stop) => (_time, _stop, _now) = (time, stop, now);

    public long Now => _now;

    public CancellationToken Token => _stop;

    /// <summary>Also ends the work, by an exception, once time is up.</summary>
    public void Add(long work)
    {
        Volatile.Write(ref _now, _now + work);
        _time.ThrowIfOver();
        _stop.ThrowIfCancellationRequested();
    }

    /// <summary>Clocks for more threads, which start now and end with the token. This one is the first of their team.</summary>
    public WorkClock[] AddThreads(int helpers, CancellationToken stop)
    {
        _team = [this, .. Enumerable.Range(0, helpers).Select(_ => new WorkClock(_time, _now, stop))];
        foreach ((int rank, WorkClock clock) in _team.Index())
            (clock._team, clock._rank) = (_team, rank);
        return _team[1..];
    }

    /// <summary>Lets the others go on without waiting for this thread. It must be called however the thread ends.</summary>
    public void Leave()
    {
        if (_team.Length > 0)
            Volatile.Write(ref _team[_rank], null!);
    }

    /// <summary>Once the other threads have ended.</summary>
    public void EndThreads() => _team = [];

    /// <summary>
    /// Waits until every other thread has counted more, and keeps them out until the turn ends. No work is added within it.
    /// </summary>
    public Turn TakeTurn()
    {
        for (int rank = 0; rank < _team.Length; rank++)
        {
            for (var spin = default(SpinWait); rank != _rank && IsBefore(rank);)
                spin.SpinOnce(sleep1Threshold: -1);
        }

        return new Turn(this);
    }

    private bool IsBefore(int rank) =>
        Volatile.Read(ref _team[rank]) is { } other && Volatile.Read(ref other._now) is var then
            && (then < _now || (then == _now && rank < _rank));

    internal readonly struct Turn(WorkClock clock) : IDisposable
    {
        public void Dispose() => Volatile.Write(ref clock._now, clock._now + 1);
    }
}
