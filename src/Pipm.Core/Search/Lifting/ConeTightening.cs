using Pipm.LinearAlgebra.Sparse;
using Pipm.Search.Propagation;

namespace Pipm.Search.Lifting;

/// <summary>Uses the whole numbers of a model to make its cones tighter than those of the relaxation.</summary>
internal static class ConeTightening
{
    public static SearchModel Of(SearchModel model)
    {
        if (model.Cones.Length == 0)
            return model;

        // Files often state bounds as rows.
        var bounds = new Domain(model, new Inequalities(model));
        bounds.Propagate();
        double[] lower = [.. model.Linear.ColumnLower];
        foreach (SquareCone cone in model.Cones.Where(cone => cone.W is { IsConstant: true, Offset: not 0 }))
        {
            // Both factors of a positive product are positive, which no plane can say.
            foreach (ConeTerm factor in (ReadOnlySpan<ConeTerm>)[cone.S, cone.V])
            {
                if (factor is { Scale: > 0, Offset: 0 } && model.IsInteger[factor.Column])
                    lower[factor.Column] = Math.Max(lower[factor.Column], 1);
            }
        }

        return model with
        {
            Linear = model.Linear.WithBounds(lower, model.Linear.ColumnUpper),
            Cones = Array.ConvertAll(model.Cones, cone => InPerspective(bounds, cone)),
        };
    }

    /// <summary>Where W is 0 unless a binary z is 1, a constant V may be multiplied by z (Frangioni and Gentile, 2006).</summary>
    private static SquareCone InPerspective(Domain bounds, SquareCone cone) =>
        cone is { V.IsConstant: true, W: { IsConstant: false, Offset: 0 } } && SwitchOf(bounds, cone.W.Column) is { } binary
            ? cone with { V = new ConeTerm(binary, cone.V.Offset, 0) }
            : cone;

    private static int? SwitchOf(Domain bounds, int column)
    {
        SearchModel model = bounds.Model;
        if (CliqueTable.IsBinary(bounds, column))
            return column;
        SparseMatrix columns = model.Linear.Matrix, rows = model.ByRow;
        for (int p = columns.Start[column]; p < columns.Start[column + 1] && bounds.Lower(column) >= 0; p++)
        {
            int row = columns.Index[p], first = rows.Start[row];
            if (rows.CountIn(row) != 2 || (columns.Value[p] > 0 ? model.Linear.RowUpper : model.Linear.RowLower)[row] != 0)
                continue;
            int other = rows.Index[first] == column ? rows.Index[first + 1] : rows.Index[first];
            if (CliqueTable.IsBinary(bounds, other))
                return other;
        }

        return null;
    }
}
