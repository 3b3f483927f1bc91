using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>Runs the rules: the local ones from work queues, then the sweeps, in rounds for as long as they pay.</summary>
internal static class Presolver
{
    /// <summary>A round costs about as much as an iteration of a sparse program, so another needs this share of the lines removed by the last.</summary>
    private const double WorthwhileShare = 0.02;

    /// <summary>The sweeps that read the whole matrix find nearly all that they ever will in the first rounds.</summary>
    private const int ThoroughRounds = 2;

    /// <summary>Keeps the total work linear whatever the program.</summary>
    private const int MostRounds = 12;

    /// <summary>Reduces a program that is minimised and has no crossed limits.</summary>
    public static PresolvedProgram Run(ProgramData program, double tolerance, CancellationToken cancellation)
    {
        var coneRows = new ConeRows(program);
        var working = new WorkingProgram(coneRows.Lifted, tolerance, cancellation);
        ApplyLocalRules(working);
        if (!working.Decided)
            ApplySweeps(working);
        return new PresolvedProgram(coneRows, working);
    }

    private static void ApplySweeps(WorkingProgram program)
    {
        var rows = new ParallelLines(program.Rows, program.ColumnCount);
        var columns = new ParallelLines(program.Columns, program.RowCount);
        for (int round = 0; round < MostRounds && !program.Decided; round++)
        {
            int before = program.Removed;
            DuplicateRow.Sweep(program, rows);
            DuplicateColumn.Sweep(program, columns);
            if (program.Decided)
                return;

            program.Cancellation.ThrowIfCancellationRequested();
            if (round < ThoroughRounds)
            {
                PricedOutColumn.Sweep(program);
                ImpliedRow.Sweep(program);
                Sparsification.Sweep(program);
            }

            ImpliedFreeColumn.Sweep(program);
            ImpliedEquation.Sweep(program);
            program.StartRound();
            ApplyLocalRules(program);
            if (program.Removed - before <= WorthwhileShare * (program.RowCount + program.ColumnCount - program.Removed))
                break;
        }

        if (!program.Decided)
            DependentEquation.Sweep(program);
    }

    private static void ApplyLocalRules(WorkingProgram program)
    {
        WorkQueue rows = program.ChangedRows, columns = program.ChangedColumns;
        while (!(rows.IsEmpty && columns.IsEmpty) && !program.Decided)
        {
            program.Cancellation.ThrowIfCancellationRequested();
            while (!rows.IsEmpty && !program.Decided)
                ReduceRow(program, rows.Take());
            while (!columns.IsEmpty && !program.Decided)
                ReduceColumn(program, columns.Take());
        }
    }

    private static void ReduceRow(WorkingProgram program, int row)
    {
        if (program.RowRemoved[row])
            return;
        int length = program.Rows.Length[row];
        if (length == 0)
        {
            EmptyRow.Apply(program, row);
            return;
        }

        if (length == 1)
        {
            SingletonRow.Apply(program, row);
            return;
        }

        if (program.Activities.TryUpdate(row)
            && (ImpossibleRow.TryApply(program, row) || RedundantRow.TryApply(program, row) || ForcingRow.TryApply(program, row)))
        {
            return;
        }

        if (length == 2 && program.IsEquation(row))
            DoubletonEquation.TryApply(program, row);
    }

    private static void ReduceColumn(WorkingProgram program, int column)
    {
        if (program.ColumnRemoved[column] || program.InCone[column] || FixedColumn.TryApply(program, column))
            return;
        int length = program.Columns.Length[column];
        if (length == 0)
            EmptyColumn.Apply(program, column);
        else if (!DominatedColumn.TryApply(program, column) && length == 1 && !SlackColumn.TryApply(program, column))
            ImpliedFreeColumn.TryApply(program, column);
    }
}
