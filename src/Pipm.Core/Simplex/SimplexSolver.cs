using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Pipm.Model;
using Pipm.Simplex.Lu;

namespace Pipm.Simplex;

/// <summary>
/// A linear program with a basis, its factors and its weights. Bounds and costs change, rows come and go, and it solves on from where
/// it was (Koberstein, 2005). A variable is a column, or after the columns a row's activity. Numbers are in the program's own units.
/// </summary>
internal sealed class SimplexSolver
{
    /// <summary>Restoring what one method shifted may leave work for the other. After this many turns, the finish takes over.</summary>
    private const int MostTurns = 6;

    /// <summary>Passing over small pivots is what makes turns repeat, so each turn takes smaller ones, down to the last.</summary>
    private const double FirstSmallestPivot = 1e-7, LastSmallestPivot = 1e-11;

    private readonly double _offset;
    private DualSimplex? _dual;
    private PrimalSimplex? _primal;
    private DualBound? _bound;
    private TableauCopy? _beforeTrial;

    /// <summary>The columns of the nonbasic variables that have moved, each times its move.</summary>
    private IndexedVector _moves;

    /// <summary>Whether the values and reduced costs are those of the basis and the data, but for <see cref="_moves"/>.</summary>
    private bool _isCurrent;

    /// <param name="start">Any statuses of the right lengths, which are mended as needed; null for the slacks' basis.</param>
    public SimplexSolver(ProgramData program, SimplexControl control, Basis? start = null)
    {
        var scaled = new ScaledProgram(program);
        var status = new BasisStatus[scaled.Variables];
        for (int j = 0; j < scaled.Columns; j++)
            status[j] = scaled.Cost[j] < 0 ? BasisStatus.Upper : BasisStatus.Lower;
        var weights = new double[scaled.Variables];
        Array.Fill(weights, 1);
        _offset = program.Offset;
        Adopt(new Tableau(scaled, control, status, new EdgeWeights(weights, scaled.Rows)));
        if (start is not null)
            SetBasis([.. start.Columns, .. start.Rows]);
    }

    public Tableau Tableau { get; private set; }

    public ScaledProgram Program => Tableau.Program;

    public DualBound Bound => _bound ??= new DualBound(Tableau);

    /// <summary>Of the last basis, by variable.</summary>
    public ReadOnlySpan<BasisStatus> Statuses => Tableau.Status;

    /// <summary>At the last basis. Until that is optimal, it is an estimate of the optimum from the better side.</summary>
    public double Objective => ToUser(Tableau.Objective());

    /// <summary>Solves a program once, to the last digit.</summary>
    public static SimplexOutcome Solve(ProgramData program, Basis? start, SimplexControl control) =>
        new SimplexSolver(program, control, start).Finish();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Value(int variable) => Tableau.Value[variable] * Program.ValueUnit(variable);

    /// <summary>No point is better than this, by the present duals.</summary>
    public double ProvedBound() => ToUser(Bound.OfBasis());

    /// <summary>They must not cross when <see cref="Solve(double?, int)"/> is next called.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetBounds(int variable, double lower, double upper)
    {
        Tableau t = Tableau;
        double unit = t.Program.ValueUnit(variable);
        (lower, upper) = (lower / unit, upper / unit);
        if (lower == t.Program.Lower[variable] && upper == t.Program.Upper[variable])
            return;
        (t.Program.Lower[variable], t.Program.Upper[variable]) = (lower, upper);
        BasisStatus before = t.Status[variable];
        if (before == BasisStatus.Basic)
            return;
        BasisStatus after = t.Status[variable] = before == BasisStatus.Fixed ? t.NearestBound(variable) : t.Data.Suit(variable, before);

        // Pivots pass over the reduced costs of fixed variables, and a variable that changes sides may have one of the wrong sign.
        _isCurrent &= after == before || after == BasisStatus.Fixed;
        double value = t.Data.Bound(variable, after);
        if (_isCurrent && value != t.Value[variable])
            t.AddColumn(_moves, variable, value - t.Value[variable]);
        t.Value[variable] = value;
    }

    public void SetCost(int column, double cost)
    {
        Program.Cost[column] = cost / Program.CostUnit(column);
        _isCurrent = false;
    }

    /// <summary>Keeps some rows, in the order given, and adds others after them, whose activities are basic.</summary>
    public void ChangeRows(ReadOnlySpan<int> kept, ReadOnlySpan<SparseRow> added)
    {
        Tableau old = Tableau;
        old.DropFactors();
        var program = new ScaledProgram(old.Program, kept, added);
        var weights = new EdgeWeights(program.Rearranged(old.Weights.ByVariable, kept, added.Length, 1.0), program.Rows);
        BasisStatus[] status = program.Rearranged(old.Status, kept, added.Length, BasisStatus.Basic);
        Adopt(new Tableau(program, old.Control, status, weights) { Pivots = old.Pivots });
        Tableau.Count(old.Work + (4L * program.Matrix.ByRow.Nonzeros));
    }

    /// <param name="statuses">One for each variable. Any number may be basic.</param>
    public void SetBasis(ReadOnlySpan<BasisStatus> statuses)
    {
        Tableau.DropFactors();
        statuses.CopyTo(Tableau.Status);
        _isCurrent = false;
    }

