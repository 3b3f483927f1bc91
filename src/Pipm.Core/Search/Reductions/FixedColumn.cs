using Pipm.Presolve;

namespace Pipm.Search.Reductions;

/// <summary>Moves a column whose bounds meet into the limits and the objective's constant.</summary>
internal static class FixedColumn
{
    public static void Apply(ReducedModel model, int column)
    {
        double value = model.Lower[column];
        if (value != model.Upper[column])
            return;
        foreach (Entry entry in model.Column(column))
            model.MoveToLimits(entry.Index, entry.Value * value);
        model.Offset += model.Cost[column] * value;
        model.RemoveColumn(column);
    }
}
