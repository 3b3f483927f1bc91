using Pipm.Tables.Slips;
using Pipm.Tables.Syntax;

namespace Pipm.Tables.Binding;

/// <summary>Looks up the words of a condition, and puts the member's side of each comparison on its left.</summary>
/// <param name="find">As for a <see cref="ValueBinder"/>.</param>
internal sealed class ConditionBinder(string parameter, Func<Word, Cell?> find, FamilyCatalog catalog, SlipLog slips)
{
    private readonly ValueBinder _values = new(parameter, find, mustBeFinite: false);

    public Condition Bind(Expression expression) => expression switch
    {
        Parenthesis parenthesis => Bind(parenthesis.Inner),
        And all => new AllOf(Array.ConvertAll(all.Parts, Bind)),
        Or any => new AnyOf(Array.ConvertAll(any.Parts, Bind)),
        Not not => new Negation(Bind(not.Inner)),
        Comparison comparison => Compare(comparison),
        _ => throw new PipmException("InvalidRule", $"{parameter} has '{expression.Text}' where a comparison belongs, such as Week <= 4."),
    };

    private static IEnumerable<(Expression Term, double Sign)> TermsOf(Expression expression, double sign) => expression switch
    {
        Parenthesis parenthesis => TermsOf(parenthesis.Inner, sign),
        Sum sum => sum.Terms.SelectMany(term => TermsOf(term, sign)),
        Product { Factors: [{ Operand: Number { Value: -1 } }, { Divides: false } negated] } => TermsOf(negated.Operand, -sign),
        _ => [(expression, sign)],
    };

    private CellComparison Compare(Comparison comparison)
    {
        if (CellOf(comparison.Left) is not Cell left || CellOf(comparison.Right) is not Cell right)
            return CompareSums(comparison);
        var cells = new CellComparer(parameter, comparison, catalog, slips);
        return right.Uses.HasFlag(Uses.Member) && !left.Uses.HasFlag(Uses.Member)
            ? cells.Compare(right, comparison.Relation.Mirrored(), left)
            : cells.Compare(left, comparison.Relation, right);
    }

    /// <summary>A column, or a literal as a column of one cell; null for arithmetic.</summary>
    private Cell? CellOf(Expression expression) => expression switch
    {
        Parenthesis parenthesis => CellOf(parenthesis.Inner),
        Word word => find(word),
        Number number => Literal(expression, number.Value),
        Product { Factors: [{ Operand: Number { Value: -1 } }, { Operand: Number number, Divides: false }] } =>
            Literal(expression, -number.Value),
        QuotedText text => Literal(expression, text.Value.Length > 0 ? text.Value : null),
        _ => null,
    };

    private Cell Literal(Expression expression, object? value)
    {
        Table table = Table.OfCells(parameter, expression.Text, [value]);
        return new Cell(table, table.Columns[0], Uses.Nothing, (_, _) => 0);
    }

    /// <summary>A date counts in days, so each side needs as many dates as the other.</summary>
    private CellComparison CompareSums(Comparison comparison)
    {
        (Expression Term, double Sign)[] terms = [.. TermsOf(comparison.Left, 1), .. TermsOf(comparison.Right, -1)];
        Cell?[] dates = Array.ConvertAll(terms, term => CellOf(term.Term) is { Column.Kind: CellKind.Date } cell ? cell : null);
        if (terms.Where((_, k) => dates[k] is not null).Sum(term => term.Sign) != 0)
        {
            throw new PipmException(
                "InvalidRule", $"{parameter} has '{comparison.Text}', which compares a date with a number. Put a date in quotes.");
        }

        bool byInstant = dates.OfType<Cell>().All(CellComparer.HasTimeZones);
        List<Value> left = [], right = [];
        foreach (((Expression term, double sign), Cell? date) in terms.Zip(dates))
        {
            Value value = date is null ? _values.Bind(term) : CellComparer.Days(date, byInstant, double.NaN);
            bool isLeft = value.Uses.HasFlag(Uses.Member);
            (isLeft ? left : right).Add((sign > 0) == isLeft ? value : new ProductValue(-1, [new BoundFactor(value)]));
        }

        return new CellComparison(new RoundedSum([.. left]), comparison.Relation, new RoundedSum([.. right]));
    }
}
