using System.Numerics;
using System.Runtime.InteropServices;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Tables.Syntax;

namespace Pipm.Tables.Binding;

/// <summary>
/// The members that pass all of some tests, by row. Equalities split them into groups, and each group is sorted by one inequality.
/// A tree of maxima serves a second, so that an interval is found in time that grows with its members and not with all.
/// </summary>
internal sealed class ConditionIndex
{
    private readonly Condition[] _rowTests, _otherTests;
    private readonly CellComparison[] _equalities;
    private readonly Dictionary<(int Group, double Value), int>[] _splits;
    private readonly Buckets _groups;
    private readonly CellComparison? _first, _second;

    // The left sides, signed so that a member passes with a value of at least the row's. The first rise within each group.
    private readonly double[] _firstValues = [], _maxima = [];

    public ConditionIndex(KeyGroups groups, Condition[] tests, CancellationToken cancellation)
    {
        _rowTests = Array.FindAll(tests, test => !test.UsesMember);
        Condition[] memberTests = Array.FindAll(tests, test => test.UsesMember && !test.UsesRow);
        Condition[] jointTests = Array.FindAll(tests, test => test.UsesMember && test.UsesRow);
        CellComparison[] separated = [.. jointTests.OfType<CellComparison>().Where(test => test.IsSeparated)];
        _equalities = Array.FindAll(separated, test => test.Relation == Relation.Equal);
        _otherTests = [.. jointTests.Except(_equalities)];

        int[] groupOf = new int[groups.Items];
        for (int group = 0; group < groups.Count; group++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (int member in groups[group])
                groupOf[member] = Condition.AllHold(memberTests, 0, member) ? group : KeyColumn.Absent;
        }

        _splits = Array.ConvertAll(_equalities, equality => Split(groupOf, equality.Left));
        int count = _splits.Length > 0 ? _splits[^1].Count : groups.Count;
        _groups = new Buckets(groupOf, groupOf.Length, count);

        CellComparison[] inequalities = [.. separated.Except(_equalities)];
        if (inequalities is not [CellComparison first, ..])
            return;
        _first = first;
        _firstValues = ValuesOf(first);
        for (int group = 0; group < count; group++)
            _firstValues.AsSpan(_groups.Start[group], _groups[group].Length).Sort(_groups[group]);
        _second = Array.Find(inequalities, other => SignOf(other) != SignOf(first)) ?? inequalities.ElementAtOrDefault(1);
        if (_second is not null)
            _maxima = TreeOfMaxima(ValuesOf(_second));
    }

    public void Collect(int group, int row, List<int> members)
    {
        if (!Condition.AllHold(_rowTests, row, 0))
            return;
        for (int k = 0; k < _splits.Length; k++)
        {
            if (!_splits[k].TryGetValue((group, _equalities[k].Right.At(row, 0)), out group))
                return;
        }

        int start = _groups.Start[group], end = _groups.Start[group + 1];
        if (_first is not null)
            start = FirstAtLeast(Threshold(_first, row), start, end);
        if (_second is not null)
        {
            Descend(node: 1, 0, _maxima.Length / 2, new Query(start, end, Threshold(_second, row), row, members));
            return;
        }

        for (int place = start; place < end; place++)
            Offer(place, row, members);
    }

    private static double SignOf(CellComparison test) => test.Relation is Relation.AtLeast or Relation.Above ? 1 : -1;

    private static double Threshold(CellComparison test, int row)
    {
        double threshold = SignOf(test) * test.Right.At(row, 0);
        return test.Relation is Relation.Above or Relation.Below ? Math.BitIncrement(threshold) : threshold;
    }

    private static Dictionary<(int, double), int> Split(int[] groupOf, Value value)
    {
        Dictionary<(int, double), int> split = [];
        for (int member = 0; member < groupOf.Length; member++)
        {
            if (groupOf[member] == KeyColumn.Absent)
                continue;
            ref int group = ref CollectionsMarshal.GetValueRefOrAddDefault(split, (groupOf[member], value.At(0, member)), out bool known);
            if (!known)
                group = split.Count - 1;
            groupOf[member] = group;
        }

        return split;
    }

    /// <summary>Node n has the children 2n and 2n + 1, and the leaves fill the second half.</summary>
    private static double[] TreeOfMaxima(double[] values)
    {
        int leaves = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, values.Length));
        var maxima = new double[2 * leaves];
        Array.Fill(maxima, double.NegativeInfinity);
        values.CopyTo(maxima, leaves);
        for (int node = leaves - 1; node > 0; node--)
            maxima[node] = double.MaxNumber(maxima[2 * node], maxima[2 * node + 1]);
        return maxima;
    }

    private double[] ValuesOf(CellComparison test) => Array.ConvertAll(_groups.Items, member => SignOf(test) * test.Left.At(0, member));

    private int FirstAtLeast(double threshold, int start, int end)
    {
        while (start < end)
        {
            int middle = start + (end - start) / 2;
            (start, end) = _firstValues[middle] >= threshold ? (start, middle) : (middle + 1, end);
        }

        return start;
    }

    private void Descend(int node, int start, int end, in Query query)
    {
        if (end <= query.Start || start >= query.End || _maxima[node] < query.Threshold)
            return;
        if (end - start == 1)
        {
            Offer(start, query.Row, query.Members);
            return;
        }

        int middle = start + (end - start) / 2;
        Descend(2 * node, start, middle, query);
        Descend(2 * node + 1, middle, end, query);
    }

    private void Offer(int place, int row, List<int> members)
    {
        if (Condition.AllHold(_otherTests, row, _groups.Items[place]))
            members.Add(_groups.Items[place]);
    }

    private readonly record struct Query(int Start, int End, double Threshold, int Row, List<int> Members);
}
