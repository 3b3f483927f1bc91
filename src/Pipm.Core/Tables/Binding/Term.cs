using System.Runtime.InteropServices;
using Pipm.Model;

namespace Pipm.Tables.Binding;

/// <summary>What multiplies a term's variables, in two parts, so that the row's own cells are read once for all its members.</summary>
internal sealed record Coefficient(Value OfRow, Value OfMember);

/// <summary>A term of a rule whose words have been looked up.</summary>
internal abstract class Term(RuleContext context, Coefficient coefficient)
{
    public Coefficient Coefficient => coefficient;

    /// <summary>Adds its variables, times the sign, and returns its constant, without the sign.</summary>
    public abstract double AddTo(Polynomial terms, int row, double sign);

    protected double Finite(double number, int row) => double.IsFinite(number)
        ? number
        : throw new PipmException("InvalidCell", $"{context.PlaceOf(row)} has a coefficient that is not finite.");

    /// <summary>The coefficient of a term that has no members to vary with.</summary>
    protected double FactorAt(int row) => coefficient.OfRow.At(row, 0) * coefficient.OfMember.At(row, 0);

    protected static void Add(Polynomial terms, int column, double coefficient, bool isSquared)
    {
        if (isSquared)
            terms.Products.Add(new QuadraticTerm(column, column, coefficient));
        else
            terms.Linear.Add((column, coefficient));
    }
}

internal sealed class ConstantTerm(RuleContext context, Coefficient coefficient) : Term(context, coefficient)
{
    public override double AddTo(Polynomial terms, int row, double sign) => FactorAt(row);
}

internal sealed class VariableTerm(RuleContext context, Coefficient coefficient, int column, bool isSquared) : Term(context, coefficient)
{
    public override double AddTo(Polynomial terms, int row, double sign)
    {
        Add(terms, column, Finite(sign * FactorAt(row), row), isSquared);
        return 0;
    }
}

/// <summary>The sum of some members, or of their squares.</summary>
internal sealed class FamilyTerm(RuleContext context, Coefficient coefficient, MemberSelection selection, bool isSquared)
    : Term(context, coefficient)
{
    public override double AddTo(Polynomial terms, int row, double sign)
    {
        double factor = Coefficient.OfRow.At(row, 0), constant = 0;
        selection.MoveTo(row);
        FamilyMembers family = selection.Family;
        foreach (int member in selection.Members)
            Add(terms, family.Positions[member], Finite(sign * factor * Coefficient.OfMember.At(row, member), row), isSquared);
        foreach (int member in selection.Initials)
        {
            double initial = family.InitialOf(member);
            constant += Finite(factor * Coefficient.OfMember.At(row, member), row) * (isSquared ? initial * initial : initial);
        }

        return constant;
    }
}

/// <summary>The product of two linear sums, or the square of one.</summary>
/// <param name="right">Null for a square.</param>
internal sealed class ProductTerm(RuleContext context, Coefficient coefficient, TermList left, TermList? right) : Term(context, coefficient)
{
    private readonly Polynomial _left = new(), _right = new();

    public override double AddTo(Polynomial terms, int row, double sign)
    {
        double weight = Finite(sign * FactorAt(row), row), leftConstant = Evaluate(left, _left, row);
        bool isSquaredSum = right is null && weight != 0 && _left.Linear.Count > (leftConstant == 0 ? 1 : 0);
        if (isSquaredSum)
        {
            terms.Squares.Add(new SquaredSum(this, weight, [.. _left.Linear], leftConstant));
            return 0;
        }

        double rightConstant = right is null ? leftConstant : Evaluate(right, _right, row);
        Span<(int, double)> first = CollectionsMarshal.AsSpan(_left.Linear);
        Span<(int, double)> second = right is null ? first : CollectionsMarshal.AsSpan(_right.Linear);
        return weight == 0 ? 0 : sign * terms.AddProduct(weight, first, leftConstant, second, rightConstant);
    }

    private double Evaluate(TermList sum, Polynomial terms, int row)
    {
        terms.Clear();
        double constant = Finite(sum.AddTo(terms, row, 1), row);
        terms.MergeLinear();
        return constant;
    }
}

/// <summary>A side of a rule.</summary>
internal sealed class TermList(RuleContext context, Term[] terms)
{
    private Cell[]? _cells;

    public bool HasVariable { get; } = Array.Exists(terms, term => term is not ConstantTerm);

    /// <summary>Whether it has cells, and all are blank.</summary>
    public bool IsBlank(int row) => Cell.AreBlank(_cells ??= Cells(), row);

    /// <inheritdoc cref="Term.AddTo"/>
    public double AddTo(Polynomial polynomial, int row, double sign)
    {
        double constant = 0;
        foreach (Term term in terms)
            constant += term.AddTo(polynomial, row, sign);
        return !double.IsNaN(constant)
            ? constant
            : throw new PipmException(
                "InvalidCell", $"{context.PlaceOf(row)} has no limit that is a number: an infinity meets 0 or another infinity.");
    }

    private Cell[] Cells() => [.. terms.SelectMany(term => term.Coefficient.OfRow.Cells.Concat(term.Coefficient.OfMember.Cells))];
}
