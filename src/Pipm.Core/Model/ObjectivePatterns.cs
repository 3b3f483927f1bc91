using System.Text.RegularExpressions;

namespace Pipm.Model;

/// <summary>Lets a family or a wildcard stand, in the objective of an edit, for the sum of the variables that it matches.</summary>
internal static partial class ObjectivePatterns
{
    // The LP format reads * as a product, so a wildcard passes through its parser as this letter.
    private const string MaskedStar = "\u2217";

    /// <summary>The text with each * that can only be a wildcard made part of its name.</summary>
    public static string Mask(string objective) => LastStar().Replace(objective, MaskedStar);

    /// <summary>Whether a name of the additions is a family or a wildcard of the program.</summary>
    public static bool IsPattern(string name, NameIndex columns) => columns.IndexOf(name) < 0
        && (Array.Exists(columns.Families, family => family.Name == name) || name.Contains(MaskedStar) || name.Contains('*')
            || (name.Contains('?') && columns.Match(name).Count > 0));

    /// <summary>The additions, with the members of each pattern in their objective in its place.</summary>
    /// <param name="columns">The variables of the program that they are added to.</param>
    public static LinearProgram Expand(LinearProgram additions, NameIndex columns, CancellationToken cancellation)
    {
        ProgramData data = additions.Data;
        HashSet<int> inRows = [.. data.QuadraticRows.SelectMany(row => row.Terms).SelectMany(term => (int[])[term.First, term.Second])];
        HashSet<int> patterns =
        [
            .. Enumerable.Range(0, data.Columns)
                .Where(j => data.Matrix.CountIn(j) == 0 && !inRows.Contains(j) && IsPattern(additions.ColumnNames[j], columns)),
        ];
        if (patterns.Count == 0)
            return additions;

        var draft = ProgramDraft.From(data);
        List<string> names = [.. additions.ColumnNames];
        var places = names.Index().ToDictionary(name => name.Item, name => name.Index);
        Dictionary<int, int[]> members = patterns.ToDictionary(j => j, MembersOf);
        foreach ((int pattern, int[] matched) in members)
            Array.ForEach(matched, member => draft.Cost[member] += data.Cost[pattern]);
        foreach (QuadraticTerm term in QuadraticSum.TermsOf(data.Quadratic))
        {
            if (term.First == term.Second && members.TryGetValue(term.First, out int[]? matched))
                Array.ForEach(matched, member => draft.Quadratic.Add(member, member, term.Coefficient));
            else if (patterns.Contains(term.First) || patterns.Contains(term.Second))
                throw InputChecks.Invalid("A family or a wildcard can be summed or squared here. For products, use Add-PipmObjective.");
        }

        var expanded = new LinearProgram(additions.Name, draft.ToData(), additions.RowNames, [.. names], additions.ObjectiveName);
        return ProgramRemoval.Remove(expanded, [], [.. patterns.Select(j => names[j])], cancellation);

        int[] MembersOf(int pattern) =>
            [.. columns.FindAll(names[pattern].Replace(MaskedStar, "*"), "The objective").Select(match => PlaceOf(columns[match]))];

        int PlaceOf(string name)
        {
            if (places.TryAdd(name, names.Count))
            {
                names.Add(name);
                draft.AddColumn();
            }

            return places[name];
        }
    }

    // A * that ends a name and that nothing but a sign or a square follows, or one that stands alone.
    [GeneratedRegex(@"(?<=[\p{L}_][\w.]*|^\s*)\*(?=\s*(?:$|[-+^]))")]
    private static partial Regex LastStar();
}
