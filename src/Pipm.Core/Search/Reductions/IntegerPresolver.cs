namespace Pipm.Search.Reductions;

/// <summary>
/// Makes a model smaller and its relaxation tighter, and keeps an optimal plan (Achterberg, Bixby, Gu, Rothberg and Weninger, 2020).
/// Unlike the presolve of a convex program it owes no duals, which come from a solve with the integers fixed.
/// </summary>
internal static class IntegerPresolver
{
    /// <summary>Another round must follow one that removed this share of the lines.</summary>
    private const double WorthAnotherRound = 0.03;

    private const int MostRounds = 6;

    /// <summary>Rows can tighten each other for ever, so the quick rules get this many visits for each entry, each time.</summary>
    private const int VisitsPerEntry = 400;

    private static readonly Action<ReducedModel, int>[] RowRules =
        [RowScaling.Apply, RedundantRow.Apply, BoundTightening.Apply, CoefficientTightening.Apply, ColumnSubstitution.ApplyToRow];

    private static readonly Action<ReducedModel, int>[] ColumnRules = [DualFixing.Apply, FixedColumn.Apply, ColumnSubstitution.Apply];

    private static readonly Action<ReducedModel>[] ModelRules = [DecidedConditions.Apply, ParallelRows.Apply, ImpliedIntegers.Apply];

    /// <param name="probingWork">What probing may visit in all.</param>
    /// <returns>Null when the model has no plan.</returns>
    public static SearchModel? Run(SearchModel source, long probingWork, WorkClock clock)
    {
        var model = new ReducedModel(source);
        var probing = new Probing(probingWork, clock);
        ApplyQuickRules(model, clock);
        for (int round = 0; round < MostRounds && !model.IsInfeasible; round++)
        {
            int before = model.Removals;
            foreach (Action<ReducedModel> rule in ModelRules.Append(TightenContinuous).Append(probing.Apply))
            {
                if (!model.IsInfeasible)
                    rule(model);
                ApplyQuickRules(model, clock);
            }

            if (model.Removals - before <= WorthAnotherRound * (source.Rows + source.Columns - before))
                break;
        }

        return model.IsInfeasible ? null : Compaction.Of(model);
    }

    private static void TightenContinuous(ReducedModel model)
    {
        for (int row = 0; row < model.Rows && !model.TightensContinuous; row++)
            model.RowQueue.Add(row);
        model.TightensContinuous = true;
    }

    private static void ApplyQuickRules(ReducedModel model, WorkClock clock)
    {
        model.WorkLimit.Renew();
        for (long left = VisitsPerEntry * model.Source.Size; left > 0 && !(model.RowQueue.IsEmpty && model.ColumnQueue.IsEmpty);)
        {
            for (int count = 0; count < model.Rows && !model.RowQueue.IsEmpty && !model.IsInfeasible; count++)
                ApplyToRow(model, model.RowQueue.Take(), clock);
            for (int count = 0; count < model.Columns && !model.ColumnQueue.IsEmpty && !model.IsInfeasible; count++)
                ApplyToColumn(model, model.ColumnQueue.Take(), clock);
            left = model.IsInfeasible ? 0 : left - model.Work - 1;
            clock.Add(model.Work);
            model.Work = 0;
        }
    }

    private static void ApplyToRow(ReducedModel model, int row, WorkClock clock)
    {
        clock.Token.ThrowIfCancellationRequested();
        model.Work += 20 + (8 * model.Row(row).Length);
        foreach (Action<ReducedModel, int> rule in RowRules)
        {
            if (!model.IsInfeasible && (model.Row(row).Length > 0 || !model.IsFree(row)))
                rule(model, row);
        }
    }

    private static void ApplyToColumn(ReducedModel model, int column, WorkClock clock)
    {
        clock.Token.ThrowIfCancellationRequested();
        model.Work += 20 + (8 * model.Column(column).Length);
        foreach (Action<ReducedModel, int> rule in ColumnRules)
        {
            if (!model.IsRemoved[column] && !model.IsHeld[column] && !model.IsInfeasible)
                rule(model, column);
        }
    }
}
