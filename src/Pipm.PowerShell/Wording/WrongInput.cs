using System.Management.Automation;

namespace Pipm.PowerShell.Wording;

/// <summary>What to tell a user who gave something else where a program or a result belongs.</summary>
internal static class WrongInput
{
    public static string Explain(object input, Type wanted)
    {
        bool wantsResult = wanted == typeof(Result);
        string expected = wantsResult ? "Expected a result of Invoke-InteriorPoint" : "Expected a program";
        return input switch
        {
            LinearProgram => $"{expected}, but '{input}' is a program. Solve it first.",
            Result result => $"{expected}, but got the result of '{result.Problem}'. Its LinearProgram property is the program.",
            string or FileInfo => $"{expected}, but got '{input}'. Read a model file with Import-LinearProgram{(wantsResult ? " and solve it" : "")} first.",
            PSObject => $"{expected}, but got only an object's properties. Export-Clixml keeps the whole; CSV, JSON and Select-Object do not.",
            _ => $"{expected}, but got an object of type {input.GetType().Name}.",
        };
    }
}
