using System.Runtime.CompilerServices;

namespace Pipm.Model.Quadratics;

/// <summary>
/// The quadratic terms of a row, turned so that its limit is an upper one, as xᵀMx less at most one term that could be a cone's
/// heads: a square or a product whose variables are in no other term.
/// </summary>
internal sealed class RowForm
{
    private static readonly ConditionalWeakTable<QuadraticTerm[], RowForm> AtMost = [], AtLeast = [];

    private RowForm(QuadraticTerm[] terms, double sign)
    {
        var uses = new Dictionary<int, int>();
        foreach (QuadraticTerm term in terms)
        {
            uses[term.First] = uses.GetValueOrDefault(term.First) + 1;
            if (term.Second != term.First)
                uses[term.Second] = uses.GetValueOrDefault(term.Second) + 1;
        }

        int heads = Array.FindIndex(terms, term => sign * term.Coefficient < 0 && uses[term.First] == 1 && uses[term.Second] == 1);
        if (heads >= 0)
        {
            Heads = terms[heads] with { Coefficient = Math.Abs(terms[heads].Coefficient) };
            uses.Remove(terms[heads].First);
            uses.Remove(terms[heads].Second);
        }

        Columns = [.. uses.Keys.Order()];
        var entries = new EntryList();
        foreach (QuadraticTerm term in terms.Where((_, t) => t != heads))
        {
            int first = Array.BinarySearch(Columns, term.First), second = Array.BinarySearch(Columns, term.Second);
            entries.Add(first, second, term.Coefficient / 2);
            entries.Add(second, first, term.Coefficient / 2);
        }

        Form = new QuadraticForm(entries.ToMatrix(Columns.Length, Columns.Length), sign);
    }

    /// <summary>The term that is subtracted, with a positive coefficient.</summary>
    public QuadraticTerm? Heads { get; }

    /// <summary>The rising columns of the program that M's stand for.</summary>
    public int[] Columns { get; }

    /// <summary>M.</summary>
    public QuadraticForm Form { get; }

    /// <param name="sign">1 for a row with an upper limit, −1 for one with a lower limit.</param>
    public static RowForm Of(QuadraticRow row, double sign) =>
        (sign > 0 ? AtMost : AtLeast).GetValue(row.Terms, terms => new RowForm(terms, sign));
}
