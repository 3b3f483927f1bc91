using Pipm.Verification;

namespace Pipm.Simplex;

/// <summary>
/// Judges certificates and rays. One whose gain is lost among its own terms proves nothing that a user would call true, so the
/// limits or costs that it rests on are moved by that gain, within what each line may miss by.
/// </summary>
internal sealed class Relaxation(ScaledProgram program, MissLimit limit)
{
    /// <summary>A gain must exceed this share of its terms to be more than their rounding.</summary>
    private const double Rounding = 2e-15;

    /// <summary>Moving by just the gain would leave a tie, for rounding to decide again.</summary>
    private const double Margin = 1.5;

    private readonly Dictionary<int, double> _limitMoves = [], _costMoves = [];

    /// <summary>Whether multipliers prove the program infeasible. If not, its rows' limits may have been widened.</summary>
    public bool ProvesInfeasible(double[] multipliers, Func<RefinedVertex> vertex)
    {
        CompensatedSum gain = default;
        for (int j = 0; j < multipliers.Length; j++)
        {
            if (multipliers[j] != 0)
                gain.Add(multipliers[j], multipliers[j] > 0 ? program.Lower[j] : program.Upper[j]);
        }

        if (!(gain.Value > 0))
            return false;
        if (gain.Value > limit.Share * gain.Size)
            return true;
        RefinedVector values = vertex().Primal;
        double Allowed(int j) => j < program.Columns ? 0 : limit.Of(values.TermsOf(j - program.Columns), program.ValueUnit(j));
        if (Spread(gain, multipliers, Allowed, _limitMoves) is not { } moves)
            return gain.Value > Rounding * gain.Size;
        foreach ((int j, double move) in moves)
        {
            if (multipliers[j] > 0)
                program.Lower[j] = Math.BitDecrement(program.Lower[j] - move);
            else
                program.Upper[j] = Math.BitIncrement(program.Upper[j] + move);
        }

        return false;
    }

    /// <summary>Whether a direction improves without end. If not, costs may have been moved against it.</summary>
    public bool ProvesUnbounded(double[] direction, Func<RefinedVertex> vertex)
    {
        CompensatedSum gain = default;
        for (int j = 0; j < program.Columns; j++)
            gain.Add(-program.Cost[j], direction[j]);
        if (!(gain.Value > 0))
            return false;
        if (gain.Value > limit.Share * gain.Size)
            return true;
        RefinedVector duals = vertex().Dual;
        double Allowed(int j) => j < program.Columns ? limit.Of(duals.TermsOf(j), program.CostUnit(j)) : 0;
        if (Spread(gain, direction, Allowed, _costMoves) is not { } moves)
            return gain.Value > Rounding * gain.Size;
        foreach ((int j, double move) in moves)
            program.Cost[j] = direction[j] > 0 ? Math.BitIncrement(program.Cost[j] + move) : Math.BitDecrement(program.Cost[j] - move);
        return false;
    }

    /// <summary>Moves on the fewest lines that cancel a gain; null when the lines cannot bear it.</summary>
    private static List<(int Line, double Move)>? Spread(
        CompensatedSum gain, double[] weights, Func<int, double> allowed, Dictionary<int, double> moved)
    {
        var lines = Enumerable.Range(0, weights.Length)
            .Where(j => weights[j] != 0)
            .Select(j => (Line: j, Room: allowed(j) - moved.GetValueOrDefault(j)))
            .Where(line => line.Room > 0)
            .OrderByDescending(line => line.Room * Math.Abs(weights[line.Line]));
        var moves = new List<(int Line, double Move)>();
        double left = Margin * gain.Value;
        foreach ((int line, double room) in lines)
        {
            double needed = left / Math.Abs(weights[line]);
            moves.Add((line, Math.Min(needed, room)));
            if (needed <= room)
            {
                moves.ForEach(move => moved[move.Line] = moved.GetValueOrDefault(move.Line) + move.Move);
                return moves;
            }

            left -= room * Math.Abs(weights[line]);
        }

        return null;
    }
}
