using System.ComponentModel;
using System.Diagnostics;
using Pipm.Benchmarks.Harness;

namespace Pipm.Benchmarks.Modes;

/// <summary>What importing the built module and solving one file adds to the start of a new shell.</summary>
internal static class ColdMode
{
    // The paths arrive in the environment, so they need no quoting.
    private const string Import = "Import-Module $env:PIPM_MODULE";
    private const string Solve =
        $"{Import}; if ((Import-LinearProgram -LiteralPath $env:PIPM_MODEL | Invoke-InteriorPoint).Status -ne 'Optimal') {{ exit 1 }}";

    public static void Run(Options options)
    {
        options.Allow("problems", "shell", "runs");
        Problem problem = Problem.Named(options.List("problems", "afiro"))[0];
        string[] shell = ShellCommand(options.Text("shell", ""));
        (string Label, string Script)[] cases = [("shell alone", "$null"), ("import", Import), ($"import and solve {problem.Name}", Solve)];

        // The cases take turns, so that a drift in the machine's speed meets them all alike. One round fills the file cache.
        int runs = (int)Math.Ceiling(options.Number("runs", 9));
        double[][] rounds =
            [.. Enumerable.Range(0, runs + 1).Select(_ => cases.Select(item => Time(shell, item.Script, problem)).ToArray())];
        double[] medians = [.. cases.Select((_, index) => rounds.Skip(1).Select(round => round[index]).Order().ElementAt(runs / 2))];
        Console.WriteLine($"Medians of {runs} new shells ({string.Join(' ', shell)}).\n\n{"",-32}{"seconds",10}{"added",10}");
        for (int index = 0; index < cases.Length; index++)
            Console.WriteLine($"{cases[index].Label,-32}{medians[index],10:F3}{medians[index] - medians[0],10:F3}");
    }

    private static string[] ShellCommand(string given)
    {
        if (given.Length > 0)
            return given.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) ? ["dotnet", Path.GetFullPath(given)] : [given];
        string name = OperatingSystem.IsWindows() ? "pwsh.exe" : "pwsh";
        bool installed = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Any(
            folder => File.Exists(Path.Combine(folder, name)));
        return installed ? [name] : ["dotnet", "tool", "exec", "powershell", "--"];
    }

    private static double Time(string[] shell, string script, Problem problem)
    {
        var start = new ProcessStartInfo(
            shell[0], [.. shell[1..], "-NoProfile", "-NonInteractive", "-Command", $"$ErrorActionPreference = 'Stop'; {script}"])
        {
            WorkingDirectory = Problem.Root,
            Environment =
            {
                ["PIPM_MODULE"] = Path.Combine(Problem.Root, "Pipm.psd1"),
                ["PIPM_MODEL"] = problem.Path,
                ["POWERSHELL_TELEMETRY_OPTOUT"] = "1",
                ["POWERSHELL_UPDATECHECK"] = "Off",
            },
        };
        try
        {
            return Timing.Seconds(() =>
            {
                using Process process = Process.Start(start)!;
                process.WaitForExit();
                if (process.ExitCode != 0)
                    throw new BenchmarkException($"The shell failed on: {script}. The module must be built first.");
            });
        }
        catch (Win32Exception error)
        {
            throw new BenchmarkException($"{shell[0]} did not start: {error.Message}");
        }
    }
}
