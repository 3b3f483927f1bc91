using System.Globalization;

namespace Pipm.Benchmarks.Harness;

/// <summary>The command line: a mode, then options. A list is separated by commas, or by spaces as PowerShell passes it.</summary>
internal sealed class Options
{
    private readonly Dictionary<string, List<string>> _values = new(StringComparer.OrdinalIgnoreCase);

    public Options(string[] arguments)
    {
        bool hasMode = arguments is [[not '-', ..], ..];
        Mode = hasMode ? arguments[0] : arguments is ["--help" or "-h"] ? "help" : "peers";
        List<string>? current = null;
        foreach (string argument in arguments.Skip(hasMode ? 1 : 0))
        {
            if (argument.StartsWith('-'))
                _values[argument.TrimStart('-')] = current = [];
            else
                (current ?? throw new BenchmarkException($"'{argument}' follows no option.")).AddRange(
                    argument.Split(',', StringSplitOptions.RemoveEmptyEntries));
        }
    }

    public string Mode { get; }

    /// <summary>Refuses any other option, so that a misspelt one does not cost a long run.</summary>
    public void Allow(params string[] names)
    {
        if (_values.Keys.Except(names, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
            throw new BenchmarkException($"The mode '{Mode}' has no option '{unknown}'.");
    }

    public bool Has(string name) => _values.ContainsKey(name);

    public string[] List(string name, params string[] fallback) =>
        !_values.TryGetValue(name, out List<string>? given) ? fallback
        : given.Count > 0 ? [.. given]
        : throw new BenchmarkException($"The option '{name}' needs a value.");

    public string Text(string name, string fallback) => string.Join(',', List(name, fallback));

    public double[] Numbers(string name, params double[] fallback) =>
        _values.ContainsKey(name) ? [.. List(name).Select(ParsePositive)] : fallback;

    public double Number(string name, double fallback) => Numbers(name, fallback)[0];

    public static double ParsePositive(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out double number) && number > 0 && double.IsFinite(number)
            ? number
            : throw new BenchmarkException($"'{text}' is not a positive number.");
}
