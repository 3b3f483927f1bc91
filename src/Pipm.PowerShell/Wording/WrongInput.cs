using System.Management.Automation;

namespace Pipm.PowerShell.Wording;

/// <summary>What to tell a user who gave something else than a parameter expects.</summary>
internal static class WrongInput
{
    public static string Explain(object input, Type wanted)
    {
        bool wantsResult = wanted == typeof(Result);
        string expected = wantsResult ? "Expected a result of Invoke-InteriorPoint" : "Expected a program";
        string solve = wantsResult ? " and solve it" : "";
        return input switch
        {
            LinearProgram => $"{expected}, but '{input}' is a program. Solve it first.",
            Result result => $"{expected}, but got the result of '{result.Problem}'. Its LinearProgram property is the program.",
            string or FileInfo => $"{expected}, but got '{input}'. Read a model file with Import-LinearProgram{solve} first.",
            PSObject =>
                $"{expected}, but got only an object's properties. Export-Clixml keeps the whole; CSV, JSON and Select-Object do not.",
            _ => $"{expected}, but got an object of type {input.GetType().Name}.",
        };
    }

    public static string ExplainForRuns(object input) => input is LinearProgram or Result
        ? $"'{input}' is not a stability row. Pass it through Measure-PipmStability first."
        : $"'{input}' is not a stability row. Read a file of runs with Import-Csv, or a model file with Import-LinearProgram and pass it "
            + "through Measure-PipmStability.";

    /// <summary>Whether cells that are no stability row look like a variable, a constraint, an iteration or a flattened result.</summary>
    public static bool IsPartOfResult(Dictionary<string, object> cells) =>
        !cells.ContainsKey("Cg") && Array.Exists(["Name", "Value", "Objective"], cells.ContainsKey);

    /// <summary>A warning when an allowed gap looks like a percentage; else null.</summary>
    public static string? ExplainGap(double gap) =>
        gap > 1 ? FormattableString.Invariant($"An allowed gap of {gap} means {100 * gap:0.#}%. Write 5% as 0.05.") : null;

    /// <summary>A warning when a file's extension promises another format; null when it has none or a fitting one.</summary>
    public static string? ExplainExtension(string path, string format, params string[] fitting)
    {
        string extension = Path.GetExtension(path);
        return extension.Length == 0 || fitting.Contains(extension, StringComparer.OrdinalIgnoreCase)
            ? null
            : $"'{path}' will hold {format}, whatever its name says, so other programs may not open it. End the name in {fitting[0]}.";
    }
}
