using Pipm.Model;

namespace Pipm.Tests.Search;

/// <summary>
/// Programs that are large enough to need cuts and a tree. Their costs are drawn from a continuum, so each has one optimal plan.
/// </summary>
internal static class PlanningPrograms
{
    private const double Inf = double.PositiveInfinity;

    public static readonly Func<Random, int, ProgramData>[] Kinds = [Knapsacks, Lots, Sites, Conflicts, Sequence, Cover, Backlogs, Network];

    public static ProgramData Knapsacks(Random random, int size)
    {
        var draft = new ProgramDraft { Maximize = true };
        for (int j = 0; j < 2 * size; j++)
            draft.AddColumn(40 + (30 * random.NextDouble()), 0, j % 7 == 0 ? 3 : 1, isInteger: true);
        for (int i = 0; i < 2 + (size / 5); i++)
            Row(draft, -Inf, 35 * size, Enumerable.Range(0, 2 * size).Select(j => (j, (double)random.Next(5, 90))));
        return draft.ToData();
    }

    /// <summary>Two products share a machine, and each run has a fixed cost.</summary>
    public static ProgramData Lots(Random random, int size)
    {
        var draft = new ProgramDraft();
        int[] stocks = [-1, -1];
        for (int period = 0; period < size; period++)
        {
            int capacity = draft.AddRow(-Inf, 130);
            for (int product = 0; product < 2; product++)
            {
                int make = draft.AddColumn(random.NextDouble());
                int run = draft.AddColumn(80 + (60 * random.NextDouble()), 0, 1, isInteger: true);
                int before = stocks[product], demand = random.Next(10, 50);
                stocks[product] = draft.AddColumn(0.5 + random.NextDouble());
                Row(draft, demand + 0.5, demand + 0.5, [(make, 1), (stocks[product], -1), .. before < 0 ? [] : new[] { (before, 1.0) }]);
                Row(draft, -Inf, 0, [(make, 1), (run, -1e6)]);
                draft.Entries.Add(capacity, make, 1);
                draft.Entries.Add(capacity, run, 12);
            }
        }

        return draft.ToData();
    }

    /// <summary>One product, whose demand may be met early or late.</summary>
    public static ProgramData Backlogs(Random random, int size)
    {
        var draft = new ProgramDraft();
        int[] balances = [.. Enumerable.Range(0, size + 3).Select(_ => random.Next(5, 40)).Select(demand => draft.AddRow(demand, demand))];
        for (int period = 0; period < balances.Length; period++)
        {
            Arc(draft, -1, balances[period], random.NextDouble(), 100 + (100 * random.NextDouble()), random.Next(60, 300));
            if (period == 0)
                continue;
            Arc(draft, balances[period - 1], balances[period], 1 + random.NextDouble());
            Arc(draft, balances[period], balances[period - 1], 1 + (2 * random.NextDouble()));
        }

        return draft.ToData();
    }

    /// <summary>Links to build, so that every place is supplied from the first.</summary>
    public static ProgramData Network(Random random, int size)
    {
        var draft = new ProgramDraft();
        int[] places = [-1, .. Enumerable.Range(0, size).Select(_ => 1.5 * random.Next(3)).Select(demand => draft.AddRow(demand, demand))];
        for (int to = 1; to < places.Length; to++)
        {
            foreach (int from in new[] { random.Next(to), random.Next(places.Length), random.Next(places.Length) }.Distinct().Except([to]))
                Arc(draft, places[from], places[to], 0.1 + random.NextDouble(), 10 + (30 * random.NextDouble()), 3 * size);
        }

        return draft.ToData();
    }

    /// <summary>Each customer is served by one open site.</summary>
    public static ProgramData Sites(Random random, int size)
    {
        var draft = new ProgramDraft();
        int[] rows = [.. Enumerable.Range(0, 2 + (size / 3)).Select(_ => draft.AddRow(-Inf, 0))];
        foreach (int row in rows)
            draft.Entries.Add(row, draft.AddColumn(30 + (30 * random.NextDouble()), 0, 1, isInteger: true), -random.Next(60, 90));
        for (int customer = 0; customer < size; customer++)
        {
            int served = draft.AddRow(1, 1), demand = random.Next(8, 28);
            foreach (int row in rows)
            {
                int column = draft.AddColumn(20 * random.NextDouble(), 0, 1, isInteger: true);
                draft.Entries.Add(served, column, 1);
                draft.Entries.Add(row, column, demand);
            }
        }

        return draft.ToData();
    }

