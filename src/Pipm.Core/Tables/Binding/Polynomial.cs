using Pipm.Model;

namespace Pipm.Tables.Binding;

/// <summary><c>Weight · (Linear + Constant)²</c>.</summary>
/// <param name="Term">The term of the rule that it comes from.</param>
internal sealed record SquaredSum(ProductTerm Term, double Weight, (int Column, double Coefficient)[] Linear, double Constant);

/// <summary>The terms with variables that a rule has in one row. A variable may stand in several.</summary>
internal sealed class Polynomial
{
    public List<(int Column, double Coefficient)> Linear { get; } = [];

    public List<QuadraticTerm> Products { get; } = [];

    public List<SquaredSum> Squares { get; } = [];

    public bool IsLinear => Products.Count == 0 && Squares.Count == 0;

    public void Clear()
    {
        Linear.Clear();
        Products.Clear();
        Squares.Clear();
    }

    /// <summary>Leaves each variable once. Terms that cancel only after they are squared leave noise, which need not be convex.</summary>
    public void MergeLinear()
    {
        Linear.Sort();
        int count = 0;
        for (int k = 0; k < Linear.Count; k++)
        {
            if (count > 0 && Linear[count - 1].Column == Linear[k].Column)
                Linear[count - 1] = (Linear[k].Column, Linear[count - 1].Coefficient + Linear[k].Coefficient);
            else
                Linear[count++] = Linear[k];
        }

        Linear.RemoveRange(count, Linear.Count - count);
        Linear.RemoveAll(term => term.Coefficient == 0);
    }

    /// <summary>Adds <c>weight · (left + leftConstant) · (right + rightConstant)</c>, and returns its constant.</summary>
    public double AddProduct(
        double weight, ReadOnlySpan<(int, double)> left, double leftConstant, ReadOnlySpan<(int, double)> right, double rightConstant)
    {
        double count = Products.Count + (double)left.Length * right.Length;
        if (count > SizeLimits.MostProducts)
        {
            throw SizeLimits.TooLarge(
                "A product of two sums is too large: it has", count, "terms", SizeLimits.MostProducts, "Give each sum a variable.");
        }

        foreach ((int first, double factor) in left)
        {
            foreach ((int second, double other) in right)
                Products.Add(new QuadraticTerm(Math.Min(first, second), Math.Max(first, second), weight * factor * other));
            Linear.Add((first, weight * factor * rightConstant));
        }

        foreach ((int second, double other) in right)
            Linear.Add((second, weight * leftConstant * other));
        return weight * leftConstant * rightConstant;
    }
}
