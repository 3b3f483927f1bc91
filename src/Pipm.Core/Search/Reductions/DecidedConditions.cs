namespace Pipm.Search.Reductions;

/// <summary>
/// Drops a condition whose binary variable is fixed or whose bound holds anyway, which frees its columns for the other rules.
/// </summary>
internal static class DecidedConditions
{
    public static void Apply(ReducedModel model)
    {
        List<Implication> decided = model.Conditions.FindAll(condition => IsDecided(model, condition));
        if (decided.Count == 0)
            return;
        HashSet<Implication> dropped = [.. decided];
        model.Conditions.RemoveAll(dropped.Contains);
        foreach ((int literal, Bound then) in decided)
        {
            if (Holds(model, Bound.True(literal)))
                model.Tighten(then);
            model.ColumnQueue.Add(Literals.Column(literal));
            model.ColumnQueue.Add(then.Column);
        }

        model.MarkHeld();
    }

    private static bool IsDecided(ReducedModel model, Implication condition) =>
        model.Lower[Literals.Column(condition.If)] == model.Upper[Literals.Column(condition.If)] || Holds(model, condition.Then);

    private static bool Holds(ReducedModel model, Bound bound) =>
        Literals.Sign(bound.Literal) * model.LeastAt(bound.Column, Literals.Sign(bound.Literal)) >= bound.Least;
}
