namespace Pipm.Presolve;

/// <summary>A row without coefficients goes, with a zero dual, or proves the program infeasible.</summary>
internal static class EmptyRow
{
    public static void Apply(MutableProgram program, int row)
    {
        double tolerance = program.FeasibilityTolerance(program.RowSize[row]);
        if (program.RowLower[row] > tolerance)
            ImpossibleRow.Prove(program, row, 1);
        else if (program.RowUpper[row] < -tolerance)
            ImpossibleRow.Prove(program, row, -1);
        else
            program.RemoveRow(row);
    }
}
