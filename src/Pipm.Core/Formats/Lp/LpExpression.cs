using Pipm.Model;

namespace Pipm.Formats;

/// <summary>A sum of terms as it was written, before repeats are added up.</summary>
internal sealed class LpExpression
{
    public readonly List<int> Columns = [];
    public readonly List<double> Coefficients = [];
    public readonly List<QuadraticTerm> Products = [];
    public double Constant;

    /// <summary>Whether not even a constant was written.</summary>
    public bool IsEmpty = true;

    public bool HasVariables => Columns.Count > 0 || Products.Count > 0;

    public void Clear()
    {
        Columns.Clear();
        Coefficients.Clear();
        Products.Clear();
        (Constant, IsEmpty) = (0, true);
    }

    public bool IsSameAs(LpExpression other)
    {
        bool same = Columns.Count == other.Columns.Count && Products.SequenceEqual(other.Products);
        for (int k = 0; same && k < Columns.Count; k++)
            same = Columns[k] == other.Columns[k] && Coefficients[k] == other.Coefficients[k];
        return same;
    }
}
