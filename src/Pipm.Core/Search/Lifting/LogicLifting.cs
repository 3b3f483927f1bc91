using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Search.Propagation;

namespace Pipm.Search.Lifting;

/// <summary>
/// Writes indicators, lots and ordered sets as limits that hold when a binary variable says so. Where the bounds tell how far such a
/// limit can be missed, it becomes a row with that as its big M. Otherwise it stays a condition, which the search branches on.
/// </summary>
internal sealed class LogicLifting
{
    /// <summary>A row whose M is more than this many times its largest coefficient would bind in no relaxation.</summary>
    private const double LargestBigM = 1e7;

    /// <summary>What summing the bounds may have lost, as a share of the terms.</summary>
    private const double Rounding = 1e-15;

    private readonly ProgramDraft _draft;
    private readonly Domain? _bounds;

    /// <summary>For a lot or a member of a set, the binary columns that hold it at 0 when they are 0.</summary>
    private readonly Dictionary<int, List<int>> _switches = [];

    /// <param name="draft">The program's relaxation, to which this adds.</param>
    public LogicLifting(ProgramData program, ProgramDraft draft)
    {
        _draft = draft;
        if (program.Discrete is not { HasLogic: true } rules)
            return;
        SearchModel relaxation = Formulation.ModelOf(draft);
        _bounds = new Domain(relaxation, new Inequalities(relaxation));
        _bounds.Propagate();
        foreach ((int row, int binary, bool whenOne) in rules.Indicators)
        {
            SparseMatrix rows = relaxation.ByRow;
            (int, double)[] terms = [.. Enumerable.Range(rows.Start[row], rows.CountIn(row)).Select(p => (rows.Index[p], rows.Value[p]))];
            Require(whenOne ? Literals.Plus(binary) : Literals.Minus(binary), terms, program.RowLower[row], program.RowUpper[row]);
        }

        Array.ForEach(rules.Lots, AddLot);
        Array.ForEach(rules.Sets, AddSet);
    }

    public List<Implication> Conditions { get; } = [];

    public bool IsOff(int column, double[] point) => _switches[column].Exists(binary => point[binary] < 0.5);

    private int AddSwitch(int column)
    {
        int binary = _draft.AddColumn(upper: 1, isInteger: true);
        (_switches.TryGetValue(column, out List<int>? switches) ? switches : _switches[column] = []).Add(binary);
        Require(Literals.Minus(binary), [(column, 1)], 0, 0);
        return binary;
    }

    private void AddLot(Lot lot) =>
        AddRow(0, double.PositiveInfinity, (lot.Column, Math.Sign(lot.Least)), (AddSwitch(lot.Column), -Math.Abs(lot.Least)));

    /// <summary>One run of as many neighbours as the set allows is chosen, and a member is on when that run has it.</summary>
    private void AddSet(OrderedSet set)
    {
        int[] members = Array.ConvertAll(set.Columns, AddSwitch);
        int count = Math.Max(members.Length - set.Width + 1, 1);
        int[] runs = [.. Enumerable.Range(0, count).Select(_ => _draft.AddColumn(upper: 1, isInteger: true))];
        AddRow(1, 1, [.. runs.Select(run => (run, 1.0))]);
        for (int k = 0; k < members.Length; k++)
            AddRow(0, 0, [(members[k], -1), .. runs[Math.Max(k - set.Width + 1, 0)..Math.Min(k + 1, count)].Select(run => (run, 1.0))]);
    }

    private void Require(int literal, (int Column, double Coefficient)[] terms, double lower, double upper)
    {
        RequireAtMost(literal, terms, upper);
        RequireAtMost(literal, Array.ConvertAll(terms, term => (term.Column, -term.Coefficient)), -lower);
    }

    private void RequireAtMost(int literal, (int Column, double Coefficient)[] terms, double limit)
    {
        double excess = -limit, size = Math.Abs(limit), largest = 1;
        foreach ((int column, double coefficient) in terms)
        {
            double greatest = -Math.Abs(coefficient) * _bounds!.Least[Literals.Of(column, -coefficient)];
            (excess, size, largest) = (excess + greatest, size + Math.Abs(greatest), Math.Max(largest, Math.Abs(coefficient)));
        }

        if (double.IsPositiveInfinity(limit) || excess <= 0)
            return;
        if (excess <= LargestBigM * largest)
        {
            double bigM = excess == Math.Floor(excess) ? excess : excess + (Rounding * size), sign = Literals.Sign(literal);
            AddRow(double.NegativeInfinity, sign > 0 ? limit + bigM : limit, [.. terms, (Literals.Column(literal), sign * bigM)]);
        }
        else if (terms is [(int column, 1 or -1) only] && (!_draft.IsInteger[column] || limit == Math.Floor(limit)))
        {
            Conditions.Add(new Implication(literal, new Bound(Literals.Of(column, -only.Coefficient), -limit)));
        }
        else
        {
            int miss = _draft.AddColumn();
            AddRow(double.NegativeInfinity, limit, [.. terms, (miss, -1)]);
            Conditions.Add(new Implication(literal, Bound.AtMost(miss, 0)));
        }
    }

    private void AddRow(double lower, double upper, params ReadOnlySpan<(int Column, double Coefficient)> terms)
    {
        int row = _draft.AddRow(lower, upper);
        foreach ((int column, double coefficient) in terms)
            _draft.Entries.Add(row, column, coefficient);
    }
}
