namespace Pipm.Model;

/// <summary>
/// Finds a program's variables or constraints by name, family or wildcard. An exact match always wins, because models use
/// names such as <c>x[1]</c>, <c>a*b</c>, and both <c>x</c> and <c>X</c>. The keys of a family's member ignore case.
/// </summary>
/// <param name="names">The list may grow between calls.</param>
internal sealed class NameIndex(IReadOnlyList<string> names, bool ofRows, IEnumerable<Family>? families = null)
{
    // A few scans of the names are quicker than hashing them all.
    private const int ScansBeforeIndexing = 4;

    // A guess at what was meant reads all the names, and nobody reads the advice of more errors than this.
    private const int MostSuggestions = 10;

    private readonly Dictionary<string, int> _positions = [];
    private readonly Dictionary<Family, Dictionary<string, int>> _members = [];
    private readonly Dictionary<Family, MemberSearch> _searches = [];
    private WildcardSearch? _wildcards;
    private CancellationToken _cancellation;
    private int _scans, _indexed, _indexedMembers, _searched, _suggestions;

    public Family[] Families { get; } = families is null ? [] : [.. families.Where(family => family.OfRows == ofRows)];

    public int Count => names.Count;

    public string Kind => ofRows ? "constraint" : "variable";

    public string UnknownId => ofRows ? "UnknownConstraint" : "UnknownVariable";

    /// <summary>The program that the names come from, if any. Its names of the other kind may explain an unknown one.</summary>
    private LinearProgram? Program { get; init; }

    public string this[int position] => names[position];

    public static NameIndex OfVariables(LinearProgram program) =>
        new(program.ColumnNames, ofRows: false, program.Families) { Program = program };

    public static NameIndex OfConstraints(LinearProgram program) =>
        new(program.RowNames, ofRows: true, program.Families) { Program = program };

    /// <summary>Lets a token stop a long run of patterns.</summary>
    public NameIndex StoppedBy(CancellationToken cancellation)
    {
        _cancellation = cancellation;
        return this;
    }

    /// <summary>Whether the text has a * or ? that is not within a member's quoted key.</summary>
    public bool HasWildcard(string pattern) => pattern.AsSpan().ContainsAny('*', '?') && FamilyOf(pattern, out _) is null;

    /// <summary>The value at each of some positions, and <paramref name="missing"/> for each that is −1.</summary>
    public static double[] Gather(double[] values, int[] positions, double missing) =>
        Array.ConvertAll(positions, position => position < 0 ? missing : values[position]);

    /// <summary>The position of the one item with this name, or −1.</summary>
    public int IndexOf(string name)
    {
        int exact = ExactIndexOf(name);
        if (exact >= 0 || FamilyOf(name, out string[] keys) is not Family family)
            return exact;
        IndexMembers();
        return _members.GetValueOrDefault(family)?.GetValueOrDefault(MemberName.Compose(family.Name, keys), -1) ?? -1;
    }

    /// <summary>The position of each name, or −1. Mostly they stand where they stood, and an edit shares the very list.</summary>
    public int[] PositionsOf(string[] wanted)
    {
        int[] positions = [.. Enumerable.Range(0, wanted.Length)];
        if (ReferenceEquals(wanted, names))
            return positions;
        for (int k = 0; k < wanted.Length; k++)
            positions[k] = k < Count && wanted[k] == names[k] ? k : IndexOf(wanted[k]);
        return positions;
    }

    /// <summary>The family that a name is shaped to belong to, and the keys in it; else null and no keys.</summary>
    public Family? FamilyOf(string name, out string[] keys)
    {
        foreach (Family family in Families)
        {
            if (family.KeysOf(name) is string[] found)
            {
                keys = found;
                return family;
            }
        }

        keys = [];
        return null;
    }

    /// <summary>The positions, in order, that a name, a family's name or a wildcard stands for. Only * and ? are wildcards.</summary>
    /// <param name="ignoreCase">Whether all of a name ignores case when nothing matches exactly, and not just its keys.</param>
    public List<int> Match(string pattern, bool ignoreCase = false)
    {
        _cancellation.ThrowIfCancellationRequested();
        int index = IndexOf(pattern);
        if (index >= 0)
            return [index];
        if (FamilyNamed(pattern, ignoreCase) is Family whole)
            return [.. MembersOf(whole).Positions];
        if (MemberName.TrySplit(pattern, out MemberName? member) && FamilyNamed(member.Family, ignoreCase) is Family family
            && family.KeyNames.Length == member.Keys.Length)
        {
            return MembersOf(family).Match(member);
        }

        Func<string, bool> fits = WildcardSearch.Matcher(pattern, ignoreCase: true);
        if (ignoreCase)
            return Where(pattern, fits);
        if (!HasWildcard(pattern))
            return [];
        string stem = pattern[..pattern.AsSpan().IndexOfAny('*', '?', '[')];
        Func<string, bool> fitsExactly = WildcardSearch.Matcher(pattern, ignoreCase: false);
        return Where(
            pattern,
            name => fits(name) && (fitsExactly(name) || FamilyOf(name, out _)?.Name.StartsWith(stem, StringComparison.Ordinal) == true));
    }

