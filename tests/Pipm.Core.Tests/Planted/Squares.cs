using Pipm.Model;

namespace Pipm.Tests.Planted;

/// <summary>How a program says that t is at least a sum of squares.</summary>
public enum SquareForm
{
    /// <summary>2 · t · ½ ≥ ‖v‖², with a variable fixed at ½.</summary>
    Rotated,

    /// <summary>t + 1 ≥ ‖(t − 1, 2 v)‖, over rows with offsets.</summary>
    PlainRows,

    /// <summary>The same over variables that equations tie to t.</summary>
    PlainVariables,

    /// <summary>t ≥ ‖v‖, so that t is the root of the sum.</summary>
    Norm,
}

/// <summary>Least squares fits and parabolas written with cones, whose optima are known in closed form.</summary>
internal static class Squares
{
    private const double Infinity = double.PositiveInfinity;

    /// <summary>A line through points whose errors have the given size, and the least sum of squares, or its root.</summary>
    public static (ProgramData Program, double Optimum) LineFit(Random random, double size, SquareForm form)
    {
        int count = random.Next(3, 12);
        double[] at = [.. Enumerable.Range(0, count).Select(k => 50.0 + (20 * k) + random.Next(15))];
        double[] seen = [.. at.Select(x => size * ((0.03 * x) + 2 + random.NextDouble()))];
        var draft = new ProgramDraft();
        int t = draft.AddColumn(1), slope = draft.AddColumn(0, -Infinity), intercept = draft.AddColumn(0, -Infinity);
        var errors = new int[count];
        for (int k = 0; k < count; k++)
        {
            errors[k] = draft.AddColumn(0, -Infinity);
            AddRow(draft, seen[k], seen[k], (slope, at[k]), (intercept, 1), (errors[k], 1));
        }

        AddSquares(draft, t, errors, form);
        double meanX = at.Average(), meanY = seen.Average();
        double best = at.Zip(seen, (x, y) => (x - meanX) * (y - meanY)).Sum() / at.Sum(x => Math.Pow(x - meanX, 2));
        double sum = at.Zip(seen, (x, y) => Math.Pow(y - meanY - (best * (x - meanX)), 2)).Sum();
        return (draft.ToData(), form == SquareForm.Norm ? Math.Sqrt(sum) : sum);
    }

    /// <summary>Maximises Σ pₖ xₖ − ‖x‖², for prices of the given size.</summary>
    public static (ProgramData Program, double Optimum) Parabola(Random random, double size, SquareForm form)
    {
        double[] prices = [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => size * (1 + random.NextDouble()))];
        var draft = new ProgramDraft { Maximize = true };
        int t = draft.AddColumn(-1, random.Next(2) == 0 ? 0 : -Infinity);
        AddSquares(draft, t, Array.ConvertAll(prices, price => draft.AddColumn(price, -Infinity)), form);
        return (draft.ToData(), prices.Sum(price => price * price / 4));
    }

    private static void AddSquares(ProgramDraft draft, int t, int[] squared, SquareForm form)
    {
        ConeMember[] members = form switch
        {
            SquareForm.Rotated => [Variable(t), Variable(draft.AddColumn(0, 0.5, 0.5)), .. squared.Select(Variable)],
            SquareForm.PlainRows => [Row(t, 1, 1), Row(t, 1, -1), .. squared.Select(column => Row(column, 2, 0))],
            SquareForm.PlainVariables => [Tied(t, 1, 1), Tied(t, 1, -1), .. squared.Select(column => Tied(column, 2, 0))],
            _ => [Variable(t), .. squared.Select(Variable)],
        };
        draft.Cones.Add(new Cone(form == SquareForm.Rotated ? ConeKind.Rotated : ConeKind.SecondOrder, members));

        static ConeMember Variable(int column) => new(IsRow: false, column);

        ConeMember Row(int column, double factor, double offset) =>
            new(IsRow: true, AddRow(draft, -Infinity, Infinity, (column, factor)), offset);

        ConeMember Tied(int column, double factor, double offset)
        {
            int member = draft.AddColumn(0, -Infinity);
            AddRow(draft, offset, offset, (member, 1), (column, -factor));
            return Variable(member);
        }
    }

    private static int AddRow(ProgramDraft draft, double lower, double upper, params (int Column, double Value)[] terms)
    {
        int row = draft.AddRow(lower, upper);
        foreach ((int column, double value) in terms)
            draft.Entries.Add(row, column, value);
        return row;
    }
}