    /// <summary>Items of which some pairs exclude each other.</summary>
    public static ProgramData Conflicts(Random random, int size)
    {
        var draft = new ProgramDraft { Maximize = true };
        for (int j = 0; j < 4 * size; j++)
        {
            draft.AddColumn(1 + (0.3 * random.NextDouble()), 0, 1, isInteger: true);
            foreach (int other in Enumerable.Range(0, j).Where(_ => random.Next(size) < 2))
                Row(draft, -Inf, 1, [(j, 1), (other, 1)]);
        }

        return draft.ToData();
    }

    /// <summary>Jobs on one machine, each before or after each other.</summary>
    public static ProgramData Sequence(Random random, int size)
    {
        var draft = new ProgramDraft();
        double[] lengths = [.. Enumerable.Range(0, 1 + (size / 2)).Select(_ => 1 + Math.Round(8 * random.NextDouble(), 2))];
        foreach (double _ in lengths)
            draft.AddColumn(1 + random.NextDouble(), random.Next(12));
        for (int first = 0; first < lengths.Length; first++)
        {
            for (int second = 0; second < first; second++)
            {
                int isBefore = draft.AddColumn(0, 0, 1, isInteger: true);
                Row(draft, -Inf, 200 - lengths[first], [(first, 1), (second, -1), (isBefore, 200)]);
                Row(draft, -Inf, -lengths[second], [(second, 1), (first, -1), (isBefore, -200)]);
            }
        }

        return draft.ToData();
    }

    /// <summary>Whole numbers of shifts, each of which covers a few needs.</summary>
    public static ProgramData Cover(Random random, int size)
    {
        var draft = new ProgramDraft();
        for (int j = 0; j < 3 * size; j++)
            draft.AddColumn(10 + random.NextDouble(), isInteger: true);
        for (int i = 0; i < 3 * size; i++)
            Row(draft, random.Next(1, 8), Inf,
                Enumerable.Range(0, 3 * size).Where(j => j == i || random.Next(size) < 2).Select(j => (j, 1.0)));
        return draft.ToData();
    }

    public static ProgramData Shuffled(ProgramData data, Random random)
    {
        int[] rows = [.. Enumerable.Range(0, data.Rows)], columns = [.. Enumerable.Range(0, data.Columns)], newRow = new int[data.Rows];
        random.Shuffle(rows);
        random.Shuffle(columns);
        var draft = new ProgramDraft { Offset = data.Offset, Maximize = data.Maximize };
        Array.ForEach(rows, i => newRow[i] = draft.AddRow(data.RowLower[i], data.RowUpper[i]));
        foreach (int j in columns)
        {
            int column = draft.AddColumn(data.Cost[j], data.ColumnLower[j], data.ColumnUpper[j], data.IsInteger(j));
            for (int p = data.Matrix.Start[j]; p < data.Matrix.Start[j + 1]; p++)
                draft.Entries.Add(newRow[data.Matrix.Index[p]], column, data.Matrix.Value[p]);
        }

        return draft.ToData();
    }

    /// <summary>A flow between two balance rows, or from outside for −1. With a fixed cost it needs an open switch.</summary>
    private static void Arc(ProgramDraft draft, int from, int to, double cost, double fixedCost = 0, double capacity = 0)
    {
        int flow = draft.AddColumn(cost);
        draft.Entries.Add(to, flow, 1);
        if (from >= 0)
            draft.Entries.Add(from, flow, -1);
        if (fixedCost > 0)
            Row(draft, -Inf, 0, [(flow, 1), (draft.AddColumn(fixedCost, 0, 1, isInteger: true), -capacity)]);
    }

    private static void Row(ProgramDraft draft, double lower, double upper, IEnumerable<(int Column, double Value)> terms)
    {
        int row = draft.AddRow(lower, upper);
        foreach ((int column, double value) in terms)
            draft.Entries.Add(row, column, value);
    }
}
