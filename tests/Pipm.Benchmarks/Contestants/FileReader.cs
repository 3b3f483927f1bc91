using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Contestants;

/// <summary>A reader of model files, given as the seconds that it takes for a path.</summary>
internal sealed class FileReader(Func<string, double> secondsToRead) : IContestant
{
    // Enough for the tiered JIT to have optimised the reader.
    private const double WarmUpSeconds = 1;

    public void WarmUp()
    {
        string[] paths = Problem.SmallFiles();
        for (double spent = 0; spent < WarmUpSeconds && paths.Length > 0;)
            spent += paths.Sum(secondsToRead);
    }

    public Func<Outcome> Load(string source) => () => new Outcome("Done", secondsToRead(source));
}
