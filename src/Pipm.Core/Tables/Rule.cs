namespace Pipm.Tables;

internal enum Relation
{
    AtMost,
    AtLeast,
    Equal,
}

/// <summary>How a word or a key was written, which limits what it can mean.</summary>
internal enum Spelling
{
    Bare,

    /// <summary>In braces: a column.</summary>
    Braced,

    /// <summary>In quotes: a fixed key.</summary>
    Quoted,

    /// <summary>A * for a key: every value.</summary>
    Star,
}

/// <summary>A rule as it was written, before its words are looked up: two sides for a relation, three for a range.</summary>
internal sealed record Rule(RuleTerm[][] Sides, Relation Relation);

/// <summary>A number times some words, each a cell or a variable.</summary>
internal sealed record RuleTerm(double Number, RuleWord[] Words);

/// <param name="Keys">Null without brackets.</param>
/// <param name="Text">The word as it stands in the rule, with its keys.</param>
internal sealed record RuleWord(string Name, Spelling Spelling, RuleKey[]? Keys, bool IsSquared, string Text);

/// <param name="Steps">The k of a final +k or -k.</param>
/// <param name="Text">The name with those steps, for a bare key such as F-16 in which they mean nothing.</param>
internal sealed record RuleKey(string Name, Spelling Spelling, int Steps, string Text);
