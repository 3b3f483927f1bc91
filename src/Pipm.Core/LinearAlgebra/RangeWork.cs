namespace Pipm.LinearAlgebra;

/// <summary>A count cut into equal ranges. It is used again from pass to pass, so that an iteration allocates nothing.</summary>
internal sealed class RangeWork
{
    private readonly Action<int, int> _runPart;
    private Action<int, int>? _body;
    private long _count;
    private int _parts;

    public RangeWork() => _runPart = RunPart;

    /// <summary>Returns the body of a part for <see cref="WorkerTeam.Spread"/>.</summary>
    public Action<int, int> Begin(int count, int parts, Action<int, int> body)
    {
        (_count, _parts, _body) = (count, parts, body);
        return _runPart;
    }

    private void RunPart(int part, int worker) => _body!((int)(_count * part / _parts), (int)(_count * (part + 1) / _parts));
}
