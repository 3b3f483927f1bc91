namespace Pipm.Presolve;

/// <summary>A row whose limit the bounds cannot reach is a Farkas certificate by itself.</summary>
internal static class ImpossibleRow
{
    /// <summary>Needs the row's activities up to date.</summary>
    public static bool TryApply(MutableProgram program, int row)
    {
        ref readonly ActivityBound least = ref program.Activities.Least[row], greatest = ref program.Activities.Greatest[row];
        double shortfall = program.RowLower[row] - greatest.Value, excess = least.Value - program.RowUpper[row];
        if (shortfall > 0 && shortfall > program.FeasibilityTolerance(greatest.Size + program.RowSize[row]))
            Prove(program, row, 1);
        else if (excess > 0 && excess > program.FeasibilityTolerance(least.Size + program.RowSize[row]))
            Prove(program, row, -1);
        return program.HasProof;
    }

    /// <summary>The multiplier is 1 when the lower limit is out of reach and -1 when the upper one is.</summary>
    public static void Prove(MutableProgram program, int row, double multiplier)
    {
        PostsolvePoint certificate = program.NewDirection();
        certificate.Y[row] = multiplier;
        program.ProveInfeasible(certificate);
    }
}
