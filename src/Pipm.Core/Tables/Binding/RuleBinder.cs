using Pipm.Tables.Syntax;

namespace Pipm.Tables.Binding;

/// <summary>Turns the sides of a rule into terms, each a coefficient with its variables.</summary>
/// <param name="parameter">What errors call the rule.</param>
internal sealed class RuleBinder(RuleContext context, string parameter)
{
    private readonly Monomials _monomials = new(context, parameter);
    private readonly RuleWords _words = new(context, parameter);

    public List<MemberSelection> Selections { get; } = [];

    public TermList Bind(Expression side) => new(context, [.. _monomials.Of(side).Select(Bind)]);

    private Term Bind(Monomial monomial)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        switch (monomial.Variables)
        {
            case []:
                return new ConstantTerm(context, CoefficientOf(monomial, members: null));
            case [Square { Operand: Parenthesis sum }]:
                return new ProductTerm(context, CoefficientOf(monomial, members: null), BindLinear(sum), null);
            case [Square square]:
                return BindVariable(square.Operand, monomial, isSquared: true);
            case [Expression variable]:
                return BindVariable(variable, monomial, isSquared: false);
            default:
                TermList left = BindLinear(monomial.Variables[0]), right = BindLinear(monomial.Variables[1]);
                return new ProductTerm(context, CoefficientOf(monomial, members: null), left, right);
        }
    }

    private TermList BindLinear(Expression sum)
    {
        Monomial[] monomials = [.. _monomials.Of(sum)];
        return Array.TrueForAll(monomials, monomial => monomial.Variables is [] or [not Square])
            ? new TermList(context, Array.ConvertAll(monomials, Bind))
            : throw new PipmException("InvalidRule", $"{parameter} multiplies '{sum.Text}' again, but a term has two variables at most.");
    }

    private Term BindVariable(Expression variable, Monomial monomial, bool isSquared)
    {
        if (variable is Word word)
        {
            int column = _words.SingleVariable(word);
            return new VariableTerm(context, CoefficientOf(monomial, members: null), column, isSquared);
        }

        MemberSelection selection = Select((Reference)variable);
        Selections.Add(selection);
        return new FamilyTerm(context, CoefficientOf(monomial, selection.Family), selection, isSquared);
    }

    private MemberSelection Select(Reference reference)
    {
        FamilyMembers family = _words.Family(reference);
        SlotReader[] readers = Array.ConvertAll(family.Keys, key => new SlotReader(context, parameter, reference, key));
        if (reference.UnsplitSlot is string whole && readers[^1].ReadPlain(whole) is not null)
            reference = reference with { Slots = [.. reference.Slots[..^1], whole], Condition = null };

        Slot?[] slots = [.. readers.Zip(reference.Slots, (reader, text) => reader.Read(text))];
        var conditions = new ConditionBinder(parameter, word => _words.InCondition(word, family), context.Catalog, context.Slips);
        Condition? condition = reference.Condition is null || family.Count == 0 ? null : conditions.Bind(reference.Condition);
        return new MemberSelection(context, reference, family, slots, condition);
    }

    /// <param name="members">The family that it multiplies, if that is the term's only variable.</param>
    private Coefficient CoefficientOf(Monomial monomial, FamilyMembers? members)
    {
        var values = new ValueBinder(parameter, word => _words.InCoefficient(word, members), mustBeFinite: monomial.Variables.Length > 0);
        double number = 1;
        List<BoundFactor> ofRow = [], ofMember = [];
        foreach (Factor factor in monomial.Factors)
        {
            if (factor is { Operand: Number literal, Divides: false })
            {
                number *= literal.Value;
                continue;
            }

            BoundFactor bound = values.Bind(factor);
            (bound.Value.Uses is Uses.Nothing or Uses.Row ? ofRow : ofMember).Add(bound);
        }

        return new Coefficient(new ProductValue(number, [.. ofRow]), new ProductValue(1, [.. ofMember]));
    }
}
