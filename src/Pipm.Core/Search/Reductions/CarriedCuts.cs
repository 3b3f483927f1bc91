using Pipm.Presolve;
using Pipm.Simplex.Lu;
using Pipm.Verification;

namespace Pipm.Search.Reductions;

/// <summary>Writes a model's cuts in the columns that presolve has left.</summary>
internal static class CarriedCuts
{
    /// <summary>An entry under this share of the largest is what a cancellation left, and would only trouble the relaxation.</summary>
    private const double LeastShare = 1e-9;

    public static Cut[] Of(ReducedModel model, int[] newColumn)
    {
        var removals = new RemovedColumn?[model.Columns];
        model.Removed.ForEach(removed => removals[removed.Column] = removed);
        var sum = new IndexedVector(model.Columns);
        return [.. model.Source.Cuts.Select(cut => Carry(cut, model, removals, newColumn, sum)).OfType<Cut>()];
    }

    /// <summary>Null when it rests on a slack that has gone, or says nothing any more.</summary>
    private static Cut? Carry(Cut cut, ReducedModel model, RemovedColumn?[] removals, int[] newColumn, IndexedVector sum)
    {
        CompensatedSum upper = default;
        upper.Add(cut.Upper);
        sum.Clear();
        var pending = new Stack<(int Column, double Value)>(cut.Index.Zip(cut.Value));
        for (long steps = 0; pending.TryPop(out (int Column, double Value) term); steps++)
        {
            if (removals[term.Column] is { } removed)
            {
                if (removed.RowLower != removed.RowUpper || steps > cut.Index.Length + model.Columns)
                    return null;
                upper.Add(-term.Value / removed.Coefficient, removed.RowUpper);
                foreach (Entry entry in removed.Terms)
                    pending.Push((entry.Index, -term.Value * entry.Value / removed.Coefficient));
            }
            else if (model.Lower[term.Column] == model.Upper[term.Column])
            {
                upper.Add(-term.Value, model.Lower[term.Column]);
            }
            else
            {
                sum.Add(term.Column, term.Value);
            }
        }

        int[] index = Array.FindAll(sum.Nonzeros.ToArray(), j => sum.Values[j] != IndexedVector.Cancelled);
        double[] value = Array.ConvertAll(index, j => sum.Values[j]);
        double largest = LinearAlgebra.Vectors.MaxAbs(value), greatest = index.Sum(j => sum.Values[j] * model.LeastAt(j, -sum.Values[j]));
        if (index.Length == 0 || greatest <= upper.Value || value.Any(entry => Math.Abs(entry) < LeastShare * largest))
            return null;
        bool isWhole = cut.IsWhole && upper.Value == Math.Floor(upper.Value)
            && index.All(j => model.IsInteger[j] && sum.Values[j] == Math.Floor(sum.Values[j]));
        double limit = upper.Value + (isWhole ? 0 : Precision.Rounding * upper.Size);
        return new Cut(Array.ConvertAll(index, j => newColumn[j]), value, limit) { IsWhole = isWhole };
    }
}
