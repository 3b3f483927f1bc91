using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Simplex.Lu;

namespace Pipm.Simplex;

/// <summary>A basis with its factors, its values and reduced costs, and the row and column of B⁻¹[A −I] for one pivot.</summary>
internal sealed class Tableau
{
    /// <summary>How far a value or reduced cost may be on the wrong side, in a program whose own are near 1.</summary>
    public const double Tolerance = 1e-7;

    /// <summary>A few hundredths of a second.</summary>
    private const long WorkBetweenReports = 20_000_000;

    public readonly double[] Value, Reduced;
    public readonly BasisStatus[] Status;

    /// <summary>The variable at each position of the basis. Factoring changes the positions.</summary>
    public readonly int[] Basic;

    /// <summary>The entering column by position, the leaving row of B⁻¹ by row, and that of the tableau by variable.</summary>
    public readonly IndexedVector Column, InverseRow, Row;

    private readonly SparseMatrix _columns;
    private readonly double[] _dense;
    private long _work, _nextReport = WorkBetweenReports;

    /// <summary>Its basis is not factored yet.</summary>
    /// <param name="status">One for each variable; the tableau keeps the array.</param>
    public Tableau(ScaledProgram program, SimplexControl control, BasisStatus[] status, EdgeWeights weights)
    {
        Status = status;
        Weights = weights;
        Program = program;
        (Control, WorkLimit) = (control, control.WorkLimit);
        _columns = program.Matrix.ByColumn;
        PricedRows = program.Matrix.ByRow;
        Data = new ShiftedData(program.Cost, program.Lower, program.Upper);
        Value = new double[program.Variables];
        Reduced = new double[program.Variables];
        Basic = new int[program.Rows];
        Column = new IndexedVector(program.Rows);
        InverseRow = new IndexedVector(program.Rows);
        Row = new IndexedVector(program.Variables);
        _dense = new double[program.Rows];
        Factor = new BasisFactor(_columns, control.Cancellation);
        ForgetRepairs();
    }

    public ScaledProgram Program { get; }

    public SimplexControl Control { get; }

    public BasisFactor Factor { get; }

    public EdgeWeights Weights { get; }

    /// <summary>Whether the factors are those of the statuses.</summary>
    public bool IsFactored { get; private set; }

    /// <summary>Whether the reduced costs are known to have the right signs, which spares the dual method a pass over them.</summary>
    public bool IsDualFeasible { get; set; }

    /// <summary>The costs and bounds that pivots work on.</summary>
    public ShiftedData Data { get; set; }

    /// <summary>The rows that give <see cref="Row"/> and the reduced costs: whole, or those of a <see cref="WorkingSet"/>.</summary>
    public SparseMatrix PricedRows { get; set; }

    public PivotLimits Limits { get; set; }

    public long Pivots { get; set; }

    /// <summary>The count of pivots at which a run ends.</summary>
    public long PivotLimit { get; set; } = long.MaxValue;

    /// <summary>The same for the work; at first that of the control.</summary>
    public long WorkLimit { get; set; }

    /// <summary>How often a basis proved singular, and had columns replaced by slacks.</summary>
    public int Repairs { get; private set; }

    public long Work => _work + Factor.Work;

    /// <summary>
    /// Two for each <see cref="BasisStatus"/>, in its order: a table spares the hot loops a branch that cannot be predicted.
    /// </summary>
    private static ReadOnlySpan<double> ForbiddenSigns => [1, -1, -1, -1, 1, 1, 0, 0, 1, -1];

    public void Count(long work) => _work += work;

    /// <summary>Reports progress and heeds cancellation. False once a limit of work or pivots is reached.</summary>
    public bool MayContinue()
    {
        Control.Cancellation.ThrowIfCancellationRequested();
        if (Work >= _nextReport)
        {
            _nextReport = Work + WorkBetweenReports;
            Control.Progress?.Invoke(int.CreateSaturating(Pivots));
        }

        return Work < WorkLimit && Pivots < PivotLimit;
    }

    /// <summary>Makes a basis of the candidates and slacks. Candidates that are left out go to their nearest bound.</summary>
    /// <returns>Whether all were taken.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool ChooseBasis(ReadOnlySpan<int> candidates, PivotLimits limits)
    {
        DropFactors();
        foreach (int j in candidates)
            Status[j] = BasisStatus.Zero;
        Factor.Factor(candidates, limits, Basic);
        Weights.Place(Basic);
        IsFactored = true;
        foreach (int j in Basic)
            Status[j] = BasisStatus.Basic;
        bool tookAll = true;
        foreach (int j in candidates)
        {
            if (Status[j] == BasisStatus.Basic)
                continue;
            Status[j] = NearestBound(j);
            tookAll = false;
        }

        return tookAll;
    }

    /// <summary>Factors the basis that is nearest to the statuses, of which any number may be basic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FactorStatuses()
    {
        // No row of the tableau outlives a factorization, so its list is free to hold the candidates.
        Row.Clear();
        int[] candidates = Row.Index;
        int count = 0;
        for (int j = 0; j < Status.Length; j++)
        {
            if (Status[j] == BasisStatus.Basic)
                candidates[count++] = j;
            else
                Status[j] = Data.Suit(j, Status[j]);
        }

        ChooseBasis(candidates.AsSpan(0, count), Limits);
    }

    public void Refactor()
    {
        Row.Clear();
        Basic.CopyTo(Row.Index, 0);
        if (ChooseBasis(Row.Index.AsSpan(0, Basic.Length), Limits))
            return;
        Repairs++;
        Limits = PivotLimits.Careful;
    }

    /// <summary>Call it before the statuses are written from outside.</summary>
    public void DropFactors()
    {
        if (IsFactored)
            Weights.Remember(Basic);
        IsFactored = false;
    }

