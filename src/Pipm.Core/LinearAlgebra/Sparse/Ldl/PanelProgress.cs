namespace Pipm.LinearAlgebra.Sparse.Ldl;

/// <summary>Which panels are finished, for threads that wait on each other.</summary>
internal sealed class PanelProgress(int panels)
{
    private readonly bool[] _finished = new bool[panels];
    private volatile bool _abandoned;

    public bool IsAbandoned => _abandoned;

    public void Reset()
    {
        Array.Clear(_finished);
        _abandoned = false;
    }

    public void Finish(int panel) => Volatile.Write(ref _finished[panel], true);

    public bool IsFinished(int panel) => Volatile.Read(ref _finished[panel]);

    /// <summary>Releases every thread that waits; the one that calls this goes on to throw.</summary>
    public void Abandon() => _abandoned = true;

    public void WaitFor(int panel)
    {
        if (!IsFinished(panel))
            WaitForEither(panel, panel);
    }

    public void WaitForEither(int panel, int other)
    {
        // Yields the core but never sleeps: a millisecond is longer than most waits.
        for (int pause = 1; !IsFinished(panel) && !IsFinished(other) && !_abandoned; pause++)
        {
            if (pause % WorkerTeam.PausesBetweenYields == 0)
                Thread.Yield();
            else
                Thread.SpinWait(1);
        }
    }
}
