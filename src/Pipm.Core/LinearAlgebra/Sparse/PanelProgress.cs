namespace Pipm.LinearAlgebra.Sparse;

/// <summary>Which panels are finished, for threads that wait on each other.</summary>
internal sealed class PanelProgress(int panels)
{
    private readonly bool[] _finished = new bool[panels];
    private volatile bool _abandoned;

    public void Reset()
    {
        Array.Clear(_finished);
        _abandoned = false;
    }

    public void Finish(int panel) => Volatile.Write(ref _finished[panel], true);

    /// <summary>Releases every thread that waits; the one that calls this goes on to throw.</summary>
    public void Abandon() => _abandoned = true;

    /// <summary>False if the panel will never be finished.</summary>
    public bool WaitFor(int panel) => Volatile.Read(ref _finished[panel]) || Spin(panel);

    private bool Spin(int panel)
    {
        // Yields the core but never sleeps: a millisecond is longer than most waits.
        for (int pause = 1; !Volatile.Read(ref _finished[panel]) && !_abandoned; pause++)
        {
            if (pause % WorkerTeam.PausesBetweenYields == 0)
                Thread.Yield();
            else
                Thread.SpinWait(1);
        }

        return !_abandoned;
    }
}
