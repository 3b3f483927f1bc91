namespace Pipm.Presolve;

/// <summary>A row without coefficients goes, with a zero dual, or proves the program infeasible.</summary>
internal static class EmptyRow
{
    public static void Apply(WorkingProgram program, int row)
    {
        double forgivable = program.Forgivable(program.RowSize[row]);
        if (program.RowLower[row] > forgivable)
            ImpossibleRow.Prove(program, row, 1);
        else if (program.RowUpper[row] < -forgivable)
            ImpossibleRow.Prove(program, row, -1);
        else
            program.RemoveRow(row);
    }
}
