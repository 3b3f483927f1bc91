namespace Pipm.Tables.Binding;

/// <summary>A number that depends on cells: those of a rule's row, of a family's member, or of both.</summary>
internal abstract class Value(Uses uses)
{
    public Uses Uses => uses;

    public virtual IEnumerable<Cell> Cells => [];

    public abstract double At(int row, int member);

    protected static Uses UsesOf(IEnumerable<Value> parts) => parts.Aggregate(Uses.Nothing, (all, part) => all | part.Uses);
}

internal sealed class Constant(double number) : Value(Uses.Nothing)
{
    public override double At(int row, int member) => number;
}

internal sealed class CellValue(Cell cell, bool mustBeFinite) : Value(cell.Uses)
{
    public Cell Cell => cell;

    public override IEnumerable<Cell> Cells => [cell];

    public override double At(int row, int member) =>
        cell.RowAt(row, member) is >= 0 and int own ? cell.Table.NumberAt(own, cell.Column, mustBeFinite) : 0;
}

internal sealed class SumValue(Value[] terms) : Value(UsesOf(terms))
{
    public override IEnumerable<Cell> Cells => terms.SelectMany(term => term.Cells);

    public override double At(int row, int member)
    {
        double sum = 0;
        foreach (Value term in terms)
            sum += term.At(row, member);
        return sum;
    }
}

internal sealed class SquareValue(Value operand) : Value(operand.Uses)
{
    public override IEnumerable<Cell> Cells => operand.Cells;

    public override double At(int row, int member)
    {
        double root = operand.At(row, member);
        return root * root;
    }
}

/// <param name="ZeroDivisor">Null for a multiplier. For a divisor, the error for a row and a member at which it is 0.</param>
internal readonly record struct BoundFactor(Value Value, Func<int, int, PipmException>? ZeroDivisor = null);

internal sealed class ProductValue(double number, BoundFactor[] factors) : Value(UsesOf(factors.Select(factor => factor.Value)))
{
    public override IEnumerable<Cell> Cells => factors.SelectMany(factor => factor.Value.Cells);

    public override double At(int row, int member)
    {
        double product = number;
        foreach ((Value value, Func<int, int, PipmException>? zeroDivisor) in factors)
        {
            double factor = value.At(row, member);
            if (zeroDivisor is null)
                product *= factor;
            else
                product /= factor != 0 ? factor : throw zeroDivisor(row, member);
        }

        return product;
    }
}
