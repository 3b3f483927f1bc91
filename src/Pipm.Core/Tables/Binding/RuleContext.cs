using Pipm.Model;
using Pipm.Tables.Slips;
using Pipm.Tables.Syntax;

namespace Pipm.Tables.Binding;

/// <summary>What the words of a rule are looked up in.</summary>
internal sealed class RuleContext
{
    private readonly TableAddition _addition;
    private readonly HashSet<string> _usedCycles = new(KeyComparer.Instance);
    private readonly Dictionary<(KeyColumn Key, KeyColumn From, KeyColumn To), KeyOrder> _orders = [];
    private readonly Dictionary<string, int?> _variables = [];
    private readonly bool _isKeyless;
    private MemberKeys? _keys;

    /// <param name="keys">Null where rows need none.</param>
    public RuleContext(
        TableAddition addition, FamilyCatalog catalog, RowSet? from, MemberKeys? keys, SlipLog slips, CancellationToken cancellation)
    {
        _addition = addition;
        _keys = keys;
        _isKeyless = keys is null;
        Catalog = catalog;
        From = from;
        Slips = slips;
        Cancellation = cancellation;
        Variables = NameIndex.OfVariables(catalog.Program);
        With = new CoefficientTables(this, addition.With, keys?.Keys);
    }

    public string Name => _addition.Name.Trim();

    public FamilyCatalog Catalog { get; }

    public NameIndex Variables { get; }

    public RowSet? From { get; }

    public int Count => From?.Count ?? 1;

    /// <summary>Rows without keys go by their numbers.</summary>
    public MemberKeys Keys => _keys ??= From is null ? MemberKeys.None(Catalog) : MemberKeys.ByNumber(Catalog, Count);

    public CoefficientTables With { get; }

    public Table[] Tables => [.. From?.Tables ?? [], .. _addition.With];

    public bool MissingAsZero => _addition.MissingAsZero;

    public bool IsFiltered => _addition.Where is not null;

    public SlipLog Slips { get; }

    public CancellationToken Cancellation { get; }

    public string NameOf(int row) => _isKeyless ? Name : Keys.NameOf(Name, row);

    public string PlaceOf(int row) => From is null ? $"'{NameOf(row)}'" : $"{From.PlaceOf(row)}: '{NameOf(row)}'";

    /// <summary>The row's own column of this name, or else that of a table of coefficients; null if neither has one.</summary>
    /// <param name="members">The family that the cell multiplies, if any.</param>
    public Cell? FindCell(string name, FamilyMembers? members = null) => From?.Find(name) ?? With.Find(name, members);

    /// <summary>The place of the single variable of this name; −1 for a family's name, and null for any other word.</summary>
    public int? VariableOf(Word word)
    {
        if (word.IsBraced || word.IsOwn)
            return null;
        if (!_variables.TryGetValue(word.Name, out int? column))
        {
            int single = Variables.IndexOf(word.Name);
            _variables[word.Name] = column = single >= 0 || Array.Exists(Variables.Families, own => own.Name == word.Name) ? single : null;
        }

        return column;
    }

    /// <summary>Whether the expression has a variable, even if a column is called as that is.</summary>
    public bool HasVariable(Expression expression) =>
        expression.Contains(part => part is Reference || (part is Word word && VariableOf(word) is not null));

    /// <summary>Whether steps wrap round along a key that goes by one of these names.</summary>
    public bool IsCyclic(params string[] names)
    {
        string[] cycles = [.. _addition.Cyclic.Where(cycle => names.Contains(cycle.Trim(), KeyComparer.Instance))];
        _usedCycles.UnionWith(cycles);
        return cycles.Length > 0;
    }

    public void RequireCyclesUsed()
    {
        if (_addition.Cyclic.FirstOrDefault(cycle => !_usedCycles.Contains(cycle)) is string unused)
            throw InputChecks.Invalid($"-Cyclic names '{unused}', but the rule takes no step along such a key, as x[{unused}-1] would.");
    }

    public KeyOrder OrderOf(KeyColumn key, KeyColumn from, KeyColumn to) =>
        _orders.TryGetValue((key, from, to), out KeyOrder? order) ? order : _orders[(key, from, to)] = new KeyOrder(key, from, to);
}