    public void ForgetRepairs() => (Repairs, Limits) = (0, Control.Strict ? PivotLimits.Careful : PivotLimits.Usual);

    /// <summary>For the costs as they are shifted.</summary>
    public double Objective() => Vectors.Dot(Data.Cost, Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BasisStatus NearestBound(int j) =>
        Data.Suit(j, Value[j] - Data.Lower[j] <= Data.Upper[j] - Value[j] ? BasisStatus.Lower : BasisStatus.Upper);

    /// <summary>Puts the nonbasic variables on their bounds, and solves for the basic ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ComputeValues()
    {
        int[] start = _columns.Start, index = _columns.Index;
        double[] entries = _columns.Value, sum = _dense;
        ShiftedData data = Data;
        Array.Clear(sum);
        for (int j = 0; j < Value.Length; j++)
        {
            double value = data.Bound(j, Status[j]);
            Value[j] = value;
            if (value == 0)
                continue;
            for (int p = start[j], end = start[j + 1]; p < end; p++)
                sum[index[p]] -= value * entries[p];
        }

        Column.Load(sum);
        Factor.Solve(Column);
        foreach (int position in Column.Nonzeros)
            Value[Basic[position]] = Column.Values[position];
        _work += 2L * Value.Length;
    }

    /// <summary>Leaves the rows' duals in <see cref="InverseRow"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ComputeDuals()
    {
        double[] cost = Data.Cost;
        for (int position = 0; position < Basic.Length; position++)
            _dense[position] = cost[Basic[position]];
        InverseRow.Load(_dense);
        Factor.SolveTransposed(InverseRow);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ComputeReducedCosts()
    {
        ComputeDuals();
        double[] cost = Data.Cost, y = InverseRow.Values;
        double[] reduced = Reduced, entries = PricedRows.Value;
        int[] start = PricedRows.Start, index = PricedRows.Index;
        cost.CopyTo(reduced, 0);

        // The nonzeros are listed in pivot order, which would jump about the matrix.
        for (int i = 0; i < y.Length; i++)
        {
            double dual = y[i];
            if (dual == 0)
                continue;
            for (int p = start[i], end = start[i + 1]; p < end; p++)
                reduced[index[p]] -= dual * entries[p];
        }

        foreach (int j in Basic)
            Reduced[j] = 0;
        IsDualFeasible = false;
        _work += PricedRows.Nonzeros + Reduced.Length;
    }

    /// <summary>The positions of the basis, in the order of their variables.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] PositionsByColumn()
    {
        int[] positions = GC.AllocateUninitializedArray<int>(Status.Length);
        for (int position = 0; position < Basic.Length; position++)
            positions[Basic[position]] = position;
        int count = 0;
        for (int j = 0; j < positions.Length; j++)
        {
            positions[count] = positions[j];
            count += Status[j] == BasisStatus.Basic ? 1 : 0;
        }

        return positions[..count];
    }

    /// <summary>How far a value is outside its bounds: 0 on one of them, and negative between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PrimalViolation(int j) => double.MaxNative(Data.Lower[j] - Value[j], Value[j] - Data.Upper[j]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsPrimalViolated()
    {
        foreach (int j in Basic)
        {
            if (PrimalViolation(j) > Tolerance)
                return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsDualViolated()
    {
        for (int j = 0; j < Reduced.Length && !IsDualFeasible; j++)
        {
            if (DualViolation(j) > Tolerance)
                return true;
        }

        IsDualFeasible = true;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DualViolation(int j) => WrongSign(Status[j], Reduced[j]);

    /// <summary>How far a reduced cost is on the side that its status forbids; not positive when it is allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double WrongSign(BasisStatus status, double reduced) =>
        double.MaxNative(ForbiddenSigns[2 * (int)status] * reduced, ForbiddenSigns[(2 * (int)status) + 1] * reduced);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddColumn(IndexedVector sum, int j, double weight)
    {
        for (int p = _columns.Start[j], end = _columns.Start[j + 1]; p < end; p++)
            sum.Add(_columns.Index[p], weight * _columns.Value[p]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ComputeColumn(int j)
    {
        Column.Clear();
        AddColumn(Column, j, 1);
        Factor.Solve(Column, isEntering: true);
        _work += 4L * Column.Count;
    }

    /// <summary>Multiplies <see cref="InverseRow"/> out, for the nonbasic variables that can move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ComputeRow() => _work += PivotRow.Compute(PricedRows, InverseRow, Status, Row);

    /// <summary>Moves the basic variables as the entering one, whose column is computed, rises by a step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MoveValues(int entering, double step)
    {
        Value[entering] += step;
        double[] column = Column.Values, value = Value;
        int[] basic = Basic;
        foreach (int position in Column.Nonzeros)
            value[basic[position]] -= step * column[position];
    }

    /// <summary>Where a basic variable stops as the entering one moves with a sign.</summary>
    public BasisStatus BoundMet(int position, double sign) =>
        Data.Suit(Basic[position], sign * Column.Values[position] > 0 ? BasisStatus.Lower : BasisStatus.Upper);

    /// <summary>Exchanges a basic variable for the one whose column is computed.</summary>
    public void Pivot(int position, int entering, BasisStatus leavesTo)
    {
        Factor.Update(position, Column.Values[position]);
        Exchange(position, entering, leavesTo);
    }

    /// <summary>The same without the factors, which must then be made anew.</summary>
    public void Exchange(int position, int entering, BasisStatus leavesTo)
    {
        Status[Basic[position]] = leavesTo;
        Status[entering] = BasisStatus.Basic;
        Basic[position] = entering;
        Pivots++;
    }
}
