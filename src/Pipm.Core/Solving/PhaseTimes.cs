using System.Diagnostics;

namespace Pipm.Solving;

/// <summary>
/// The time of each phase of a command, over all of its solves: <c>using (listeners.Phases?.Enter("cuts"))</c> adds a phase. One
/// inside another stops the outer one's time, so nothing counts twice. Phases are entered on one thread only.
/// </summary>
internal sealed class PhaseTimes
{
    /// <summary>The name of the time outside every phase.</summary>
    private const string Other = "other";

    private readonly OrderedDictionary<string, double> _seconds = [];
    private string _current = Other;
    private long _since = Stopwatch.GetTimestamp();

    /// <summary>The phase lasts until the scope is disposed.</summary>
    public Scope Enter(string phase)
    {
        var scope = new Scope(this, _current);
        _seconds.TryAdd(phase, 0);
        SwitchTo(phase);
        return scope;
    }

    /// <summary>The seconds so far, in the order in which the phases first began, and then the rest.</summary>
    public (string Phase, double Seconds)[] Totals()
    {
        SwitchTo(_current);
        return [.. _seconds.OrderBy(phase => phase.Key == Other).Select(phase => (phase.Key, phase.Value))];
    }

    private void SwitchTo(string phase)
    {
        long now = Stopwatch.GetTimestamp();
        _seconds[_current] = _seconds.GetValueOrDefault(_current) + Stopwatch.GetElapsedTime(_since, now).TotalSeconds;
        (_current, _since) = (phase, now);
    }

    internal readonly struct Scope(PhaseTimes times, string outer) : IDisposable
    {
        public void Dispose() => times.SwitchTo(outer);
    }
}
