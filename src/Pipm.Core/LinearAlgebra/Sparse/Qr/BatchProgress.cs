namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// How far one batch of a shared front has got, and how far the one before it. A batch follows the one before through the
/// triangle, so each row of the triangle meets the batches in their order, and the result is that of one thread.
/// </summary>
internal struct BatchProgress
{
    /// <summary>Each batch's count has a cache line of its own.</summary>
    public const int Spacing = 16;

    private readonly int[]? _reached;
    private readonly int _own;
    private readonly CancellationToken _cancellation;
    private int _allowed;

    /// <param name="reached">For each batch the columns that it is done with; null if one thread takes them all.</param>
    public BatchProgress(int[]? reached, int batch, CancellationToken cancellation)
    {
        _reached = reached;
        _own = batch * Spacing;
        _cancellation = cancellation;
        _allowed = reached is null || batch == 0 ? int.MaxValue : 0;
    }

    public readonly void ThrowIfCancelled() => _cancellation.ThrowIfCancellationRequested();

    /// <summary>
    /// Waits until the columns before <paramref name="end"/> are free, and gives up those before <paramref name="first"/>.
    /// </summary>
    public void Claim(int first, int end)
    {
        if (_reached is null)
            return;
        if (_allowed < end)
            WaitFor(end);
        Volatile.Write(ref _reached[_own], first);
    }

    public void Finish() => Claim(int.MaxValue, int.MaxValue);

    private void WaitFor(int end)
    {
        for (int pause = 1; (_allowed = Volatile.Read(ref _reached![_own - Spacing])) < end; pause++)
        {
            ThrowIfCancelled();
            if (pause % WorkerTeam.PausesBetweenYields == 0)
                Thread.Yield();
            else
                Thread.SpinWait(1);
        }
    }
}