    /// <summary>As <see cref="IndexOf"/>, but an unknown name is an error that suggests the nearest.</summary>
    /// <param name="asker">What the error calls the source of the name.</param>
    public int Find(string name, string asker) => IndexOf(name) is >= 0 and int index ? index : throw Unknown(name, asker);

    /// <summary>As <see cref="Match"/>, but to match nothing is an error.</summary>
    public List<int> FindAll(string pattern, string asker, bool ignoreCase = false) =>
        Match(pattern, ignoreCase) is { Count: > 0 } matches ? matches : throw Unknown(pattern, asker);

    /// <summary>Refuses the name of a new item if it is taken, or looks like a family's member and cannot be one.</summary>
    public void RequireFree(string name)
    {
        if (IndexOf(name) is >= 0 and int index)
            throw InputChecks.Duplicate(Kind, names[index]);
        if (FamilyNamed(name, ignoreCase: false) is not null)
            throw InputChecks.Duplicate($"family of {Kind}s", name);
        if (name.IndexOf('[') is > 0 and int open && FamilyNamed(name[..open], ignoreCase: false) is Family family
            && family.KeysOf(name) is null)
        {
            throw InputChecks.Invalid(
                $"'{name}' is not the name of one {Kind}: a member is {family.Name}[{string.Join(',', family.KeyNames)}], "
                + "and only a rule of Add-PipmConstraint sums over a *.");
        }
    }

    /// <summary>A member's name without needless spaces and quotes; any other name as it is.</summary>
    public string ProperName(string name) =>
        FamilyOf(name, out string[] keys) is Family family ? MemberName.Compose(family.Name, keys) : name;

    public PipmException Unknown(string name, string asker)
    {
        if (FamilyNamed(name, ignoreCase: false) is not null || (HasWildcard(name) && Match(name).Count > 0))
            return new PipmException(UnknownId, $"{asker} needs the name of one {Kind}, but '{name}' stands for several.");
        if (HasWildcard(name))
            return new PipmException(UnknownId, $"{asker} has '{name}', which matches no {Kind}.");

        return new PipmException(UnknownId, $"{asker} names the unknown {Kind} '{name}'.{Suggest(name)}");
    }

    /// <summary>Sentences to end an error about an unknown name with, each after a space.</summary>
    public string Suggest(string name) => _suggestions++ >= MostSuggestions ? "" : SuggestOtherKind(name) ?? SuggestNearest(name);

    private string? SuggestOtherKind(string name)
    {
        if (Program is null || (ofRows ? OfVariables(Program) : OfConstraints(Program)).Match(name).Count == 0)
            return null;
        return ofRows
            ? " That names a variable: Get-PipmVariable lists it, and -LowerBound and -UpperBound set its limits."
            : " That names a constraint: Get-PipmConstraint lists it, and -Rhs sets its limits.";
    }

    private string SuggestNearest(string name) => NearestName.Among(names.Concat(Families.Select(family => family.Name)), name) switch
    {
        null => "",
        string nearest when nearest.Equals(name, StringComparison.OrdinalIgnoreCase) =>
            $" Did you mean '{nearest}'? Names are case-sensitive.",
        string nearest => $" Did you mean '{nearest}'?",
    };

    private Family? FamilyNamed(string name, bool ignoreCase) =>
        Array.Find(Families, family => family.Name == name)
        ?? Array.Find(Families, family => ignoreCase && family.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private int ExactIndexOf(string name)
    {
        if (_scans < ScansBeforeIndexing && names is string[] array)
        {
            _scans++;
            return Array.IndexOf(array, name);
        }

        for (; _indexed < names.Count; _indexed++)
            _positions[names[_indexed]] = _indexed;
        return _positions.GetValueOrDefault(name, -1);
    }

    private void IndexMembers()
    {
        for (; _indexedMembers < names.Count; _indexedMembers++)
        {
            if (FamilyOf(names[_indexedMembers], out string[] keys) is not Family family)
                continue;
            if (!_members.TryGetValue(family, out Dictionary<string, int>? members))
                _members.Add(family, members = new(KeyComparer.Instance));
            members.TryAdd(MemberName.Compose(family.Name, keys), _indexedMembers);
        }
    }

    private MemberSearch MembersOf(Family family)
    {
        ForgetIfGrown();
        return _searches.TryGetValue(family, out MemberSearch? search) ? search : _searches[family] = new MemberSearch(family, names);
    }

    /// <param name="fits">True only for names that fit the pattern in some letter case.</param>
    private List<int> Where(string pattern, Func<string, bool> fits)
    {
        ForgetIfGrown();
        _wildcards ??= new WildcardSearch(names as string[] ?? [.. names]);
        return [.. _wildcards.Candidates(pattern).Where(k => fits(names[k])).Order()];
    }

    private void ForgetIfGrown()
    {
        if (_searched == names.Count)
            return;
        _searches.Clear();
        (_wildcards, _searched) = (null, names.Count);
    }
}
