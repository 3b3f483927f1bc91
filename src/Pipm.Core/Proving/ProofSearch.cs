using System.Numerics;
using Pipm.Exact;
using Pipm.Model;
using Pipm.Simplex;

namespace Pipm.Proving;

/// <summary>
/// Builds a proof by plain branch and bound on the program's own rows. Doubles guide it, and rationals settle each node that doubles
/// leave open (Cook, Koch, Steffy and Wolter, 2013). It goes depth first: with the best plan known, any order gives the same tree.
/// </summary>
internal sealed class ProofSearch
{
    /// <summary>What a step takes in memory, and a multiplier besides its digits.</summary>
    private const int BytesOfStep = 120, BytesOfMultiplier = 20;

    /// <summary>What the array of a big integer takes besides its digits.</summary>
    private const int BytesOfArray = 28;

    private readonly ProgramData _program;
    private readonly BestPlan _best;
    private readonly ExactControl _control;
    private readonly RowCombinations _combinations;
    private readonly Region _region;
    private readonly Splits _splits;
    private readonly SplitChoice _choice;
    private readonly RoundedLeaves _rounded;
    private readonly ExactLeaves _exact;

    public ProofSearch(ProgramData program, BestPlan best, ExactControl control)
    {
        (_program, _best, _control) = (program, best, control);
        _combinations = new RowCombinations(program, control.Cancellation);
        _region = new Region(program, _combinations.Relaxation(), control.Cancellation);
        _splits = new Splits(program, _region);
        _choice = new SplitChoice(_region, best);
        _rounded = new RoundedLeaves(_region, best);
        _exact = new ExactLeaves(_region, best, control);
    }

    public long Pivots => _region.Simplex.Tableau.Pivots;

    /// <param name="beforeNode">Hears the bytes of the tree so far, and ends the search by throwing.</param>
    public SearchProof Run(Action<long> beforeNode)
    {
        List<ProofStep> steps = [.. _combinations.Opening];
        var waiting = new Stack<Parent>();
        Parent? parent = null;
        long bytes = 0;
        bool isFirstSide = true;
        while (_best.Answer?.Status != Status.Unbounded)
        {
            beforeNode(bytes + ((long)waiting.Count * _region.Lower.Length));
            if (Settle(parent, isFirstSide) is not { } step)
                continue;
            steps.Add(step);
            bytes += BytesOf(step);
            if (step is not Leaf)
            {
                double value = step is WholeSplit split ? _region.Simplex.Value(split.Variable) : double.NaN;
                parent = new Parent(step, _region.Changes, [.. _region.Simplex.Statuses], _region.Simplex.Objective, value);
                waiting.Push(parent);
                isFirstSide = true;
                _region.Enter(step, isFirstSide);
                continue;
            }

            if (!waiting.TryPop(out parent))
                return WithPlan(new SearchProof(_combinations.Sums, [.. steps, .. _combinations.Closing]));
            _region.BackTo(parent.Changes);

            // After a first side that was a leaf at once, the simplex is still near, and keeps its factors.
            if (!isFirstSide)
                _region.Simplex.SetBasis(parent.Statuses);
            isFirstSide = false;
            _region.Enter(parent.Split, isFirstSide);
        }

        return WithPlan(new SearchProof([], []));
    }

    private static long BytesOf(ProofStep step) => BytesOfStep + (step is Leaf leaf ? leaf.Multipliers.Sum(BytesOf) : 0);

    private static long BytesOf(BigInteger multiplier) =>
        BytesOfMultiplier + (multiplier.GetByteCount() is > sizeof(int) and int digits ? BytesOfArray + digits : 0);

    private SearchProof WithPlan(SearchProof proof) => _best.Answer is { Values: { } plan } answer
        ? proof with { Plan = plan.Numerators, Denominator = plan.Denominator, Ray = answer.Ray }
        : proof;

    /// <returns>The leaf or the split of the present region; null when the program has proved unbounded.</returns>
    private ProofStep? Settle(Parent? parent, bool isFirstSide)
    {
        if (_region.IsEmpty)
            return Leaf.OfCrossedLimits;
        SimplexEnd end = _region.Solve(_best.Cutoff);
        if (parent is { Split: WholeSplit split })
            _choice.Note(split, isFirstSide, parent.Value, _choice.Reached(end, parent.Objective) - parent.Objective);
        if (end == SimplexEnd.CutOff)
        {
            if (FindLeaf() is { } early)
                return early;
            end = _region.Solve(cutoff: null);
        }

        if (end == SimplexEnd.Infeasible)
            return FindLeaf() ?? SettleInRationals();
        if (end != SimplexEnd.Optimal)
            return SettleInRationals();
        if (_region.Simplex.Objective >= _best.LeastOfLeaf)
        {
            _region.Simplex.ProvedBound();
            if (FindLeaf() is { } leaf)
                return leaf;
        }

        return _splits.Fractional() is { Count: > 0 } fractional ? _choice.Choose(fractional) : _splits.OfLogic() ?? SettleInRationals();
    }

    private Leaf? FindLeaf() => _rounded.Find() ?? _exact.FindAtBasis();

    private ProofStep? SettleInRationals()
    {
        ExactAnswer answer = ExactSolver.Solve(_region.Relaxation(), _region.Basis, _control);
        if (answer.Multipliers is { } multipliers && _exact.Of(multipliers, answer.Status == Status.Infeasible) is { } leaf)
            return leaf;

        // Without logic, a ray of any relaxation leads on from any plan.
        if (answer.Status == Status.Unbounded && _best.Answer is { } plan && !_program.Discrete!.HasLogic)
            answer = answer with { Values = plan.Values, Solution = answer.Solution with { X = plan.Solution.X } };
        RationalVector point = answer.Values!;
        if (_splits.Of(point, answer.Ray) is { } split)
            return split;
        if (answer.Status == Status.Unbounded)
        {
            _best.SetUnbounded(answer);
            return null;
        }

        // The point is a better plan, and the best of its region. Only a whole value that no double holds can make it fail.
        _best.Offer(answer.Solution.X, j => point.SignAt(j) == 0, answer.Basis with { Rows = answer.Basis.Rows[.._program.Rows] });
        return _exact.Of(answer.Multipliers!, isCertificate: false) ?? throw new ProofAbandonedException(ProvingSolver.TooLarge);
    }

    /// <summary>A split, with what the region and the simplex were before it.</summary>
    /// <param name="Value">That of the variable, if the split is on one.</param>
    private sealed record Parent(ProofStep Split, int Changes, BasisStatus[] Statuses, double Objective, double Value);
}

/// <summary>Ends a proving search from any depth. Its message goes into the result's <see cref="Result.Recovery"/>.</summary>
internal sealed class ProofAbandonedException(string reason) : Exception(reason);
