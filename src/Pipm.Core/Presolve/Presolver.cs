using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>Runs the rules: the local ones from work queues, then the sweeps, in rounds for as long as they pay.</summary>
internal static class Presolver
{
    /// <summary>
    /// A round costs about as much as an iteration of a sparse program, so another needs this share of the lines removed by the
    /// last.
    /// </summary>
    private const double WorthwhileShare = 0.02;

    /// <summary>
    /// The sweeps that read the whole matrix find nearly all that they ever will in the first rounds. One that has
    /// found nothing is not tried again.
    /// </summary>
    private const int ThoroughRounds = 2;

    /// <summary>Keeps the total work linear whatever the program.</summary>
    private const int MostRounds = 12;

    /// <summary>Reduces a program that is minimised and has no crossed limits.</summary>
    public static PresolvedProgram Run(ProgramData program, double tolerance, CancellationToken cancellation)
    {
        if (program.QuadraticRows.Length > 0)
            throw new ArgumentException("Presolve takes no quadratic rows.", nameof(program));
        var coneRows = new ConeRowLifting(program);
        var changing = new MutableProgram(coneRows.Lifted, tolerance, cancellation);
        ApplyLocalRules(changing);
        if (!changing.HasProof)
            ApplySweeps(changing);
        return new PresolvedProgram(coneRows, changing);
    }

    private static void ApplySweeps(MutableProgram program)
    {
        var rows = new ParallelLines(program.Rows, program.ColumnCount);
        var columns = new ParallelLines(program.Columns, program.RowCount);
        List<Action<MutableProgram>> thorough = [PricedOutColumn.Sweep, ImpliedRow.Sweep, Sparsification.Sweep];
        for (int round = 0; round < MostRounds && !program.HasProof; round++)
        {
            int before = program.Removed;
            DuplicateRow.Sweep(program, rows);
            DuplicateColumn.Sweep(program, columns);
            if (program.HasProof)
                return;

            program.Cancellation.ThrowIfCancellationRequested();
            if (round < ThoroughRounds)
                thorough = thorough.FindAll(sweep => Reduces(sweep, program));
            ImpliedFreeColumn.Sweep(program);
            ImpliedEquation.Sweep(program);
            program.StartRound();
            ApplyLocalRules(program);
            if (program.Removed - before <= WorthwhileShare * (program.RowCount + program.ColumnCount - program.Removed))
                break;
        }

        if (!program.HasProof)
            DependentEquation.Sweep(program);
    }

    private static bool Reduces(Action<MutableProgram> sweep, MutableProgram program)
    {
        int before = program.Stack.Count;
        sweep(program);
        return program.Stack.Count > before;
    }

    private static void ApplyLocalRules(MutableProgram program)
    {
        WorkQueue rows = program.ChangedRows, columns = program.ChangedColumns;
        while (!(rows.IsEmpty && columns.IsEmpty) && !program.HasProof)
        {
            program.Cancellation.ThrowIfCancellationRequested();
            while (!rows.IsEmpty && !program.HasProof)
                ReduceRow(program, rows.Take());
            while (!columns.IsEmpty && !program.HasProof)
                ReduceColumn(program, columns.Take());
        }
    }

    private static void ReduceRow(MutableProgram program, int row)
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

    private static void ReduceColumn(MutableProgram program, int column)
    {
        if (program.ColumnRemoved[column] || program.InCone[column] || FixedColumn.TryApply(program, column))
            return;
        if (program.IsNonlinear[column])
            return;
        int length = program.Columns.Length[column];
        if (length == 0)
            EmptyColumn.Apply(program, column);
        else if (!DominatedColumn.TryApply(program, column) && length == 1 && !SlackColumn.TryApply(program, column))
            ImpliedFreeColumn.TryApply(program, column);
    }
}
