using System.Globalization;
using Pipm.Formats;
using Pipm.Model;
using Pipm.Tables;
using static Pipm.Tests.Formats.ModelText;
using static Pipm.Tests.Tables.TableModel;

namespace Pipm.Tests.Tables;

/// <summary>A transport program with keys from awkward text, beside the same numbers under plain names.</summary>
public class AwkwardKeysTests
{
    private static readonly string[] Pieces =
    [
        "F-16", "3M", "10001", "inf", "a,b", "x]", "[", "]", ",", "'", "''", "\"", "*", "?", " ", "New York", "<=", "=", "+", ":", "\\",
        "^2", "{", "}",
        "$", "#", "1e5", "0", "-", "n/a", "end", "Depot", "Store", "ship[", "é", "北", "😀", ";", "\t", "(", "/", "'a','b'",
    ];

    [Fact]
    public void TheOptimumAndTheKeysSurvive()
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            string[] depots = DrawKeys(random), stores = DrawKeys(random);
            int[][] cost = [.. depots.Select(_ => stores.Select(_ => random.Next(1, 30)).ToArray())];
            LinearProgram program = FromTables(depots, stores, cost);
            double expected = Optimum(WithPlainNames(cost));

            string[][] keys = [.. depots.SelectMany(depot => stores.Select(store => new[] { depot, store }))];
            Assert.Equal(keys, program.ColumnNames.Select(program.Families[0].KeysOf));
            Assert.Equal(expected, Optimum(program), 1e-6 * expected);
            Assert.Equal(expected, Optimum(Read(Write(program, ModelFormat.Mps))), 1e-6 * expected);
            Assert.Equal(expected, Optimum(Read(Write(program, ModelFormat.Lp))), 1e-6 * expected);
            AssertNamesWork(program, keys);
        }
    }

    private static void AssertNamesWork(LinearProgram program, string[][] keys)
    {
        NameIndex names = NameIndex.OfVariables(program);
        for (int j = 0; j < keys.Length; j++)
        {
            string shouted = MemberName.Compose("ship", Array.ConvertAll(keys[j], key => key.ToUpperInvariant()));
            Assert.Equal([j], names.Match(shouted));
            Assert.Contains(j, names.Match($"ship[{MemberName.Quote(keys[j][0])},*]"));

            LinearProgram additions = new LpText().ReadAdditions([$"extra: 2 {shouted} <= 1"], program);
            string expected = $"extra: 2 {program.ColumnNames[j]} in ..1";
            Assert.Equal(expected, Rows(new ProgramEdit { Additions = additions }.Apply(program), program.Rows));

            // In a rule, a key that starts with a brace needs quotes, or it would be a header.
            string quoted = string.Join(
                ',', keys[j].Select(key => key.StartsWith('{') ? $"'{key.Replace("'", "''")}'" : MemberName.Quote(key)));
            var rule = new ConstraintTable { Name = "extra", Rule = $"2 ship[{quoted}] <= 1" };
            Assert.Equal(expected, Rows(rule.AddTo(program, Assert.Fail, CancellationToken.None), program.Rows));
        }
    }

    private static string[] DrawKeys(Random random) =>
    [
        .. Enumerable.Range(0, 100)
            .Select(_ => string.Concat(random.GetItems(Pieces, random.Next(1, 4))).Trim())
            .Where(key => key.Length > 0)
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Take(random.Next(2, 5)),
    ];

    private static int Capacity(int depot) => 25 + 3 * depot;

    private static int Demand(int store) => 10 + store;

    private static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static LinearProgram FromTables(string[] depots, string[] stores, int[][] cost)
    {
        Table lanes = TableOf(
            [["Depot", "Store", "Cost"], .. depots.SelectMany((d, i) => stores.Select((s, j) => new[] { d, s, Text(cost[i][j]) }))]);
        Table supply = TableOf(
            [["Depot", "Most"], .. depots.Select((depot, i) => new[] { $" {depot.ToUpperInvariant()}", Text(Capacity(i)) })]);
        Table demand = TableOf([["Store", "Least"], .. stores.Select((store, j) => new[] { store, Text(Demand(j)) })]);
        TableModel model = new TableModel()
            .Add(new VariableTable { Name = "ship", From = lanes, Key = ["Depot", "Store"], Cost = "Cost" })
            .Add(new ConstraintTable { Name = "supply", Rule = "ship[Depot,*] <= Most", From = supply, Key = ["Depot"] })
            .Add(new ConstraintTable { Name = "demand", Rule = "ship[*,Store] >= Least", From = demand, Key = ["Store"] });
        Assert.Empty(model.Warnings);
        return model.Program;
    }

    private static LinearProgram WithPlainNames(int[][] cost)
    {
        var builder = new ProgramBuilder("plain");
        int[] depots = [.. Enumerable.Range(0, cost.Length)], stores = [.. Enumerable.Range(0, cost[0].Length)];
        foreach (int i in depots)
        {
            foreach (int j in stores)
                builder.AddVariable($"x{i}_{j}", cost[i][j]);
            builder.AddConstraint($"s{i}", stores.Select(j => ($"x{i}_{j}", 1.0)), upper: Capacity(i));
        }

        foreach (int j in stores)
            builder.AddConstraint($"d{j}", depots.Select(i => ($"x{i}_{j}", 1.0)), lower: Demand(j));
        return builder.Build();
    }

    private static double Optimum(LinearProgram program)
    {
        Result result = Solver.Solve(program, new SolveOptions { ThreadCount = 1 });
        Assert.Equal("Optimal", result.Status);
        return result.Objective;
    }
}
