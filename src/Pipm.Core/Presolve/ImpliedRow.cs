namespace Pipm.Presolve;

/// <summary>
/// An inequality goes, with a zero dual, when it follows from the bounds that other rows imply for its columns.
/// Those bounds are never written into the program, and the rows that imply them stay.
/// </summary>
/// <remarks>Each source is a row that implies a bound in use, with the share of the removed row's dual that it takes over.</remarks>
internal sealed class ImpliedRow(int row, SavedLine sources) : Reduction
{
    public static void Sweep(MutableProgram program)
    {
        var bounds = new ImpliedRanges(program.Lower, program.Upper);
        int inequalities = 0;
        for (int row = 0; row < program.RowCount; row++)
            inequalities += IsOneSided(program, row) ? 1 : 0;
        if (inequalities == 0)
            return;

        for (int row = 0; row < program.RowCount; row++)
        {
            if (program.Rows.Length[row] > 0 && program.Activities.TryUpdate(row))
            {
                ActivityBound least = program.Activities.Least[row], greatest = program.Activities.Greatest[row];
                bounds.Narrow(row, program.Rows[row], program.RowLower[row], program.RowUpper[row], least, greatest);
            }
        }

        bool[] isWitness = bounds.Witnesses(program.RowCount);
        for (int row = 0; row < program.RowCount; row++)
        {
            if (isWitness[row] || !IsOneSided(program, row))
                continue;
            double side = double.IsFinite(program.RowUpper[row]) ? 1 : -1;
            if (bounds.StaysWithin(program.Rows[row], side, side > 0 ? program.RowUpper[row] : program.RowLower[row]))
                Remove(program, row, bounds.SaveSources(program.Stack, program.Rows[row], side));
        }
    }

    /// <summary>Removes a row that is the combination <paramref name="sources"/> of others, and of bounds.</summary>
    public static void Remove(MutableProgram program, int row, SavedLine sources)
    {
        program.Stack.Add(new ImpliedRow(row, sources));
        program.RemoveRow(row);
    }

    public override void Project(PostsolvePoint point)
    {
        foreach (ref readonly Entry source in point[sources])
            point.Y[source.Index] += source.Value * point.Y[row];
    }

    private static bool IsOneSided(MutableProgram program, int row) =>
        !program.RowRemoved[row] && double.IsFinite(program.RowLower[row]) != double.IsFinite(program.RowUpper[row]);
}
