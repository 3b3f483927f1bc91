using Pipm.Tables.Syntax;

namespace Pipm.Tables.Binding;

/// <summary>Turns arithmetic on numbers and cells into a <see cref="Value"/>.</summary>
/// <param name="parameter">What errors call the text.</param>
/// <param name="find">The cell that a word stands for; null for <c>inf</c>, unless a column is called so.</param>
/// <param name="mustBeFinite">Whether an infinite cell is an error.</param>
internal sealed class ValueBinder(string parameter, Func<Word, Cell?> find, bool mustBeFinite)
{
    public Value Bind(Expression expression) => expression switch
    {
        Number number => new Constant(number.Value),
        Word word => find(word) is Cell cell ? new CellValue(cell, mustBeFinite) : new Constant(double.PositiveInfinity),
        Parenthesis parenthesis => Bind(parenthesis.Inner),
        Sum sum => new SumValue(Array.ConvertAll(sum.Terms, Bind)),
        Product product => new ProductValue(1, Array.ConvertAll(product.Factors, Bind)),
        Square square => new SquareValue(Bind(square.Operand)),
        _ => throw new PipmException("InvalidRule", $"{parameter} has '{expression.Text}' where a number or a column belongs."),
    };

    public BoundFactor Bind(Factor factor)
    {
        Value value = Bind(factor.Operand);
        return factor.Divides ? new BoundFactor(value, ZeroDivisor) : new BoundFactor(value);

        PipmException ZeroDivisor(int row, int member) =>
            value.Cells.FirstOrDefault() is Cell cell && cell.RowAt(row, member) is >= 0 and int own
                ? cell.Table.InvalidCell(own, cell.Column, $"{parameter} divides by '{factor.Operand.Text}', which is then 0")
                : new PipmException("InvalidCell", $"{parameter} divides by '{factor.Operand.Text}', which is 0.");
    }
}
