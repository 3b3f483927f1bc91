using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>
/// The program that the rules change in place. Rows and columns keep their original numbers, and every change
/// queues the lines that it touches. The members of cones are all columns; they stay, and keep their bounds.
/// </summary>
internal sealed class MutableProgram
{
    /// <summary>The share of the tolerance that presolve may spend on a row that misses its limit.</summary>
    private const double ToleranceShare = 0.1;

    /// <summary>A row's size widens that share up to here; the final check also measures against the program's limits.</summary>
    private const double LargestToleranceScale = 100;

    public readonly DynamicMatrix Matrix;
    public readonly EntryLists Rows, Columns;
    public readonly double[] Cost, Lower, Upper, RowLower, RowUpper;

    /// <summary>The summed magnitudes of what was added to each row's limits and to each cost, which bound their rounding error.</summary>
    public readonly double[] RowSize, CostSize;

    public readonly bool[] RowRemoved, ColumnRemoved, InCone;

    /// <summary>In a cone or in Q. No argument from such a column's cost holds, and nothing may stand in for it.</summary>
    public readonly bool[] IsNonlinear;

    /// <summary>The original's Q; the entries of removed columns no longer count.</summary>
    public readonly SparseMatrix? Quadratic;

    public readonly WorkQueue ChangedRows, ChangedColumns;
    public readonly Activities Activities;
    public readonly PivotCriteria PivotCriteria;
    public readonly WorkLimit WorkLimit;
    public readonly PostsolveStack Stack = new();
    public readonly CancellationToken Cancellation;

    private readonly double _tolerance;

    public MutableProgram(ProgramData program, double tolerance, CancellationToken cancellation)
    {
        int rows = program.Rows, columns = program.Columns;
        _tolerance = tolerance;
        Cancellation = cancellation;
        WorkLimit = new WorkLimit(program.Matrix.Nonzeros);
        Matrix = new DynamicMatrix(program.Matrix, WorkLimit);
        (Rows, Columns) = (Matrix.Rows, Matrix.Columns);
        Cost = (double[])program.Cost.Clone();
        Lower = (double[])program.ColumnLower.Clone();
        Upper = (double[])program.ColumnUpper.Clone();
        RowLower = (double[])program.RowLower.Clone();
        RowUpper = (double[])program.RowUpper.Clone();
        Offset = program.Offset;
        RowSize = new double[rows];
        CostSize = new double[columns];
        RowRemoved = new bool[rows];
        ColumnRemoved = new bool[columns];
        InCone = new bool[columns];
        ChangedRows = new WorkQueue(rows);
        ChangedColumns = new WorkQueue(columns);
        Activities = new Activities(this);
        PivotCriteria = new PivotCriteria(this);
        foreach (Cone cone in program.Cones)
        {
            foreach (ConeMember member in cone.Members)
                InCone[member.Index] = true;
        }

        Quadratic = program.Quadratic;
        IsNonlinear = [.. InCone];
        for (int column = 0; Quadratic is not null && column < columns; column++)
            IsNonlinear[column] |= Quadratic.CountIn(column) > 0;
    }

    public int RowCount => RowLower.Length;

    public int ColumnCount => Cost.Length;

    public double Offset { get; set; }

    /// <summary>The rows and columns removed so far.</summary>
    public int Removed { get; private set; }

    /// <summary>A proof of infeasibility for the original program.</summary>
    public PostsolvePoint? Certificate { get; private set; }

    /// <summary>An improving direction of the original program.</summary>
    public PostsolvePoint? Ray { get; private set; }

    /// <summary>Whether a certificate or a ray has ended the search.</summary>
    public bool HasProof { get; private set; }

    /// <summary>Whether no rule has touched the program that this was made from.</summary>
    public bool IsUnchangedFrom(ProgramData original) =>
        Removed == 0 && Stack.Count == 0 && !Matrix.IsChanged && Offset == original.Offset && Cost.SequenceEqual(original.Cost)
        && Lower.SequenceEqual(original.ColumnLower) && Upper.SequenceEqual(original.ColumnUpper)
        && RowLower.SequenceEqual(original.RowLower) && RowUpper.SequenceEqual(original.RowUpper);

    public bool IsEquation(int row) => RowLower[row] == RowUpper[row];

