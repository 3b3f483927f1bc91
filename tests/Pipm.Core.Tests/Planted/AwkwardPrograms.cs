using System.Globalization;
using Pipm.Model;

namespace Pipm.Tests.Planted;

/// <summary>Kinds of model that people write, in which a near miss looks like a hit.</summary>
public enum Awkwardness
{
    BigM,
    PenaltyBesideLoop,
    FluxBalance,
    PolynomialFit,
    BareShortage,
    NearlyParallelRows,
    MixedUnits,
    DecayChain,
}

/// <summary>Draws small linear programs of each kind, with data as a person would type them. Their answers come from rationals.</summary>
internal sealed class AwkwardPrograms(Random random)
{
    private const double Infinity = double.PositiveInfinity;

    private readonly ProgramDraft _draft = new();

    public static ProgramData Create(Awkwardness kind, int seed)
    {
        var programs = new AwkwardPrograms(new Random(seed));
        Action build = kind switch
        {
            Awkwardness.BigM => programs.BigM,
            Awkwardness.PenaltyBesideLoop => programs.PenaltyBesideLoop,
            Awkwardness.FluxBalance => programs.FluxBalance,
            Awkwardness.PolynomialFit => programs.PolynomialFit,
            Awkwardness.BareShortage => programs.BareShortage,
            Awkwardness.NearlyParallelRows => programs.NearlyParallelRows,
            Awkwardness.MixedUnits => programs.MixedUnits,
            _ => programs.DecayChain,
        };
        build();
        return programs._draft.ToData();
    }

    private static double Typed(double value, int digits = 15) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private double PowerOfTen(int least, int most) => Typed(Math.Pow(10, random.Next(least, most + 1)));

    private double Amount() => Typed(1 + (99 * random.NextDouble()), 4);

    private int[] Columns(int count, Func<double> cost, double lower = 0, double upper = Infinity) =>
        [.. Enumerable.Range(0, count).Select(_ => _draft.AddColumn(cost(), lower, upper))];

    private void Row(double lower, double upper, params IEnumerable<(int Column, double Value)> terms)
    {
        int row = _draft.AddRow(Typed(lower), Typed(upper));
        foreach ((int column, double value) in terms)
            _draft.Entries.Add(row, column, Typed(value));
    }

    /// <summary>Sites with switches, some of them fixed as in a node of a search tree, and a demand that may be out of reach.</summary>
    private void BigM()
    {
        double big = PowerOfTen(5, 10);
        int[] flows = Columns(random.Next(2, 7), () => Amount() - 30, upper: 100);
        foreach (int flow in flows)
        {
            int state = random.Next(3);
            int open = _draft.AddColumn(Amount(), state == 1 ? 1 : 0, state == 0 ? 0 : 1);
            Row(-Infinity, 0, (flow, 1), (open, -big));
            Row(-Infinity, big + random.Next(1, 40), (flow, 1), (flows[random.Next(flows.Length)], 1), (open, big));
        }

        Row(Amount() / 2, Infinity, flows.Select(flow => (flow, 1.0)));
    }

    /// <summary>A ring of exchanges that gains or loses a trifle, beside a demand with a huge penalty.</summary>
    private void PenaltyBesideLoop()
    {
        double trifle = PowerOfTen(-8, -4) * (random.Next(2) == 0 ? 1 : -1);
        int[] ring = Columns(random.Next(2, 6), () => 1);
        _draft.Cost[ring[0]] = Typed(1 - ring.Length + trifle);
        for (int k = 0; k < ring.Length; k++)
            Row(0, 0, (ring[k], 1), (ring[(k + 1) % ring.Length], -1));
        int made = _draft.AddColumn(Amount(), 0, Amount()), unmet = _draft.AddColumn(PowerOfTen(6, 11));
        Row(Amount(), Infinity, (made, 1), (unmet, 1), (ring[0], 1), (ring[1], -1));
    }

