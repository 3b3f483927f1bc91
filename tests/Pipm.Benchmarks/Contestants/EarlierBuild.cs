using System.Reflection;
using System.Runtime.Loader;
using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Models;

namespace Pipm.Benchmarks.Contestants;

/// <summary>A solve by another build of Pipm.Core, through its public interface.</summary>
internal sealed class EarlierBuild : IContestant
{
    public const string Variable = "PIPM_EARLIER";

    private readonly MethodInfo _read, _solve;
    private readonly object _options;

    public EarlierBuild(int threads, Algorithm? algorithm = null)
    {
        string path = Path.GetFullPath(Environment.GetEnvironmentVariable(Variable) ?? "");
        Assembly core = new AssemblyLoadContext("earlier").LoadFromAssemblyPath(path);
        Type TypeOf(string name) => core.GetType($"Pipm.{name}") ?? throw new BenchmarkException($"{path} has no type {name}.");

        _read = TypeOf(nameof(ModelFile)).GetMethod(nameof(ModelFile.Read))!;
        _solve = TypeOf(nameof(Solver)).GetMethod(nameof(Solver.Solve))!;
        _options = Activator.CreateInstance(TypeOf(nameof(SolveOptions)))!;
        _options.GetType().GetProperty(nameof(SolveOptions.ThreadCount))!.SetValue(_options, threads);
        if (algorithm is { } chosen)
        {
            object own = Enum.ToObject(TypeOf(nameof(Algorithm)), (int)chosen);
            _options.GetType().GetProperty(nameof(SolveOptions.Algorithm))!.SetValue(_options, own);
        }
    }

    public void WarmUp() => JitWarmUp.Run([.. JitWarmUp.All.Select(Load)]);

    public Func<Outcome> Load(string source)
    {
        object program = File.Exists(source) ? Read(source) : ModelSource.WithFile(ModelSource.Load(source), Read);
        return () => Solve(program);
    }

    private object Read(string path) => _read.Invoke(null, [path, .. _read.GetParameters().Skip(1).Select(_ => Type.Missing)])!;

    private Outcome Solve(object program)
    {
        object? result = null;
        double seconds = Timing.Seconds(() => result = _solve.Invoke(null, [program, _options, CancellationToken.None]));
        T Get<T>(string property) => (T)result!.GetType().GetProperty(property)!.GetValue(result)!;
        return new Outcome(
            Get<string>(nameof(Result.Status)), seconds, Get<double>(nameof(Result.Objective)), Get<int>(nameof(Result.Iterations)));
    }
}
