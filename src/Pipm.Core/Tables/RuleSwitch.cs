using Pipm.Model;
using Pipm.Tables.Binding;
using Pipm.Tables.Syntax;

namespace Pipm.Tables;

/// <summary>The binary variable of <c>-If</c>, under one value of which a constraint holds.</summary>
internal sealed class RuleSwitch
{
    private readonly RuleContext _context;
    private readonly ProgramDraft _draft;
    private readonly TermList _variable, _value;
    private readonly Polynomial _terms = new();

    public RuleSwitch(Rule rule, RuleContext context, ProgramDraft draft)
    {
        _context = context;
        _draft = draft;
        var binder = new RuleBinder(context, "-If");
        if (rule is not { Relation: Relation.Equal, Sides: [Reference or Word, _] })
            throw Misshapen();
        _variable = binder.Bind(rule.Sides[0]);
        _value = binder.Bind(rule.Sides[1]);
        if (!_variable.HasVariable || _value.HasVariable || binder.Selections.Exists(selection => selection.IsSum))
            throw Misshapen();
    }

    public void Apply(int constraint, int row, bool isQuadratic)
    {
        if (isQuadratic)
            throw new PipmException("InvalidRule", "-If needs a linear rule, with no squares or products of variables.");
        _terms.Clear();
        double known = _variable.AddTo(_terms, row, 1), value = _value.AddTo(_terms, row, 1);
        if (value is not (0 or 1))
            throw new PipmException("InvalidRule", $"{_context.PlaceOf(row)} has an -If whose value is neither 0 nor 1.");

        // Before the first step the variable is a number, its initial value or 0, so the rule holds always or never.
        if (_terms.Linear is not [(int column, _)])
        {
            if (known != value)
                (_draft.RowLower[constraint], _draft.RowUpper[constraint]) = (double.NegativeInfinity, double.PositiveInfinity);
            return;
        }

        if (!ModelChecks.IsBinary(_context.Catalog.Program.Data, column))
        {
            string name = _context.Catalog.Program.ColumnNames[column];
            throw new PipmException("InvalidRule", $"-If has '{name}', which is not binary. Add it with Add-PipmVariable -Binary.");
        }

        _draft.Indicators.Add(new Indicator(constraint, column, WhenOne: value == 1));
    }

    private static PipmException Misshapen() =>
        new("InvalidRule", "-If needs one binary variable and its value, as in 'open[Depot] = 0'. -Where chooses rows by their cells.");
}
