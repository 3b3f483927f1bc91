using Pipm.Model;

namespace Pipm.Tests.Planning;

/// <summary>
/// A transport problem in whole numbers, and its answers by shortest augmenting paths, which share no code with the solver.
/// </summary>
internal sealed record Network(int[] Supply, int[] Demand, int[,] Cost)
{
    private const int Unlimited = 1_000_000;

    /// <summary>With costs of only 1 and 2, most plans tie with many others.</summary>
    public static Network WithTies(Random random, int depots, int stores, int mostSupply)
    {
        var cost = new int[depots, stores];
        for (int k = 0; k < cost.Length; k++)
            cost[k / stores, k % stores] = random.Next(1, 3);
        int[] supply = [.. Enumerable.Range(0, depots).Select(_ => random.Next(mostSupply / 2, mostSupply))];
        return new Network(supply, [.. Enumerable.Range(0, stores).Select(_ => random.Next(3, 10))], cost);
    }

    public LinearProgram ToProgram()
    {
        var builder = new ProgramBuilder("network");
        IEnumerable<int> depots = Enumerable.Range(0, Supply.Length), stores = Enumerable.Range(0, Demand.Length);
        foreach ((int d, int s) in depots.SelectMany(d => stores.Select(s => (d, s))))
            builder.AddVariable($"ship[{d},{s}]", Cost[d, s]);
        foreach (int d in depots)
            builder.AddConstraint($"supply{d}", stores.Select(s => ($"ship[{d},{s}]", 1.0)), upper: Supply[d]);
        foreach (int s in stores)
            builder.AddConstraint($"demand{s}", depots.Select(d => ($"ship[{d},{s}]", 1.0)), lower: Demand[s]);
        LinearProgram plain = builder.Build();
        return new LinearProgram(plain.Name, plain.Data, plain.RowNames, plain.ColumnNames)
        {
            Families = [new Family("ship", OfRows: false, ["Depot", "Store"])],
        };
    }

    /// <summary>The least cost, and the least Σ|x − before| at that cost: a unit of cost outweighs any move.</summary>
    public (long Cost, long Moved) Nearest(double[] before)
    {
        const long CostWeight = 10_000;
        List<Arc> arcs = Ends();
        for (int k = 0; k < before.Length; k++)
        {
            int d = k / Demand.Length, s = k % Demand.Length;
            arcs.Add(new Arc(Depot(d), Store(s), (int)before[k], (CostWeight * Cost[d, s]) - 1));
            arcs.Add(new Arc(Depot(d), Store(s), Unlimited, (CostWeight * Cost[d, s]) + 1));
        }

        return Math.DivRem(CheapestFlow(arcs) + (long)before.Sum(), CostWeight);
    }

    /// <summary>The least price of the supply to add and the demand to drop.</summary>
    public long LeastRepair(int[] supplyWeight, int[] demandWeight)
    {
        List<Arc> arcs = Ends();
        arcs.AddRange(supplyWeight.Select((weight, d) => new Arc(0, Depot(d), Unlimited, weight)));
        arcs.AddRange(demandWeight.Select((weight, s) => new Arc(0, Store(s), Unlimited, weight)));
        arcs.AddRange(
            Enumerable.Range(0, Cost.Length).Select(k => new Arc(Depot(k / Demand.Length), Store(k % Demand.Length), Unlimited, 0)));
        return CheapestFlow(arcs);
    }

    // Node 0 is the source and node 1 the sink.
    private static int Depot(int d) => 2 + d;

    private int Store(int s) => 2 + Supply.Length + s;

    private List<Arc> Ends() =>
    [
        .. Supply.Select((supply, d) => new Arc(0, Depot(d), supply, 0)),
        .. Demand.Select((demand, s) => new Arc(Store(s), 1, demand, 0)),
    ];

    private long CheapestFlow(List<Arc> forward)
    {
        Arc[] arcs = [.. forward.SelectMany(arc => new[] { arc, new Arc(arc.To, arc.From, 0, -arc.Cost) })];
        long total = 0;
        for (int unit = 0; unit < Demand.Sum(); unit++)
        {
            long[] distance = [0, .. Enumerable.Repeat(long.MaxValue / 2, Store(Demand.Length) - 1)];
            var reachedBy = new int[distance.Length];
            for (int round = 0; round < distance.Length; round++)
            {
                foreach ((int a, Arc arc) in arcs.Index())
                {
                    if (arc.Room > 0 && distance[arc.From] + arc.Cost < distance[arc.To])
                        (distance[arc.To], reachedBy[arc.To]) = (distance[arc.From] + arc.Cost, a);
                }
            }

            total += distance[1];
            for (int node = 1; node != 0; node = arcs[reachedBy[node]].From)
            {
                arcs[reachedBy[node]].Room--;
                arcs[reachedBy[node] ^ 1].Room++;
            }
        }

        return total;
    }

    private record struct Arc(int From, int To, int Room, long Cost);
}
