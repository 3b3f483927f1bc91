using Pipm.Cones;

namespace Pipm.Form;

/// <summary>The textbook's standard form: free variables split in two, and a row for each upper bound.</summary>
/// <remarks>
/// The Hessian is diagonal. A free variable with an entry in it has a weight as it is, and stays whole. The columns are those,
/// the cones, the nonnegative and boxed columns, the bounds' slacks, then the two halves.
/// </remarks>
internal static class TextbookForm
{
    public static StandardForm Expand(StandardForm form)
    {
        Layout layout = form.Layout;
        int split = layout.Free - layout.Curved;
        var matrix = new ColumnAccumulator(form.Rows + layout.Boxed, form.Matrix.Nonzeros);
        var cost = new List<double>();
        for (int j = split; j < layout.Size; j++)
        {
            if (j < layout.Columns)
                matrix.Add(form.Matrix, j, 1);
            if (j >= layout.BoxedStart)
                matrix.Add(form.Rows + ((j - layout.BoxedStart) % layout.Boxed), 1);
            matrix.EndColumn();
            cost.Add(j < layout.Columns ? form.Cost[j] : 0);
        }

        for (int half = 0; half < 2 * split; half++)
        {
            double sign = half % 2 == 0 ? 1 : -1;
            matrix.Add(form.Matrix, half / 2, sign);
            matrix.EndColumn();
            cost.Add(sign * form.Cost[half / 2]);
        }

        var expanded = new Layout(Array.ConvertAll(layout.ConeStart, start => start - split), cost.Count, 0) { Curved = layout.Curved };
        return new StandardForm(matrix.ToMatrix(), [.. form.Rhs, .. form.Upper], [.. cost], [], expanded, form.Offset)
        {
            Hessian = form.Hessian is { } q ? new Hessian([.. q.Diagonal[split..], .. new double[layout.Boxed + (2 * split)]]) : null,
        };
    }

    /// <summary>The point of <paramref name="form"/> that a point of its expansion stands for.</summary>
    public static Iterate Collapse(StandardForm form, Iterate expanded)
    {
        Iterate point = form.NewIterate();
        int free = form.Layout.Free - form.Layout.Curved, kept = form.Layout.Size - free;
        Array.Copy(expanded.X, 0, point.X, free, kept);
        Array.Copy(expanded.Z, 0, point.Z, free, kept);
        Array.Copy(expanded.Y, point.Y, form.Rows);
        for (int j = 0; j < free; j++)
            point.X[j] = expanded.X[kept + (2 * j)] - expanded.X[kept + (2 * j) + 1];
        return point;
    }
}
