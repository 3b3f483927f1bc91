namespace Pipm.Presolve;

/// <summary>A row whose limit the bounds cannot reach is a Farkas certificate by itself.</summary>
internal static class ImpossibleRow
{
    /// <summary>Needs the row's activities up to date.</summary>
    public static bool TryApply(WorkingProgram program, int row)
    {
        ref readonly Extreme least = ref program.Activities.Least[row], greatest = ref program.Activities.Greatest[row];
        double shortfall = program.RowLower[row] - greatest.Value, excess = least.Value - program.RowUpper[row];
        if (shortfall > 0 && shortfall > program.Forgivable(greatest.Size + program.RowSize[row]))
            Prove(program, row, 1);
        else if (excess > 0 && excess > program.Forgivable(least.Size + program.RowSize[row]))
            Prove(program, row, -1);
        return program.Decided;
    }

    /// <summary>The multiplier is 1 when the lower limit is out of reach and -1 when the upper one is.</summary>
    public static void Prove(WorkingProgram program, int row, double multiplier)
    {
        Point certificate = program.NewDirection();
        certificate.Y[row] = multiplier;
        program.ProveInfeasible(certificate);
    }
}
