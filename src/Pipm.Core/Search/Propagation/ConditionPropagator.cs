namespace Pipm.Search.Propagation;

/// <summary>Sets a conditional bound once its binary variable says so, and the variable once the bound cannot hold.</summary>
internal sealed class ConditionPropagator
{
    private readonly Domain _domain;

    /// <summary>By the literal of the premise; empty for a model without conditions.</summary>
    private readonly List<(double Premise, Bound Consequence)>?[] _rules;

    public ConditionPropagator(Domain domain)
    {
        _domain = domain;
        _rules = new List<(double, Bound)>?[domain.Model.Conditions.Length == 0 ? 0 : domain.Least.Length];
        foreach ((int literal, Bound then) in domain.Model.Conditions)
        {
            Bound broken = then.Negated(isInteger: false);
            Add(Bound.True(literal), then);
            Add(broken with { Least = broken.Least + (Domain.Tolerance * (1 + Math.Abs(broken.Least))) },
                Bound.True(Literals.Opposite(literal)));
        }
    }

    public void ApplyAtRoot()
    {
        for (int literal = 0; literal < _rules.Length; literal++)
            Propagate(new Bound(literal, _domain.Least[literal]), place: -1);
    }

    public void Propagate(Bound changed, int place)
    {
        if (_rules.Length == 0 || _rules[changed.Literal] is not { } rules)
            return;
        foreach ((double premise, Bound consequence) in rules)
        {
            if (changed.Least >= premise)
                _domain.Tighten(consequence, new Reason(ReasonKind.Condition, place));
        }
    }

    private void Add(Bound premise, Bound consequence) => (_rules[premise.Literal] ??= []).Add((premise.Least, consequence));
}
