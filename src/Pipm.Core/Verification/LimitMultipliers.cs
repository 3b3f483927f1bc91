using System.Runtime.CompilerServices;
using Pipm.Model;

namespace Pipm.Verification;

/// <summary>What is left of a solution's Y and Z for the limits, once the cones have taken their shares.</summary>
internal sealed class LimitMultipliers
{
    private readonly double[] _y, _z;
    private readonly double[]? _rowShare, _columnShare;

    /// <summary>Turns the multipliers into those of minimising.</summary>
    private readonly double _sense;

    public LimitMultipliers(ProgramData program, Solution solution, double sense)
    {
        (_y, _z, _sense) = (solution.Y, solution.Z, sense);
        if (program.Cones.Length == 0)
            return;
        (_y, _z) = ([.. _y], [.. _z]);
        (_rowShare, _columnShare) = (new double[_y.Length], new double[_z.Length]);
        for (int c = 0; c < program.Cones.Length; c++)
        {
            ConeMember[] members = program.Cones[c].Members;
            for (int k = 0; k < members.Length; k++)
            {
                (members[k].IsRow ? _y : _z)[members[k].Index] -= solution.ConeDuals[c][k];
                (members[k].IsRow ? _rowShare : _columnShare)[members[k].Index] += Math.Abs(solution.ConeDuals[c][k]);
            }
        }
    }

    /// <summary>Positive on a lower limit, and negative on an upper one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OfRow(int row) => _sense * _y[row];

    /// <inheritdoc cref="OfRow"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OfColumn(int column) => _sense * _z[column];

    /// <summary>The size of the shares that the cones took.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ConeTerms(bool isRow, int index) => (isRow ? _rowShare : _columnShare)?[index] ?? 0;
}
