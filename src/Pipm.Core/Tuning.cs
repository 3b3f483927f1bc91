using System.Globalization;

namespace Pipm;

internal static class Tuning
{
    private static readonly Dictionary<string, double> Values = Load();

    public static double Get(string name, double fallback) => Values.Count > 0 && Values.TryGetValue(name, out double value) ? value : fallback;

    private static Dictionary<string, double> Load()
    {
        Dictionary<string, double> values = [];
        foreach (string pair in (Environment.GetEnvironmentVariable("PIPM_TUNE") ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries))
            values[pair.Split('=')[0]] = double.Parse(pair.Split('=')[1], CultureInfo.InvariantCulture);
        return values;
    }
}
