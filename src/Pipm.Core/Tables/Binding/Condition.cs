using Pipm.Tables.Syntax;

namespace Pipm.Tables.Binding;

/// <summary>A test of the cells of a rule's row, of a family's member, or of both.</summary>
internal abstract class Condition(Uses uses)
{
    public bool UsesRow => uses.HasFlag(Uses.Row);

    public bool UsesMember => uses.HasFlag(Uses.Member);

    /// <summary>The tests that must all hold.</summary>
    public virtual Condition[] Conjuncts => [this];

    private Uses Uses => uses;

    public static bool AllHold(Condition[] parts, int row, int member)
    {
        foreach (Condition part in parts)
        {
            if (!part.Holds(row, member))
                return false;
        }

        return true;
    }

    public abstract bool Holds(int row, int member);

    protected static Uses UsesOf(params Condition[] parts) => parts.Aggregate(Uses.Nothing, (all, part) => all | part.Uses);
}

internal sealed class AllOf(Condition[] parts) : Condition(UsesOf(parts))
{
    public override Condition[] Conjuncts => [.. parts.SelectMany(part => part.Conjuncts)];

    public override bool Holds(int row, int member) => AllHold(parts, row, member);
}

internal sealed class AnyOf(Condition[] parts) : Condition(UsesOf(parts))
{
    public Condition[] Parts => parts;

    public override bool Holds(int row, int member)
    {
        foreach (Condition part in parts)
        {
            if (part.Holds(row, member))
                return true;
        }

        return false;
    }
}

internal sealed class Negation(Condition inner) : Condition(UsesOf(inner))
{
    public override bool Holds(int row, int member) => !inner.Holds(row, member);
}

/// <summary>Two numbers compared. Dates and texts have become numbers that compare as they do.</summary>
internal sealed class CellComparison(Value left, Relation relation, Value right) : Condition(left.Uses | right.Uses)
{
    public Value Left => left;

    public Relation Relation => relation;

    public Value Right => right;

    /// <summary>Whether the member stands on the left alone, and the row on the right, so that members can be looked up.</summary>
    public bool IsSeparated => relation != Relation.Unequal && !left.Uses.HasFlag(Uses.Row) && !right.Uses.HasFlag(Uses.Member);

    /// <summary>The member's cell and the row's, where their texts must be equal as keys must; else null.</summary>
    public (Cell Member, Cell Row)? KeyPair { get; init; }

    public override bool Holds(int row, int member)
    {
        double first = left.At(row, member), second = right.At(row, member);
        return relation switch
        {
            Relation.AtMost => first <= second,
            Relation.AtLeast => first >= second,
            Relation.Below => first < second,
            Relation.Above => first > second,
            Relation.Equal => first == second,
            Relation.Unequal => first != second,
        };
    }
}