    /// <summary>A network in steady state, whose growth needs traces of some substances.</summary>
    private void FluxBalance()
    {
        int substances = random.Next(4, 14);
        for (int i = 0; i < substances; i++)
            _draft.AddRow(0, 0);
        int growth = _draft.AddColumn(-1, 0, 1000);
        for (int i = 0; i < substances; i++)
        {
            if (random.Next(2) == 0)
                _draft.Entries.Add(i, growth, -Typed(Amount() * PowerOfTen(-8, -1), 2));
            if (random.Next(3) == 0)
                _draft.Entries.Add(i, _draft.AddColumn(0, -1000, Typed(Amount() * PowerOfTen(-8, -1), 2)), 1);
        }

        for (int reaction = 0; reaction < 2 * substances; reaction++)
        {
            int column = _draft.AddColumn(0, random.Next(3) == 0 ? -1000 : 0, random.Next(8) == 0 ? 0 : 1000);
            foreach (int side in (int[])[-1, -1, 1, 1])
                _draft.Entries.Add(random.Next(substances), column, side * random.Next(3));
        }
    }

    /// <summary>The least worst error of a polynomial in a variable that is far from zero, such as a year.</summary>
    private void PolynomialFit()
    {
        int[] coefficients = Columns(random.Next(3, 7), () => 0, -Infinity);
        int error = _draft.AddColumn(1);
        double first = random.Next(3) switch { 0 => 1, 1 => 50, _ => 300 };
        for (int point = 0; point < 14; point++)
        {
            double seen = Amount();
            (int, double)[] value = [.. coefficients.Select((column, power) => (column, Math.Pow(first + point, power)))];
            Row(seen, Infinity, [.. value, (error, 1)]);
            Row(-Infinity, seen, [.. value, (error, -1)]);
        }
    }

    /// <summary>A transport program whose supply is a trifle above or below its demand.</summary>
    private void BareShortage()
    {
        double[] demand = [.. Enumerable.Range(0, random.Next(2, 6)).Select(_ => (double)random.Next(10, 200))];
        int[][] lanes = [Columns(demand.Length, Amount), Columns(demand.Length, Amount)];
        double trifle = PowerOfTen(-7, -3) * random.Next(-1, 2), first = Math.Floor(demand.Sum() / 3);
        Row(-Infinity, first, lanes[0].Select(lane => (lane, 1.0)));
        Row(-Infinity, demand.Sum() - first + trifle, lanes[1].Select(lane => (lane, 1.0)));
        for (int k = 0; k < demand.Length; k++)
            Row(demand[k], Infinity, (lanes[0][k], 1), (lanes[1][k], 1));
    }

    /// <summary>Two rows that differ in one late digit, and so meet far out or not at all.</summary>
    private void NearlyParallelRows()
    {
        int[] x = Columns(random.Next(2, 5), () => random.Next(-3, 3));
        double[] row = [1, -2, .. x.Skip(2).Select(_ => (double)random.Next(1, 4))];
        Row(-Infinity, random.Next(-5, 6), x.Zip(row));
        row[random.Next(2)] += PowerOfTen(-8, -4) * (random.Next(2) == 0 ? 1 : -1);
        Row(random.Next(-5, 6), Infinity, x.Zip(row));
    }

    /// <summary>A blend whose costs, and each of whose rows, have units of their own.</summary>
    private void MixedUnits()
    {
        double money = PowerOfTen(-9, 9), amount = PowerOfTen(-9, 6);
        int[] x = Columns(random.Next(3, 9), () => Typed(Amount() * money));
        for (int i = random.Next(2, 7); i > 0; i--)
        {
            double unit = PowerOfTen(-6, 3), limit = Amount() * unit * amount;
            (int, double)[] terms = [.. x.Where(_ => random.Next(4) > 0).Select(column => (column, Amount() * unit))];
            Row(i % 3 == 0 ? -Infinity : limit, i % 3 == 0 ? limit : Infinity, terms);
        }
    }

    /// <summary>A stock that shrinks each period, of which a trace must be left at the end.</summary>
    private void DecayChain()
    {
        int[] stock = Columns(random.Next(8, 30), () => 0);
        _draft.Cost[stock[0]] = 1;
        _draft.ColumnUpper[stock[0]] = random.Next(2) == 0 ? Infinity : 50;
        double kept = Typed(0.2 + (0.6 * random.NextDouble()), 1);
        for (int k = 1; k < stock.Length; k++)
            Row(0, 0, (stock[k], 1), (stock[k - 1], -kept));
        Row(Typed(Amount() * Math.Pow(kept, stock.Length - 1), 3), Infinity, (stock[^1], 1));
    }
}
