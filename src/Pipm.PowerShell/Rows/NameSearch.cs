using System.IO.Enumeration;

namespace Pipm.PowerShell.Rows;

/// <summary>
/// Finds variables or constraints by name. An exact match wins, because models use names such as <c>x[1]</c>,
/// <c>a*b</c>, and both <c>x</c> and <c>X</c>. Failing that, case is ignored and only * and ? are wildcards.
/// </summary>
internal sealed class NameSearch
{
    private readonly string[] _names;
    private readonly Dictionary<string, int>? _positions;

    /// <param name="names">The names to search.</param>
    /// <param name="searches">How many searches will follow; for one, a scan is quicker than building an index.</param>
    public NameSearch(string[] names, int searches)
    {
        _names = names;
        _positions = searches > 1 ? Index(names) : null;
    }

    public static Dictionary<string, int> Index(string[] names)
    {
        var positions = new Dictionary<string, int>(names.Length, StringComparer.Ordinal);
        for (int i = 0; i < names.Length; i++)
            positions.TryAdd(names[i], i);
        return positions;
    }

    public static bool HasWildcard(string pattern) => pattern.AsSpan().ContainsAny('*', '?');

    public List<int> Find(string pattern)
    {
        int exact = _positions?.GetValueOrDefault(pattern, -1) ?? Array.IndexOf(_names, pattern);
        if (exact >= 0)
            return [exact];

        // The matcher takes a backslash as an escape.
        string expression = pattern.Replace(@"\", @"\\", StringComparison.Ordinal);
        var matches = new List<int>();
        for (int i = 0; i < _names.Length; i++)
        {
            if (FileSystemName.MatchesSimpleExpression(expression, _names[i]))
                matches.Add(i);
        }

        return matches;
    }
}
