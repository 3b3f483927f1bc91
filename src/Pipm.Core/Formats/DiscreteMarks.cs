using Pipm.Model;

namespace Pipm.Formats;

/// <summary>What a file asks beyond its convex relaxation: kept if the user wants it, and otherwise relaxed or refused.</summary>
internal sealed class DiscreteMarks(TextSource source, WarningLog warnings, ProgramDraft draft, bool keep)
{
    public const string Indicators = "indicator constraints", Sets = "special ordered sets (SOS)", Lots = "semi-continuous variables";

    private const string Relaxed = "Integer and binary markers are ignored without -Integer: the continuous relaxation is solved";

    private readonly HashSet<int> _integers = [];
    private readonly SortedSet<int> _semiContinuous = [];
    private readonly SortedDictionary<int, (Indicator Rule, int Line)> _indicators = [];
    private readonly List<SetDraft> _sets = [];

    /// <summary>The columns that the file calls integer, whether or not they stay so.</summary>
    public IReadOnlySet<int> Integers => _integers;

    /// <summary>Refuses what has no relaxation that a user would expect, unless it is to be kept.</summary>
    public void Require(string feature)
    {
        if (!keep)
            throw source.Error($"{feature} are read only with -Integer", ModelFormatException.Unsupported);
    }

    public void MarkInteger(int column)
    {
        if (_integers.Add(column) && !keep)
            warnings.Add(Relaxed, source.LineNumber);
    }

    /// <summary>The variable may be 0 besides what its bounds allow.</summary>
    public void MarkSemiContinuous(int column)
    {
        Require(Lots);
        _semiContinuous.Add(column);
    }

    public void AddIndicator(Indicator rule, int line)
    {
        if (!_indicators.TryAdd(rule.Row, (rule, line)))
            throw source.Error("the row already has an indicator; expected one at most");
    }

    public Indicator? IndicatorOf(int row) => _indicators.TryGetValue(row, out (Indicator Rule, int) entry) ? entry.Rule : null;

    /// <param name="name">Empty if the file gives none.</param>
    public SetDraft OpenSet(string name, int width)
    {
        Require(Sets);
        _sets.Add(new SetDraft(name, width, source));
        return _sets[^1];
    }

    /// <summary>Puts the rules into the draft, whose bounds must be final.</summary>
    public void Finish(Func<int, string> columnName)
    {
        if (!keep)
            return;
        foreach (int column in _integers)
            draft.IsInteger[column] = true;
        foreach (int column in _semiContinuous)
            AdmitZero(column);

        foreach ((Indicator rule, int line) in _indicators.Values)
        {
            if (!draft.IsInteger[rule.Column] || draft.ColumnLower[rule.Column] <= -1 || draft.ColumnUpper[rule.Column] >= 2)
                throw source.ErrorAt(line, $"the indicator's variable '{columnName(rule.Column)}' is not binary; declare it so");
            if (draft.QuadraticOf(rule.Row).ToTerms().Length > 0)
                throw source.ErrorAt(line, "an indicator's constraint must be linear", ModelFormatException.Unsupported);
            draft.Indicators.Add(rule);
        }

        HashSet<string> taken = [];
        foreach (SetDraft set in _sets.Where(set => !set.IsEmpty))
        {
            string name = set.Name == "" || taken.Contains(set.Name) ? $"set{draft.Sets.Count + 1}" : set.Name;
            draft.Sets.Add(set.ToSet(DefaultNames.Claim(name, taken)));
        }
    }

    // In a file the bounds are those of the part that is not 0. In a program they hold always, and a lot cuts out the gap.
    private void AdmitZero(int column)
    {
        double lower = draft.ColumnLower[column], upper = draft.ColumnUpper[column];
        if (lower > 0 || upper < 0)
            draft.Lots.Add(new Lot(column, lower > 0 ? lower : upper));
        (draft.ColumnLower[column], draft.ColumnUpper[column]) = (Math.Min(lower, 0), Math.Max(upper, 0));
    }
}
