using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Presolve;

namespace Pipm.Search.Reductions;

/// <summary>Makes a model of what presolve has left.</summary>
internal static class Compaction
{
    public static SearchModel Of(ReducedModel model)
    {
        int[] kept = [.. Enumerable.Range(0, model.Columns).Where(j => !model.IsRemoved[j])], newColumn = new int[model.Columns];
        Array.Fill(newColumn, -1);
        for (int j = 0; j < kept.Length; j++)
            newColumn[kept[j]] = j;
        int Moved(int literal) => Literals.Of(newColumn[Literals.Column(literal)], Literals.Sign(literal));
        Implication Renumbered(Implication old) => new(Moved(old.If), old.Then with { Literal = Moved(old.Then.Literal) });
        bool IsLeft(Implication old) => !model.IsRemoved[Literals.Column(old.If)] && !model.IsRemoved[old.Then.Column];

        return Build(model, kept, newColumn) with
        {
            Conditions = [.. model.Conditions.Select(Renumbered)],
            Implications = [.. model.Implications.Where(IsLeft).Distinct().Select(Renumbered).Select(old => MadeWhole(old, model, kept))],
            Cones = Array.ConvertAll(model.Source.Cones, cone => cone.Renumbered(newColumn)),
            Cuts = CarriedCuts.Of(model, newColumn),
            Postsolve = new Postsolve(kept, model.Lower, [.. model.Removed], model.Source.Postsolve),
        };
    }

    /// <summary>With the columns numbered as they are, for propagation.</summary>
    public static SearchModel InPlace(ReducedModel model)
    {
        int[] all = [.. Enumerable.Range(0, model.Columns)];
        SearchModel whole = Build(model, all, all);
        foreach (int j in all.Where(j => model.IsRemoved[j]))
            whole.Linear.ColumnLower[j] = whole.Linear.ColumnUpper[j] = 0;
        return whole with { Conditions = [.. model.Conditions] };
    }

    /// <summary>Its column may have been continuous when it was found.</summary>
    private static Implication MadeWhole(Implication implication, ReducedModel model, int[] kept) =>
        model.IsInteger[kept[implication.Then.Column]]
            ? implication with { Then = implication.Then with { Least = Math.Ceiling(implication.Then.Least - WholeNumbers.Tolerance) } }
            : implication;

    private static SearchModel Build(ReducedModel model, int[] columns, int[] newColumn)
    {
        int[] rows = [.. Enumerable.Range(0, model.Rows).Where(i => model.Row(i).Length > 0 && !model.IsFree(i))];
        var start = new int[rows.Length + 1];
        for (int i = 0; i < rows.Length; i++)
            start[i + 1] = start[i] + model.Row(rows[i]).Length;
        var unsorted = new SparseMatrix(columns.Length, rows.Length, start, new int[start[^1]], new double[start[^1]]);
        int count = 0;
        foreach (int row in rows)
        {
            foreach (Entry entry in model.Row(row))
                (unsorted.Index[count], unsorted.Value[count++]) = (newColumn[entry.Index], entry.Value);
        }

        static T[] Pick<T>(T[] values, int[] places) => Array.ConvertAll(places, k => values[k]);
        SparseMatrix matrix = unsorted.Transpose();
        return new SearchModel
        {
            Linear = new ProgramData
            {
                Matrix = matrix,
                Cost = Pick(model.Cost, columns),
                ColumnLower = Pick(model.Lower, columns),
                ColumnUpper = Pick(model.Upper, columns),
                RowLower = Pick(model.RowLower, rows),
                RowUpper = Pick(model.RowUpper, rows),
                Offset = model.Offset,
                Quadratic = null,
                QuadraticRows = [],
                Discrete = null,
            },
            ByRow = matrix.Transpose(),
            IsInteger = Pick(model.IsInteger, columns),
            IsImplied = Pick(model.IsImplied, columns),
            Origin = Pick(model.Source.Origin, columns),
            Conditions = [],
            Cones = [],
        };
    }
}
