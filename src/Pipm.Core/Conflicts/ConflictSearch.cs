using Pipm.Exact;
using Pipm.Model;
using Pipm.Simplex;
using Pipm.Solving;

namespace Pipm.Conflicts;

/// <summary>Looks for ever smaller conflicts, and holds the best so far, so that it can be stopped at any time.</summary>
internal sealed class ConflictSearch(
    ProgramData program, Solution certificate, Effort effort, int threads, SolveClock clock, Action<int>? report)
{
    /// <summary>
    /// Each idle row costs pivots, and few of them ever come in. So a short conflict in a long program is reweighted among its own rows
    /// and some near to them: this many for each of its own, and at least <see cref="LeastNeighbours"/>.
    /// </summary>
    private const int NeighboursPerRow = 2;

    /// <summary>Pivoting among so many rows takes no time that a user would notice.</summary>
    private const int LeastNeighbours = 1000;

    /// <summary>The certificate of the smallest conflict so far.</summary>
    public Solution Best { get; private set; } = certificate;

    public bool IsIrreducible { get; private set; }

    private SimplexControl PivotBudget => new() { Cancellation = clock.Token, WorkLimit = effort.SimplexWork };

    /// <exception cref="OperationCanceledException">The clock's token was cancelled.</exception>
    public void Run()
    {
        Solution support = Best;
        Offer(Thinning.Thin(program, Best));
        if (!program.IsLinear)
        {
            KeepHeaviestRows();
            return;
        }

        // The rows of the given proof are often few, and then give an answer long before the whole program does.
        if (!effort.SearchesAllRows || 2 * RowsOf(support) < program.Rows)
            Search(Subprogram.Of(program, support), effort.Softness);
        if (effort.SearchesAllRows && !(IsIrreducible && RowsOf(Best) == 1))
            Search(new Subprogram(program, Enumerable.Range(0, program.Rows)), effort.Softness);

        // Bounds can often take over from some rows, at a loss of gain that no vertex of least weight would accept.
        if (Thinning.Thin(program, Best) is var thinner && RowsOf(thinner) < RowsOf(Best))
            Search(Subprogram.Of(program, thinner), []);
    }

    private static int RowsOf(Solution certificate) => certificate.Y.Count(multiplier => multiplier != 0);

    /// <summary>An irreducible conflict beats any other, and among equals the one of fewer rows wins.</summary>
    private void Offer(Solution candidate, bool isIrreducible = false)
    {
        if (isIrreducible == IsIrreducible ? RowsOf(candidate) > RowsOf(Best) : IsIrreducible)
            return;
        Best = candidate;
        IsIrreducible = isIrreducible;
        report?.Invoke(RowsOf(candidate));
    }

    private Result Solve(ProgramData derived)
    {
        clock.ThrowIfOver();
        var named = new LinearProgram("conflict", derived, DefaultNames.Rows(derived.Rows), DefaultNames.Columns(derived.Columns));
        return Solver.Solve(named, new SolveOptions { ThreadCount = threads }, clock.Token);
    }

    /// <summary>Finds the certificate of least weight among some rows, and goes on from there.</summary>
    private void Search(Subprogram part, double[] softness)
    {
        var certificates = new CertificatePolyhedron(part.Program);
        ProgramData plain = certificates.Plain();
        Result inside = Solve(plain);
        if (inside.Outcome is not (Status.Optimal or Status.Inaccurate))
        {
            VisitVertices(part, certificates, SimplexSolver.Solve(plain, null, PivotBudget), softness);
            return;
        }

        (int[] weighted, int[] others) = certificates.RankRows(inside.Solution);
        int neighbours = Math.Max(NeighboursPerRow * weighted.Length, LeastNeighbours);
        if (inside.Outcome == Status.Optimal && 2 * (weighted.Length + neighbours) < part.Program.Rows)
            Search(part.Narrowed(weighted.Concat(others.Take(neighbours))), softness);
        else
            VisitVertices(part, certificates, Crossover.Run(plain, inside.Solution, PivotBudget), softness);
    }

    /// <summary>Reweights a vertex again and again, and proves the one of fewest rows.</summary>
    private void VisitVertices(Subprogram part, CertificatePolyhedron certificates, SimplexOutcome vertex, double[] softness)
    {
        Basis smallest = vertex.Basis;
        int fewest = int.MaxValue;
        for (int round = 0; vertex.Status == Status.Optimal; round++)
        {
            Solution rough = part.Extend(certificates.CertificateOf(certificates.WithoutNoise(vertex.Solution.X)));
            if (RowsOf(rough) < fewest)
            {
                smallest = vertex.Basis;
                fewest = RowsOf(rough);
                if (Thinning.Proves(program, rough))
                    Offer(rough);
            }

            if (round == softness.Length || fewest <= 1)
                break;
            vertex = SimplexSolver.Solve(certificates.Reweighted(vertex.Solution.X, softness[round]), vertex.Basis, PivotBudget);
        }

        if (IsIrreducible && fewest >= RowsOf(Best))
            return;
        clock.ThrowIfOver();
        var control = new ExactControl { Cancellation = clock.Token, MaxOperations = effort.ExactOperations };
        if (certificates.ExactVertex(smallest, control) is { } proof)
            Offer(part.Extend(proof), isIrreducible: true);
    }

    /// <summary>Bisects for the fewest of the heaviest linear rows that are infeasible beside the cones.</summary>
    private void KeepHeaviestRows()
    {
        bool[] isLinear = Multipliers.LinearRows(program);
        int[] ranked = [.. Multipliers.OfRows(Best).Select(row => row.Member.Index).Where(i => isLinear[i])];
        int least = 0, most = ranked.Length;
        for (int step = 0; step < effort.Halvings && least < most; step++)
        {
            int count = (least + most) / 2;
            HashSet<int> kept = [.. ranked.Take(count)];
            double[] IfKept(double[] values, double otherwise) =>
                [.. values.Select((value, i) => isLinear[i] && !kept.Contains(i) ? otherwise : value)];
            double[] lower = IfKept(program.RowLower, double.NegativeInfinity), upper = IfKept(program.RowUpper, double.PositiveInfinity);
            Result result = Solve(program.WithRowLimits(lower, upper));
            if (result.Outcome == Status.Infeasible)
            {
                Offer(Thinning.Thin(program, result.Solution with { Y = IfKept(result.Y, 0) }));
                most = count;
            }
            else
            {
                least = count + 1;
            }
        }
    }
}
