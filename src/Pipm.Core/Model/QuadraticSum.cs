using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model;

/// <summary>A sum of products of two variables while it is being collected. Repeated terms are summed, and zeros dropped.</summary>
internal sealed class QuadraticSum
{
    private readonly Dictionary<(int First, int Second), double> _terms = [];

    /// <summary>Adds <c>coefficient · x[first] · x[second]</c>.</summary>
    public void Add(int first, int second, double coefficient)
    {
        (int, int) pair = (Math.Min(first, second), Math.Max(first, second));
        _terms[pair] = _terms.GetValueOrDefault(pair) + coefficient;
    }

    public void AddAll(IEnumerable<QuadraticTerm> terms)
    {
        foreach (QuadraticTerm term in terms)
            Add(term.First, term.Second, term.Coefficient);
    }

    /// <summary>The terms of ½ xᵀQx.</summary>
    public static IEnumerable<QuadraticTerm> TermsOf(SparseMatrix? hessian)
    {
        for (int j = 0; j < (hessian?.Columns ?? 0); j++)
        {
            for (int p = hessian!.Start[j]; p < hessian.Start[j + 1]; p++)
            {
                if (hessian.Index[p] >= j)
                    yield return new QuadraticTerm(j, hessian.Index[p], hessian.Index[p] == j ? hessian.Value[p] / 2 : hessian.Value[p]);
            }
        }
    }

    public QuadraticTerm[] ToTerms() =>
    [
        .. _terms.Where(term => term.Value != 0)
            .OrderBy(term => term.Key)
            .Select(term => new QuadraticTerm(term.Key.First, term.Key.Second, term.Value)),
    ];

    /// <summary>The symmetric Q for which the sum is ½ xᵀQx; null when no term is left.</summary>
    public SparseMatrix? ToHessian(int columns)
    {
        if (_terms.Count == 0)
            return null;
        var entries = new EntryList();
        foreach (((int first, int second), double coefficient) in _terms)
        {
            entries.Add(first, second, coefficient);
            entries.Add(second, first, coefficient);
        }

        SparseMatrix hessian = entries.ToMatrix(columns, columns);
        return hessian.Nonzeros > 0 ? hessian : null;
    }
}
