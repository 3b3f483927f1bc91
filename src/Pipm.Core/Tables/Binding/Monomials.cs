using Pipm.Tables.Syntax;

namespace Pipm.Tables.Binding;

/// <summary>Numbers and cells, times at most two parts with variables.</summary>
internal sealed record Monomial(Factor[] Factors, Expression[] Variables);

/// <summary>Takes numbers and cells into the parentheses that hold variables, so that each coefficient stands beside its members.</summary>
internal sealed class Monomials(RuleContext context, string parameter)
{
    // A long product around a long sum has the product of their lengths in factors, which no rule that people write comes near.
    private const long MostFactors = 5_000_000;

    private long _factors;

    public IEnumerable<Monomial> Of(Expression expression) => expression switch
    {
        Sum sum => sum.Terms.SelectMany(Of),
        Product product => Of(product),
        _ when !context.HasVariable(expression) => [new Monomial([new Factor(expression)], [])],
        Parenthesis parenthesis => Of(parenthesis.Inner),
        _ => [new Monomial([], [expression])],
    };

    private Monomial[] Of(Product product)
    {
        ILookup<bool, Factor> factors = product.Factors.ToLookup(factor => context.HasVariable(factor.Operand));
        Factor[] cells = [.. factors[false]];
        if (factors[true].FirstOrDefault(factor => factor.Divides).Operand is Expression divisor)
            throw Invalid($"divides by '{divisor.Text}', which has a variable; multiply the other side by it instead");

        Expression[] variables = [.. factors[true].Select(factor => factor.Operand)];
        if (variables.Length > 2)
            throw Invalid($"has '{product.Text}', but a term multiplies two variables at most");
        if (variables is not [Expression only])
            return [new Monomial(cells, variables)];

        Monomial[] inner = [.. Of(only)];
        if (inner.Length > 1 && cells.Any(factor => factor.Operand.Contains(part => part is Word { IsOwn: true })))
            throw Invalid($"has '{product.Text}', but a cell after a dot belongs to the one variable that it multiplies");
        _factors += inner.Sum(monomial => (long)cells.Length + monomial.Factors.Length);
        return _factors <= MostFactors
            ? Array.ConvertAll(inner, monomial => monomial with { Factors = [.. cells, .. monomial.Factors] })
            : throw Invalid("is too long once its parentheses are multiplied out");
    }

    private PipmException Invalid(string cause) => new("InvalidRule", $"{parameter} {cause}.");
}
