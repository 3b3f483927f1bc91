using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Contestants;

/// <summary>SCIP or Cbc, run as a program on Pipm's export. The time is the solver's own figure, which leaves out reading.</summary>
/// <param name="arguments">From the model's path.</param>
/// <param name="read">From the log.</param>
internal sealed class CommandLineSearch(string variable, Func<string, string[]> arguments, Func<string, Outcome> read) : IContestant
{
    public const string ScipVariable = "SCIP_PROGRAM", CbcVariable = "CBC_PROGRAM";

    public static CommandLineSearch Scip() => new(
        ScipVariable,
        path => ["-c", $"set limits time {IntegerRules.TimeLimit}", "-c", $"set limits gap {IntegerRules.Gap}", "-c", $"read {path}",
            "-c", "optimize", "-c", "quit"],
        log => new Outcome(
            StatusIn(log, "optimal solution found|gap limit reached", @"solved \[infeasible\]", "time limit reached"),
            NumberAfter(log, @"Solving Time \(sec\) :"),
            NumberAfter(log, "Primal Bound +:") is var objective && Math.Abs(objective) < Model.ProgramData.InfiniteLimit
                ? objective
                : double.NaN));

    public static CommandLineSearch Cbc(int threads) => new(
        CbcVariable,
        path => [path, "-timeMode", "elapsed", "-seconds", $"{IntegerRules.TimeLimit}", "-ratioGap", $"{IntegerRules.Gap}",
            "-threads", $"{threads}", "-solve"],
        log => new Outcome(
            StatusIn(log, "Result - Optimal solution found", "Result - .* infeasible", "Result - Stopped on time"),
            NumberAfter(log, @"\nTime \(Wallclock seconds\):"),
            NumberAfter(log, "Objective value:")));

    public Func<Outcome> Load(string source)
    {
        LinearProgram program = IntegerRules.Read(source);
        return () =>
        {
            DirectoryInfo folder = Directory.CreateTempSubdirectory("pipm");
            try
            {
                string path = Path.Combine(folder.FullName, program.Data.IsLinear ? "model.mps" : "model.lp");
                ModelFile.Write(program, path);
                var start =
                    new ProcessStartInfo(Environment.GetEnvironmentVariable(variable)!, arguments(path)) { RedirectStandardOutput = true };
                using Process solver = Process.Start(start)!;
                return read(solver.StandardOutput.ReadToEnd());
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        };
    }

    private static string StatusIn(string log, string optimal, string infeasible, string timeLimit) =>
        Regex.IsMatch(log, optimal) ? "Optimal"
        : Regex.IsMatch(log, infeasible) ? "Infeasible"
        : Regex.IsMatch(log, timeLimit) ? "TimeLimit"
        : "Error";

    private static double NumberAfter(string log, string label) => Regex.Match(log, label + @"\s*(\S+)") is { Success: true } match
        ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
        : double.NaN;
}
