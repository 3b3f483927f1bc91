using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Contestants;

/// <summary>Something to be timed. It lives in a worker process of its own.</summary>
internal interface IContestant
{
    /// <summary>Lets the JIT do its work. Native code needs none: what it pays once is dropped by the repeats.</summary>
    void WarmUp()
    {
    }

    /// <summary>Prepares a source, untimed. Each call of the result does the timed work from scratch.</summary>
    Func<Outcome> Load(string source);
}
