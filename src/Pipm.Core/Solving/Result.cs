using Pipm.Model;
using Pipm.Newton;
using Pipm.Newton.Structure;
using Pipm.Solving;

namespace Pipm;

/// <summary>The answer to a program, in the program's own order and units.</summary>
public sealed class Result
{
    internal Result(LinearProgram program, Status outcome, Solution solution, SolveOptions options)
    {
        LinearProgram = program;
        Outcome = outcome;
        Solution = solution;
        Options = options;
    }

    /// <summary>The program's name.</summary>
    public string Problem => LinearProgram.Name;

    /// <summary>The linear algebra that gave the answer, such as <c>Cg+Qr</c>.</summary>
    public string Algorithm => AlgorithmNames.NameOf(AlgorithmUsed);

    /// <summary>
    /// <c>Optimal</c>, <c>Feasible</c>, <c>Infeasible</c> or <c>Unbounded</c>, each with a checked proof; or <c>Inaccurate</c>,
    /// <c>IterationLimit</c>, <c>TimeLimit</c> or <c>Stalled</c>.
    /// </summary>
    public string Status => Outcome.ToString();

    /// <summary>The objective at <see cref="X"/>; NaN when infeasible or unbounded.</summary>
    public double Objective { get; internal init; }

    /// <summary>The bound on the objective that the duals give.</summary>
    public double DualObjective { get; internal init; }

    /// <summary>Interior point iterations, over all attempts.</summary>
    public int Iterations { get; internal init; }

    /// <summary>Conjugate gradient steps, over all iterations.</summary>
    public int CgIterations { get; internal init; }

    /// <summary>Numerical factorizations.</summary>
    public int Factorizations { get; internal init; }

    /// <summary>The time of everything that the solve did, from presolve to the final check.</summary>
    public double Seconds { get; internal init; }

    /// <summary>The worst violation of a limit or cone over 1 + the largest finite limit.</summary>
    public double PrimalResidual { get; internal init; }

    /// <summary>The worst violation of the dual equations and signs over 1 + the largest cost.</summary>
    public double DualResidual { get; internal init; }

    /// <summary>|primal − dual| / (1 + |primal|).</summary>
    public double Gap { get; internal init; }

    /// <summary>Whether the answer was reached from an earlier result.</summary>
    public bool WarmStarted { get; internal init; }

    /// <summary>What the solver did to recover from a stall; empty when nothing was needed.</summary>
    public string Recovery { get; internal init; } = "";

    /// <summary>Whether <see cref="X"/> keeps every limit, whatever the status.</summary>
    public bool IsFeasible { get; internal init; }

    /// <summary>Whether the answer is a vertex, with a basis.</summary>
    public bool IsVertex => Solution.Basis is not null;

    /// <summary>The changes of basis on the way to a vertex.</summary>
    public int Pivots { get; internal init; }

    /// <summary>The nodes of the search for whole numbers; 0 for a continuous program.</summary>
    public long Nodes { get; internal init; }

    /// <summary>Whether the status was proved in rational arithmetic.</summary>
    public bool IsExact { get; internal init; }

    /// <summary>The exact optimum as a fraction, such as <c>-406659/875</c>; empty without one.</summary>
    public string ExactObjective { get; internal init; } = "";

    /// <summary>The program that was solved.</summary>
    public LinearProgram LinearProgram { get; }

    /// <summary>The variables' values; NaN when infeasible.</summary>
    public double[] X => Solution.X;

    /// <summary>The rows' duals: the change in the objective per unit of right-hand side.</summary>
    public double[] Y => Solution.Y;

    /// <summary>The reduced costs, with AᵀY + Z = c + Q X, which is 0 in a certificate.</summary>
    public double[] Z => Solution.Z;

    /// <summary>For each cone, and then for each quadratic row, its share of <see cref="Y"/> or <see cref="Z"/>.</summary>
    public double[][] ConeDuals => Solution.ConeDuals;

    /// <summary>A direction that improves on <see cref="X"/> without end; empty unless unbounded.</summary>
    public double[] Ray => Solution.Ray;

    internal Status Outcome { get; }

    internal Solution Solution { get; }

    /// <summary>The counts together, for a result that is made of others.</summary>
    internal SolveEffort Effort
    {
        get => new(Iterations, CgIterations, Factorizations, Pivots, Nodes);
        init
        {
            (Iterations, CgIterations, Factorizations) = (value.Iterations, value.CgIterations, value.Factorizations);
            (Pivots, Nodes) = (int.CreateSaturating(value.Pivots), value.Nodes);
        }
    }

    /// <summary>Whether a remedy was needed. The simplex method that went first is named as one, but has recovered from nothing.</summary>
    internal bool NeededRemedy => Recovery.Length > 0 && !(Recovery == Solving.Recovery.Simplex && Iterations == 0);

    /// <summary>
    /// What was asked for, so that the solve can be repeated. Its warm start has no warm start of its own, so a
    /// chain of re-plans does not keep every earlier result alive.
    /// </summary>
    internal SolveOptions Options { get; private set; }

    /// <summary>
    /// The program that the duals, the basis and the ranges are of: with whole numbers, the one that the plan's decisions leave.
    /// </summary>
    internal ProgramData PricedProgram =>
        LinearProgram.Data.Discrete is null ? LinearProgram.Data : Verification.WholePlan.Restriction(LinearProgram.Data, X);

    /// <summary>The basis from which an exact status can be proved again. An optimum's is that of its solution.</summary>
    internal Basis? ExactBasis { get; init; }

    /// <summary>What proves an exact status of a program with whole numbers or logic.</summary>
    internal SearchProof? Proof { get; init; }

    /// <summary>Whether it comes from version 1 of the stored form, whose answers were not finished.</summary>
    internal bool IsUnfinished { get; init; }

    /// <summary>Null unless changes from an old plan were charged. The duals and the gap are then those of the charged program.</summary>
    internal ChangeCharge? Charge { get; init; }

    internal Algorithm AlgorithmUsed { get; init; }

    internal IterationRecord[] History { get; init; } = [];

    /// <summary>Null unless the program has several objectives.</summary>
    internal IStages? Stages { get; init; }

    /// <summary>The ordering and symbolic analysis, for a warm start on the same pattern. It is not stored.</summary>
    internal SystemStructure? Structure { get; init; }

    /// <inheritdoc/>
    public override string ToString() => $"{Problem}: {Status}";

    /// <summary>Checks the proof afresh on the program's own data. True only for a status that makes a claim, when that holds.</summary>
    public bool Verify(CancellationToken cancellation = default) =>
        ResultCheck.Of(this, LinearProgram, Solution, Options.Tolerance, cancellation).Valid;

    internal Result WithoutAncestors()
    {
        var copy = (Result)MemberwiseClone();
        copy.Options = Options with { WarmStart = null };
        return copy;
    }
}
