using System.Globalization;

namespace Pipm.Tests;

/// <summary>The public test problems, which lie outside the checkout. Without them a test skips, except in CI.</summary>
internal static class PublicProblems
{
    private static readonly string Root = FindRoot();

    public static string[] Files(string set)
    {
        string data = Environment.GetEnvironmentVariable("PIPM_DATA") is { Length: > 0 } given
            ? given
            : Path.Combine(Root, "../shared/data");
        string folder = Path.Combine(data, set);
        string[] files = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.gz") : [];
        Assert.SkipWhen(files.Length == 0
            && Environment.GetEnvironmentVariable("CI") != "true", $"{folder} has no models; tests/data/README.md says how to get them.");
        Assert.NotEmpty(files);
        return files;
    }

    /// <summary>The reference objectives of a set, by file name.</summary>
    public static Dictionary<string, double> Objectives(string set) =>
        File.ReadLines(Path.Combine(Root, "tests/data/reference.csv")).Select(line => line.Split(',')).Where(cells => cells[0] == set)
            .ToDictionary(cells => cells[2], cells => double.Parse(cells[7], CultureInfo.InvariantCulture));

    private static string FindRoot()
    {
        DirectoryInfo? root = new(AppContext.BaseDirectory);
        while (root != null && !File.Exists(Path.Combine(root.FullName, "Pipm.sln")))
            root = root.Parent;
        return root?.FullName ?? "";
    }
}
