namespace Pipm.Benchmarks.Harness;

/// <summary>A fault in the command line or the set-up, shown without a stack trace.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
