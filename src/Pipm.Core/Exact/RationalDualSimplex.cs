using System.Numerics;
using Pipm.LinearAlgebra.Ordering;

namespace Pipm.Exact;

/// <summary>
/// Makes a basis feasible, or proves that none is. Its costs are the program's, shifted just enough to give every reduced cost the
/// right sign, so any basis can start it and a nearly optimal one stays so.
/// </summary>
internal sealed class RationalDualSimplex
{
    /// <summary>Shifts are made in units this many bits below the last digit of the costs, so that they only break ties.</summary>
    private const int GuardBits = 64;

    /// <summary>A shift goes up to this many units past zero, at random, which makes ties rare.</summary>
    private const int ShiftRange = 1 << 16;

    private readonly RationalTableau _tableau;
    private readonly IntegerProgram _program;
    private readonly AntiCyclingRule _rule = new();
    private readonly BigInteger[] _cost;
    private readonly double _largestLogScale;
    private readonly SeededRandom _random = new(1);

    private RationalDualSimplex(RationalTableau tableau)
    {
        _tableau = tableau;
        _program = tableau.Program;
        _largestLogScale = Variables.Select(_program.LogScale).DefaultIfEmpty().Max();
        _cost = Array.ConvertAll(_program.Cost, cost => cost << (GuardBits + Bits(_largestLogScale)));
    }

    private IEnumerable<int> Variables => Enumerable.Range(0, _program.Variables);

    /// <returns>A Farkas certificate, which is a row of the last basis; null once the basis is feasible.</returns>
    public static RationalVector? Run(RationalTableau tableau) => new RationalDualSimplex(tableau).Run();

    private static int Bits(double logarithm) => (int)(logarithm / Math.Log(2));

    private RationalVector? Run()
    {
        bool needsShift = true;
        while (_rule.Choose(Variables.Where(IsViolated), Violation) is int leaving)
        {
            BigInteger shortfall = _tableau.Shortfall(leaving);
            RationalVector row = _tableau.Row(leaving, shortfall.Sign);
            if (Proofs.IsCertificate(_program, row))
                return row;

            // A free variable never leaves again, so it may enter whatever that does to the reduced costs.
            int[] candidates = [.. Variables.Where(v => _tableau.CanMove(v, -row.SignAt(v)))];
            int entering = candidates.FirstOrDefault(_tableau.IsFree, -1);
            if (entering >= 0)
            {
                needsShift = true;
            }
            else
            {
                RationalVector reduced = _tableau.ReducedCosts(_cost);
                if (needsShift)
                    ShiftCosts(reduced);
                needsShift = false;
                entering = RatioTest(candidates, reduced, row, BigInteger.Abs(shortfall));
            }

            _tableau.Pivot(entering, leaving, leavesAtUpper: shortfall.Sign < 0, isDegenerate: false);
        }

        return null;
    }

    private bool IsViolated(int variable) => _tableau.IsBasic(variable) && !_tableau.Shortfall(variable).IsZero;

    private double Violation(int variable) => BigInteger.Log(BigInteger.Abs(_tableau.Shortfall(variable))) - _program.LogScale(variable);

    /// <summary>Changes nonbasic costs only, so the duals stay and each reduced cost moves with its cost.</summary>
    private void ShiftCosts(RationalVector reduced)
    {
        foreach (int v in Variables.Where(v => _tableau.CanMove(v, 1) != _tableau.CanMove(v, -1)))
        {
            int wanted = _tableau.CanMove(v, 1) ? 1 : -1;
            if (reduced.SignAt(v) == wanted)
                continue;
            BigInteger margin = new BigInteger(ShiftRange + _random.Below(ShiftRange)) << Bits(_largestLogScale - _program.LogScale(v));
            BigInteger shift = (wanted * margin) - (reduced.Numerators[v] / reduced.Denominator);
            _cost[v] += shift;
            reduced.Numerators[v] += shift * reduced.Denominator;
        }
    }

    /// <summary>
    /// Passes each variable that can go to its other limit without using up the shortfall, and returns the first that cannot.
    /// </summary>
    private int RatioTest(int[] candidates, RationalVector reduced, RationalVector row, BigInteger shortfall)
    {
        BigInteger denominator = _tableau.Values.Denominator;
        BigInteger left = shortfall * row.Denominator / denominator;
        IEnumerable<Ratio> ratios = candidates.Select(v => new Ratio(v, reduced.Numerators[v], row.Numerators[v]));
        var queue = new Queue<Ratio>(ratios.Order(Comparer<Ratio>.Create(Ratio.Compare)));
        Ratio blocking = queue.Dequeue();
        while (!_rule.TakesLeastIndex && queue.Count > 0
            && blocking.Rate * (_program.Upper[blocking.Variable] - _program.Lower[blocking.Variable]) is { } relief && relief < left)
        {
            left -= relief;
            _tableau.Flip(blocking.Variable);
            blocking = queue.Dequeue();
        }

        _rule.Record(gained: !blocking.Room.IsZero);
        return blocking.Variable;
    }
}
