namespace Pipm.Model;

/// <summary>
/// Resolves a map whose keys are names, families or wildcards. A hash table has no order, so where keys overlap the narrower
/// one wins, and a clash that this does not settle is an error.
/// </summary>
internal static class NameMap
{
    /// <param name="parameter">What errors call the map.</param>
    /// <param name="agree">Whether two values are the same, for those that do not say so themselves.</param>
    public static Dictionary<int, T> Resolve<T>(
        Dictionary<string, T> map, NameIndex names, string parameter, Func<T, T, bool>? agree = null)
    {
        var claims = new Claims<int, T>(parameter, agree ?? EqualityComparer<T>.Default.Equals, position => $"'{names[position]}'");
        foreach ((Pattern pattern, T value) in WidestFirst(map, names, parameter))
        {
            foreach (int position in pattern.Positions)
                claims.Add(position, pattern, value);
        }

        return claims.Settle();
    }

    /// <summary>Resolves a map of maps. Two keys for one row clash only where they name the same column.</summary>
    public static Dictionary<(int Row, int Column), T> ResolveEntries<T>(
        Dictionary<string, Dictionary<string, T>> map, NameIndex rows, NameIndex columns, string parameter, Func<T, T, bool>? agree = null)
    {
        var claims = new Claims<(int Row, int Column), T>(
            parameter, agree ?? EqualityComparer<T>.Default.Equals, entry => $"'{columns[entry.Column]}' in '{rows[entry.Row]}'");
        foreach ((Pattern pattern, Dictionary<string, T> inner) in WidestFirst(map, rows, parameter))
        {
            foreach ((int column, T value) in Resolve(inner, columns, parameter, agree))
            {
                foreach (int row in pattern.Positions)
                    claims.Add((row, column), pattern, value);
            }
        }

        return claims.Settle();
    }

    private static IEnumerable<(Pattern Pattern, T Value)> WidestFirst<T>(Dictionary<string, T> map, NameIndex names, string parameter) =>
        map.Select(pair => (Pattern: new Pattern(pair.Key, names, parameter), pair.Value))
            .OrderBy(entry => entry.Pattern.IsExact)
            .ThenByDescending(entry => entry.Pattern.Positions.Count);

    private sealed class Pattern
    {
        private Dictionary<Pattern, bool>? _isNarrower;

        public Pattern(string text, NameIndex names, string parameter)
        {
            Text = text;
            int exact = names.IndexOf(text);
            IsExact = exact >= 0;
            Positions = IsExact ? [exact] : names.FindAll(text, parameter);
        }

        public string Text { get; }

        public bool IsExact { get; }

        public List<int> Positions { get; }

        public bool IsNarrowerThan(Pattern other)
        {
            if (IsExact)
                return !other.IsExact;
            _isNarrower ??= [];
            if (!_isNarrower.TryGetValue(other, out bool narrower))
            {
                narrower = Positions.Count < other.Positions.Count
                    && Positions.TrueForAll(item => other.Positions.BinarySearch(item) >= 0);
                _isNarrower.Add(other, narrower);
            }

            return narrower;
        }
    }

    private sealed class Claims<TPlace, T>(string parameter, Func<T, T, bool> agree, Func<TPlace, string> describe)
        where TPlace : notnull
    {
        // For each place, the claims that no narrower one has beaten.
        private readonly Dictionary<TPlace, List<(Pattern Pattern, T Value)>> _standing = [];

        public void Add(TPlace place, Pattern pattern, T value)
        {
            if (!_standing.TryGetValue(place, out List<(Pattern Pattern, T Value)>? claims))
                _standing.Add(place, claims = new(1));
            claims.RemoveAll(claim => pattern.IsNarrowerThan(claim.Pattern));
            claims.Add((pattern, value));
        }

        public Dictionary<TPlace, T> Settle() => _standing.ToDictionary(pair => pair.Key, pair => Settle(pair.Key, pair.Value));

        private T Settle(TPlace place, List<(Pattern Pattern, T Value)> claims)
        {
            (Pattern first, T value) = claims[0];
            int clash = claims.FindIndex(1, claim => !agree(value, claim.Value));
            return clash < 0
                ? value
                : throw InputChecks.Invalid(
                    $"{parameter} gives {describe(place)} two values, as '{first.Text}' and as '{claims[clash].Pattern.Text}'.");
        }
    }
}
