using Pipm.Model;

namespace Pipm.Tables.Syntax;

internal enum Relation
{
    AtMost,
    AtLeast,
    Equal,

    // Only a condition has these; in a rule, < and > allow equality.
    Below,
    Above,
    Unequal,
}

internal static class RelationExtensions
{
    /// <summary>The relation with its sides exchanged.</summary>
    public static Relation Mirrored(this Relation relation) => relation switch
    {
        Relation.AtMost => Relation.AtLeast,
        Relation.AtLeast => Relation.AtMost,
        Relation.Below => Relation.Above,
        Relation.Above => Relation.Below,
        Relation.Equal or Relation.Unequal => relation,
    };
}

/// <summary>A rule as it was written: two sides for a relation, three for a range.</summary>
internal sealed record Rule(Expression[] Sides, Relation Relation);

/// <summary>A part of a rule or a condition as it was written, before its words are looked up.</summary>
internal abstract record Expression
{
    public ReadOnlyMemory<char> Source { get; init; }

    /// <summary>For messages.</summary>
    public string Text => Listing.Excerpt(Source.Span.TrimEnd().ToString());

    /// <summary>Whether this or a part of it passes the test. What stands in a member's brackets is no part.</summary>
    public bool Contains(Predicate<Expression> test) => test(this) || this switch
    {
        Sum sum => Array.Exists(sum.Terms, term => term.Contains(test)),
        Product product => Array.Exists(product.Factors, factor => factor.Operand.Contains(test)),
        Square square => square.Operand.Contains(test),
        Parenthesis parenthesis => parenthesis.Inner.Contains(test),
        _ => false,
    };
}

internal sealed record Number(double Value) : Expression;

internal sealed record QuotedText(string Value) : Expression;

/// <summary>A column, or a single variable.</summary>
/// <param name="IsBraced">In braces, it can only be a column.</param>
/// <param name="IsOwn">After a dot, it is a member's own key or cell.</param>
internal sealed record Word(string Name, bool IsBraced, bool IsOwn) : Expression
{
    public bool SpellsInfinity => !IsBraced && !IsOwn && Name.ToUpperInvariant() is "INF" or "INFINITY";
}

/// <summary>Members of a family, such as <c>use[Month,* where .Line = Line]</c>.</summary>
/// <param name="Slots">The text for each key. Keys and headers may hold any sign, so only the tables tell how it reads.</param>
internal sealed record Reference(string Family, string[] Slots, Expression? Condition) : Expression
{
    /// <summary>The last slot with its condition, where that whole text could be a key or a header.</summary>
    public string? UnsplitSlot { get; init; }

    /// <summary>Why the text after a <c>where</c> is no condition. It is an error unless that slot is a key or a header.</summary>
    public PipmException? Fault { get; init; }
}

/// <summary>A term that is subtracted is a product with −1.</summary>
internal sealed record Sum(Expression[] Terms) : Expression;

internal readonly record struct Factor(Expression Operand, bool Divides = false);

internal sealed record Product(Factor[] Factors) : Expression;

internal sealed record Square(Expression Operand) : Expression;

/// <summary>Kept in the tree, since <c>(x[*])^2</c> is not <c>x[*]^2</c>.</summary>
internal sealed record Parenthesis(Expression Inner) : Expression;

internal sealed record Comparison(Expression Left, Relation Relation, Expression Right) : Expression;

internal sealed record And(Expression[] Parts) : Expression;

internal sealed record Or(Expression[] Parts) : Expression;

internal sealed record Not(Expression Inner) : Expression;
