namespace Pipm.LinearAlgebra;

/// <summary>Parts dealt into shares of neighbours. A worker takes the share with its own number unless that is gone.</summary>
internal sealed class SpreadWork
{
    /// <summary>The body of one task of a team for each share.</summary>
    public readonly Action<int, int> RunShare;

    private readonly int[] _taken;
    private Action<int, int>? _body;
    private int _parts, _shares;

    public SpreadWork(int threads) => (_taken, RunShare) = (new int[threads], Run);

    public void Begin(int parts, int shares, Action<int, int> body)
    {
        (_parts, _shares, _body) = (parts, shares, body);
        Array.Clear(_taken);
    }

    private void Run(int task, int worker)
    {
        int share = worker % _shares;
        while (Interlocked.Exchange(ref _taken[share], 1) != 0)
            share = (share + 1) % _shares;
        for (long part = (long)_parts * share / _shares, end = (long)_parts * (share + 1) / _shares; part < end; part++)
            _body!((int)part, worker);
    }
}