    /// <summary>Pivots to the tolerance. It allocates nothing as a rule.</summary>
    /// <param name="cutoff">It ends once the optimum is proved to be worse than this.</param>
    public SimplexEnd Solve(double? cutoff = null, int pivotLimit = int.MaxValue)
    {
        Tableau t = Tableau;
        t.ForgetRepairs();
        MakeCurrent();
        Dual.Cutoff = cutoff is { } limit ? (limit - _offset) / Program.ObjectiveUnit : double.PositiveInfinity;
        t.PivotLimit = t.Pivots + pivotLimit;
        PhaseEnd end = PivotInTurns(takesTinyPivots: false, out SimplexPhase? phase);
        (Dual.Cutoff, t.PivotLimit) = (null, long.MaxValue);
        return end switch
        {
            PhaseEnd.Optimal => SimplexEnd.Optimal,
            PhaseEnd.CutOff => SimplexEnd.CutOff,
            PhaseEnd.OutOfWork => SimplexEnd.Limit,
            PhaseEnd.Infeasible => SimplexEnd.Infeasible,
            PhaseEnd.Unblocked when phase == _dual && Bound.ProvesInfeasible(phase!.Proof.AsSpan(Program.Columns), 1) =>
                SimplexEnd.Infeasible,
            _ => SimplexEnd.Undecided,
        };
    }

    /// <summary>Goes on to a status whose proof holds to the last digit.</summary>
    public SimplexOutcome Finish()
    {
        FactoredTableau();
        _isCurrent = false;
        return new VertexFinish(this).Run();
    }

    /// <summary>Notes the present state, for <see cref="EndTrial"/>. Rows and costs must not change in between.</summary>
    public void BeginTrials()
    {
        MakeCurrent();
        (_beforeTrial ??= new TableauCopy(Tableau)).Take();
    }

    /// <summary>Goes back to the noted state, once the caller has set the bounds as they were. More trials may follow.</summary>
    public void EndTrial()
    {
        _beforeTrial!.Restore();
        _moves.Clear();
        _isCurrent = true;
    }

    /// <summary>The rows' weights in the sum of them that is a row of the tableau. They last until the next call on this object.</summary>
    /// <param name="position">Of the basic variable in <see cref="Tableau.Basic"/>.</param>
    public IndexedVector RowWeights(int position)
    {
        Tableau t = FactoredTableau();
        t.Factor.InverseRow(position, t.InverseRow);
        double[] unit = Program.Matrix.Unit;
        foreach (int i in t.InverseRow.Nonzeros)
            t.InverseRow.Values[i] *= unit[t.Basic[position]] / unit[Program.Columns + i];
        return t.InverseRow;
    }

    public Tableau FactoredTableau()
    {
        if (!Tableau.IsFactored)
            Tableau.FactorStatuses();
        return Tableau;
    }

    /// <summary>Brings the values and reduced costs up to date with the data and the basis, without a pivot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MakeCurrent()
    {
        Tableau t = FactoredTableau();
        if (!_isCurrent)
        {
            t.ComputeValues();
            t.ComputeReducedCosts();
        }
        else if (_moves.Count > 0)
        {
            t.Factor.Solve(_moves);
            foreach (int position in _moves.Nonzeros)
                t.Value[t.Basic[position]] -= _moves.Values[position];
        }

        _moves.Clear();
        _isCurrent = true;
    }

    /// <summary>The dual method removes the primal violations, and the primal method the dual ones, in turns.</summary>
    /// <param name="phase">The method that ran last.</param>
    public PhaseEnd PivotInTurns(bool takesTinyPivots, out SimplexPhase? phase)
    {
        Tableau t = Tableau;
        phase = null;
        for (int turn = 0; turn < MostTurns; turn++)
        {
            phase = t.IsPrimalViolated() ? Dual : t.IsDualViolated() ? _primal ??= new PrimalSimplex(t) : null;
            if (phase is null)
                break;
            PhaseEnd end = phase.Run(Math.Max(FirstSmallestPivot * Math.Pow(0.1, turn), LastSmallestPivot), takesTinyPivots);
            bool shiftedCosts = t.Data.HasShiftedCosts, shiftedBounds = t.Data.HasShiftedBounds;
            t.Data.Restore();
            if (end != PhaseEnd.Optimal)
            {
                _isCurrent &= !shiftedCosts && !shiftedBounds;
                return end;
            }

            if (shiftedCosts)
                t.ComputeReducedCosts();
            if (shiftedBounds)
                t.ComputeValues();
            if (!shiftedCosts && !shiftedBounds)
                break;
        }

        return PhaseEnd.Optimal;
    }

    private DualSimplex Dual => _dual ??= new DualSimplex(Tableau, Bound);

    private double ToUser(double objective) => (objective * Program.ObjectiveUnit) + _offset;

    [MemberNotNull(nameof(Tableau), nameof(_moves))]
    private void Adopt(Tableau tableau)
    {
        Tableau = tableau;
        _moves = new IndexedVector(tableau.Program.Rows);
        (_dual, _primal, _bound, _beforeTrial, _isCurrent) = (null, null, null, null, false);
    }
}
