using Pipm.Model;
using Pipm.Simplex;

namespace Pipm.Proving;

/// <summary>
/// Chooses the variable to split on by pseudocosts, made reliable by trials (Achterberg, Koch and Martin, 2005). Every leaf costs
/// memory and a check, so a small tree is worth more trials than in the ordinary search.
/// </summary>
internal sealed class SplitChoice(Region region, BestPlan best)
{
    /// <summary>Pseudocosts count as reliable after so many observations of each side.</summary>
    private const int Reliable = 8;

    /// <summary>The trials end after so many candidates in a row that are no better.</summary>
    private const int Lookahead = 8;

    /// <summary>Most of a side's gain shows within so many pivots.</summary>
    private const int TrialPivots = 100;

    /// <summary>A side is taken to gain at least this share of the mean, so that the other side still tells candidates apart.</summary>
    private const double LeastGain = 1e-6;

    /// <summary>The gains per unit of distance and their number: at 2v for the first side of variable v, and next for its second.</summary>
    private readonly (double Sum, int Count)[] _gains = new (double, int)[2 * region.Lower.Length];
    private (double Sum, long Count) _all;

    private double MeanGain => _all.Sum > 0 ? _all.Sum / _all.Count : 1;

    /// <param name="fractional">Not empty. The simplex is optimal, and is so again afterwards.</param>
    public WholeSplit Choose(List<(int Variable, double Value)> fractional)
    {
        double objective = region.Simplex.Objective, bestScore = double.NegativeInfinity;
        (int Variable, double Value) chosen = fractional[0];
        int sinceBest = 0;
        bool hasBegun = false;

        // Combinations are always tried, since one of them may end a search that has no other end.
        foreach ((int variable, double value) in fractional.OrderBy(IsColumn).ThenByDescending(Estimate))
        {
            double score = Estimate((variable, value));
            if (fractional.Count > 1 && Math.Min(_gains[2 * variable].Count, _gains[(2 * variable) + 1].Count) < Reliable)
            {
                if (!hasBegun)
                    region.Simplex.BeginTrials();
                hasBegun = true;
                WholeSplit split = At(variable, value);
                score = Score(value, Try(split, isFirstSide: true, value, objective), Try(split, isFirstSide: false, value, objective));
            }

            if (score > bestScore)
                (chosen, bestScore, sinceBest) = ((variable, value), score, 0);
            if ((IsColumn((variable, value)) && ++sinceBest > Lookahead) || double.IsInfinity(score))
                break;
        }

        return At(chosen.Variable, chosen.Value);
    }

    /// <param name="value">The variable's before the split.</param>
    /// <param name="gain">In the relaxation's cost.</param>
    public void Note(WholeSplit split, bool isFirstSide, double value, double gain)
    {
        double distance = isFirstSide ? value - split.AtMost : split.AtLeast - value, rate = Math.Max(gain, 0) / distance;
        if (!(distance > LeastGain && double.IsFinite(rate)))
            return;
        ref (double Sum, int Count) side = ref _gains[(2 * split.Variable) + (isFirstSide ? 0 : 1)];
        (side, _all) = ((side.Sum + rate, side.Count + 1), (_all.Sum + rate, _all.Count + 1));
    }

    /// <summary>The cost that a solve of a side has shown, up to the cutoff.</summary>
    public double Reached(SimplexEnd end, double before) => end switch
    {
        SimplexEnd.Infeasible or SimplexEnd.CutOff => best.Cutoff ?? double.PositiveInfinity,
        SimplexEnd.Undecided => before,
        _ => Math.Min(region.Simplex.Objective, best.Cutoff ?? double.PositiveInfinity),
    };

    private static WholeSplit At(int variable, double value) => new(variable, (long)Math.Floor(value), (long)Math.Floor(value) + 1);

    private bool IsColumn((int Variable, double Value) candidate) => candidate.Variable < region.Root.Columns;

    private double Estimate((int Variable, double Value) candidate)
    {
        double Rate(int side) => _gains[(2 * candidate.Variable) + side] is { Count: > 0 } seen ? seen.Sum / seen.Count : MeanGain;
        double down = candidate.Value - Math.Floor(candidate.Value);
        return Score(candidate.Value, down * Rate(0), (1 - down) * Rate(1));
    }

    private double Score(double value, double firstGain, double secondGain)
    {
        double down = value - Math.Floor(value), least = LeastGain * MeanGain;
        return Math.Max(firstGain, least * down) * Math.Max(secondGain, least * (1 - down));
    }

    /// <returns>What the cost gains on a side. One that is a leaf gains the way to the cutoff, or without a cutoff ∞.</returns>
    private double Try(WholeSplit split, bool isFirstSide, double value, double objective)
    {
        int changes = region.Changes;
        region.Enter(split, isFirstSide);
        SimplexEnd end = region.IsEmpty ? SimplexEnd.Infeasible : region.Solve(best.Cutoff, TrialPivots);
        double gain = Reached(end, objective) - objective;
        Note(split, isFirstSide, value, gain);
        region.BackTo(changes);
        region.UpdateSimplex();
        region.Simplex.EndTrial();
        return gain;
    }
}
