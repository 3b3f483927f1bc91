using Pipm.Verification;

namespace Pipm.Simplex;

/// <summary>
/// Cancels the gain of a certificate or a ray by moving the limits or costs that it rests on, within what each line may miss by.
/// A gain that can be cancelled so is an accident of the data's last digits.
/// </summary>
internal sealed class GainCancellation(ScaledProgram program)
{
    /// <summary>
    /// Widening by just the gain would leave a tie, for rounding to decide again. A cost has no such room: its ray may be a
    /// line.
    /// </summary>
    private const double Margin = 1.5;

    private readonly Dictionary<int, double> _limitMoves = [], _costMoves = [];
    private readonly Stack<(double[] Numbers, int Index, double Value)> _before = [];

    /// <summary>Positive when the multipliers, one for each variable, contradict the limits.</summary>
    public CompensatedSum GainOfCertificate(double[] multipliers)
    {
        CompensatedSum gain = default;
        for (int j = 0; j < multipliers.Length; j++)
        {
            // Next to a certificate, a tiny multiplier may price a limit that does not exist.
            double limit = multipliers[j] > 0 ? program.Lower[j] : program.Upper[j];
            if (double.IsFinite(limit))
                gain.Add(multipliers[j], limit);
        }

        return gain;
    }

    public CompensatedSum GainOfRay(double[] direction)
    {
        CompensatedSum gain = default;
        for (int j = 0; j < program.Columns; j++)
            gain.Add(-program.Cost[j], direction[j]);
        return gain;
    }

    public bool TryWidenLimits(double[] multipliers, double gain, RefinedVector values, ResidualLimit limit)
    {
        double Allowed(int j) => j < program.Columns ? 0 : limit.Of(values.TermsOf(j - program.Columns), program.ValueUnit(j));
        List<(int Line, double Move)> moves = Spread(Margin * gain, multipliers, Allowed, _limitMoves);
        foreach ((int j, double move) in moves)
        {
            if (multipliers[j] > 0)
                Change(program.Lower, j, Math.BitDecrement(program.Lower[j] - move));
            else
                Change(program.Upper, j, Math.BitIncrement(program.Upper[j] + move));
        }

        return moves.Count > 0;
    }

    public bool TryMoveCosts(double[] direction, double gain, RefinedVector duals, ResidualLimit limit)
    {
        double Allowed(int j) => j < program.Columns ? limit.Of(duals.TermsOf(j), program.CostUnit(j)) : 0;
        List<(int Line, double Move)> moves = Spread(gain, direction, Allowed, _costMoves);
        foreach ((int j, double move) in moves)
        {
            double cost = program.Cost[j];
            double moved =
                direction[j] > 0 ? Math.Max(cost + move, Math.BitIncrement(cost)) : Math.Min(cost - move, Math.BitDecrement(cost));
            Change(program.Cost, j, moved);
        }

        return moves.Count > 0;
    }

    /// <summary>Gives the program its own limits and costs back, and says whether any had moved.</summary>
    public bool Undo()
    {
        bool hadMoved = _before.Count > 0;
        while (_before.TryPop(out (double[] Numbers, int Index, double Value) old))
            old.Numbers[old.Index] = old.Value;
        return hadMoved;
    }

    private void Change(double[] numbers, int index, double value)
    {
        _before.Push((numbers, index, numbers[index]));
        numbers[index] = value;
    }

    /// <summary>Moves on the fewest lines that cancel a gain; none when the lines cannot bear it.</summary>
    private static List<(int Line, double Move)> Spread(
        double gain, double[] weights, Func<int, double> allowed, Dictionary<int, double> moved)
    {
        var lines = Enumerable.Range(0, weights.Length)
            .Where(j => weights[j] != 0)
            .Select(j => (Line: j, Room: allowed(j) - moved.GetValueOrDefault(j)))
            .Where(line => line.Room > 0)
            .OrderByDescending(line => line.Room * Math.Abs(weights[line.Line]));
        var moves = new List<(int Line, double Move)>();
        double left = gain;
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

        return [];
    }
}
