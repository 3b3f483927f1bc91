using System.Globalization;
using Pipm.Model;

namespace Pipm.Tests.Model.Quadratics;

/// <summary>Small programs over variables with one letter each, where "2 xy, -1 t" stands for 2 x y − t.</summary>
internal static class Sketch
{
    public const double None = double.PositiveInfinity;

    /// <param name="variables">Capital letters are nonnegative, and the others free.</param>
    public static LinearProgram Program(
        string variables, string objective, bool maximize, params (double Lower, string Terms, double Upper)[] rows)
    {
        var draft = new ProgramDraft { Maximize = maximize };
        foreach (char variable in variables)
            draft.AddColumn(lower: char.IsUpper(variable) ? 0 : -None);
        Add(objective, variables, draft.Quadratic, (column, value) => draft.Cost[column] += value);
        foreach ((double lower, string terms, double upper) in rows)
        {
            int row = draft.AddRow(lower, upper);
            Add(terms, variables, draft.QuadraticOf(row), (column, value) => draft.Entries.Add(row, column, value));
        }

        return new LinearProgram("sketch", draft.ToData(), DefaultNames.Rows(rows.Length), [.. variables.Select(char.ToString)]);
    }

    private static void Add(string terms, string variables, QuadraticSum products, Action<int, double> linear)
    {
        foreach (string[] term in terms.Split(", ", StringSplitOptions.RemoveEmptyEntries).Select(term => term.Split(' ')))
        {
            double value = double.Parse(term[0], CultureInfo.InvariantCulture);
            if (term[1].Length == 1)
                linear(variables.IndexOf(term[1][0]), value);
            else
                products.Add(variables.IndexOf(term[1][0]), variables.IndexOf(term[1][1]), value);
        }
    }
}