    public bool IsFree(int column) => Lower[column] == double.NegativeInfinity && Upper[column] == double.PositiveInfinity;

    /// <summary>Whether a row stands in the way of a move that changes its activity with the sign of <paramref name="change"/>.</summary>
    public bool Blocks(int row, double change) =>
        change > 0 ? RowUpper[row] < double.PositiveInfinity : RowLower[row] > double.NegativeInfinity;

    /// <summary>The bound that a column meets when it moves with the sign of <paramref name="direction"/>.</summary>
    public double BoundTowards(int column, double direction) => direction > 0 ? Upper[column] : Lower[column];

    /// <summary>The violation of a row with terms of this size that is too small to be called a conflict.</summary>
    public double FeasibilityTolerance(double size) =>
        ToleranceShare * _tolerance * (1 + Math.Min(size, LargestToleranceScale)) + Precision.Cancellation * size;

    /// <summary>Renews the allowances for long lines, and queues again what may have waited for that.</summary>
    public void StartRound()
    {
        Activities.StartRound();
        for (int row = 0; WorkLimit.IsSpent && row < RowCount; row++)
        {
            ChangedRows.Add(row);
            QueueColumnsOf(row);
        }

        WorkLimit.Renew();
    }

    public void RemoveRow(int row)
    {
        QueueColumnsOf(row);
        Matrix.ClearRow(row);
        RowRemoved[row] = true;
        Removed++;
    }

    public void RemoveColumn(int column)
    {
        QueueRowsOf(column);
        Matrix.ClearColumn(column);
        ColumnRemoved[column] = true;
        Removed++;
    }

    public void SetBounds(int column, double lower, double upper)
    {
        Lower[column] = lower;
        Upper[column] = upper;
        ChangedColumns.Add(column);
        QueueRowsOf(column);
    }

    public void SetLimits(int row, double lower, double upper)
    {
        // Columns care only which limits exist and whether they meet; sparing them keeps a long row's many changes cheap.
        if (double.IsFinite(lower) != double.IsFinite(RowLower[row]) || double.IsFinite(upper) != double.IsFinite(RowUpper[row])
            || (lower == upper && RowLower[row] != RowUpper[row]))
        {
            QueueColumnsOf(row);
        }

        RowLower[row] = lower;
        RowUpper[row] = upper;
        ChangedRows.Add(row);
    }

    /// <summary>Moves a constant term of a row's activity into its limits.</summary>
    public void MoveConstant(int row, double constant)
    {
        RowLower[row] = Precision.Sum(RowLower[row], -constant);
        RowUpper[row] = Precision.Sum(RowUpper[row], -constant);
        RowSize[row] += Math.Abs(constant);
    }

    public void AddCost(int column, double amount)
    {
        double size = CostSize[column] += Math.Abs(amount), cost = Cost[column] + amount;
        Cost[column] = Math.Abs(cost) <= Precision.Rounding * size ? 0 : cost;
    }

    public void RowChanged(int row)
    {
        ChangedRows.Add(row);
        Activities.Forget(row);
    }

    public PostsolvePoint NewDirection() => new(Stack, RowCount, ColumnCount, homogeneous: true);

    /// <summary>Ends presolve with a Farkas certificate of the program as it stands, of which only Y is given.</summary>
    public void ProveInfeasible(PostsolvePoint certificate)
    {
        for (int row = 0; row < RowCount; row++)
        {
            double y = certificate.Y[row];
            if (y == 0)
                continue;
            foreach (ref readonly Entry entry in Rows[row])
                certificate.Z[entry.Index] = Precision.Sum(certificate.Z[entry.Index], -y * entry.Value);
        }

        Stack.Undo(certificate);
        Certificate = certificate;
        HasProof = true;
    }

    /// <summary>Ends presolve with an improving direction of the program as it stands.</summary>
    public void ProveImprovable(PostsolvePoint ray)
    {
        Stack.Undo(ray);
        Ray = ray;
        HasProof = true;
    }

    private void QueueColumnsOf(int row)
    {
        foreach (ref readonly Entry entry in Rows[row])
            ChangedColumns.Add(entry.Index);
    }

    private void QueueRowsOf(int column)
    {
        foreach (ref readonly Entry entry in Columns[column])
            RowChanged(entry.Index);
    }
}
