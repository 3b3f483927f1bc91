using Pipm.LinearAlgebra.Ordering;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton;

/// <summary>One way to split the columns into product and border, and what an iteration would cost with it, in operations of a factorization.</summary>
internal sealed class BorderCandidate
{
    /// <summary>A product of the sparse assembly takes as long as this many operations.</summary>
    private const double ProductCost = 10;

    /// <summary>An entry of the factor, read twice in each of an iteration's solves, takes as long as this many.</summary>
    private const double EntryCost = 100;

    /// <summary>Ordering a graph, spread over the iterations, costs about this for each of its edges.</summary>
    private const double OrderingCost = 300;

    /// <summary>Border nodes need more regularisation, and so more refinement: from the first share more work to the second.</summary>
    private const double LeastFragility = 0.12, MostFragility = 0.6;

    private readonly SparseMatrix _b;
    private readonly bool _asNodes;
    private readonly double _fragility = 1, _work, _hurdle;
    private readonly Lock _gate = new();
    private CancellationTokenSource? _running;
    private bool _givenUp;
    private double _costToBeat = double.PositiveInfinity;

    /// <param name="weights">The columns.</param>
    /// <param name="longest">The longest column to keep in the product.</param>
    /// <param name="use">What becomes of the rest.</param>
    public BorderCandidate(Weights weights, int longest, BorderUse use)
    {
        (_b, _asNodes) = (weights.Columns, use == BorderUse.Nodes);

        // A long cone's negative term is safe only against its own columns in the product.
        bool[]? pinned = _asNodes ? weights.Basis?.LongConeMembers() : null;
        List<int> border = [];
        double edges = 0, clique = 0, rows = _b.Rows;
        for (int j = 0; j < _b.Columns; j++)
        {
            double count = _b.CountIn(j);
            if (j >= weights.Matrix.Columns || (count > longest && pinned?[j] != true))
            {
                border.Add(j);
                edges += count;
                continue;
            }

            _work += ProductCost * count * (count + 1) / 2;
            clique = Math.Max(clique, count);
        }

        Border = [.. border];
        if (!_asNodes)
            _work += ((ProductCost * Border.Length) + (2 * EntryCost)) * Border.Length * rows;
        else if (Border.Length > 0)
            _fragility += Math.Min(LeastFragility + (MostFragility * Border.Length / Math.Max(rows, 1)), MostFragility);

        // The least that it can cost, with the price of finding out.
        _hurdle = _fragility * (_work + (clique * clique * ((clique / 3) + (EntryCost / 2))) + ((EntryCost + OrderingCost) * (edges + rows + Border.Length)));
    }

    public int[] Border { get; }

    /// <summary>Infinite until the candidate is evaluated.</summary>
    public double Cost { get; private set; } = double.PositiveInfinity;

    public BorderChoice? Choice { get; private set; }

    /// <summary>Why the candidate's graph could not be built.</summary>
    public PipmException? Refusal { get; private set; }

    /// <summary>Drops the candidate, even while or after it is evaluated, if another costs too little to be worth beating.</summary>
    public void GiveUpAbove(double cost)
    {
        lock (_gate)
        {
            Volatile.Write(ref _costToBeat, cost);
            if (_hurdle < cost)
                return;
            (_givenUp, Cost, Choice) = (true, double.PositiveInfinity, null);
            _running?.Cancel();
        }
    }

    public void Evaluate(SparseMatrix byRow, CancellationToken cancellation)
    {
        using var running = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        lock (_gate)
        {
            if (_givenUp)
                return;
            _running = running;
        }

        try
        {
            SymmetricPattern graph = SystemGraph.Build(_b, byRow, Border, _asNodes, running.Token);
            EliminationOrder order = FillOrdering.Quick(graph, StopIfBeaten, running.Token);
            lock (_gate)
            {
                if (!_givenUp)
                    (Choice, Cost) = (new BorderChoice(Border, graph, order), CostOf(order.Entries + graph.Order, order.Flops));
            }
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            // Given up on the way.
        }
        catch (PipmException refusal)
        {
            Refusal = refusal;
        }
        finally
        {
            lock (_gate)
                _running = null;
        }

        void StopIfBeaten(long entries, double flops)
        {
            if (CostOf(entries, flops) > Volatile.Read(ref _costToBeat))
                running.Cancel();
        }
    }

    private double CostOf(long entries, double flops) => _fragility * (_work + flops + ((EntryCost + (_asNodes ? 0 : Border.Length * ProductCost)) * entries));
}
