using Microsoft.VisualBasic.FileIO;

namespace Pipm.Benchmarks.Harness;

internal static class Csv
{
    /// <summary>The rows of a table, each by the names of the header.</summary>
    public static IEnumerable<Dictionary<string, string>> Read(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","] };
        string[] header = parser.ReadFields() ?? [];
        while (parser.ReadFields() is { } fields)
            yield return header.Zip(fields).ToDictionary();
    }
}
