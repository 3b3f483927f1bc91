using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Model.Quadratics;

/// <summary>Why quadratic terms are refused, and the columns that show it.</summary>
/// <param name="Cause">Follows the name of the constraint.</param>
internal sealed record Refusal(string Cause, int[] Columns);

/// <summary>A quadratic row as xᵀMx − heads + <see cref="Linear"/> ≤ 0, and whether that is a convex set that can be solved.</summary>
internal sealed class QuadraticConstraint
{
    // A cone written out as ‖x − p‖² ≤ t² has the constant ‖p‖², which a file holds to some ten digits.
    private const double TypedConstantRounding = 1e-9;

    private readonly ProgramData _data;
    private readonly QuadraticRow _row;
    private readonly bool _isConeMember;

    private QuadraticConstraint(ProgramData data, QuadraticRow row, SparseMatrix byRow, bool isConeMember)
    {
        _data = data;
        _row = row;
        _isConeMember = isConeMember;
        Sign = double.IsFinite(data.RowUpper[Row]) ? 1 : -1;
        Linear = AffineFunction.Of(Sign > 0 ? -data.RowUpper[Row] : data.RowLower[Row]);
        for (int p = byRow.Start[Row]; p < byRow.Start[Row + 1]; p++)
            Linear.Terms.Add((byRow.Index[p], Sign * byRow.Value[p]));
    }

    public int Row => _row.Row;

    /// <summary>What the row was multiplied by: −1 when it has a lower limit.</summary>
    public double Sign { get; }

    public AffineFunction Linear { get; }

    public RowForm Quadratic => RowForm.Of(_row, Sign);

    /// <summary>A row without limits constrains nothing, whatever its terms.</summary>
    public bool IsFree => !double.IsFinite(Linear.Constant);

    public static QuadraticConstraint[] AllOf(ProgramData data)
    {
        if (data.QuadraticRows.Length == 0)
            return [];
        SparseMatrix byRow = data.Matrix.Transpose();
        HashSet<int> members = data.RowsInCones();
        return Array.ConvertAll(data.QuadraticRows, row => new QuadraticConstraint(data, row, byRow, members.Contains(row.Row)));
    }

    /// <summary>Null when the row is free, convex, or a cone with heads that cannot be negative.</summary>
    public Refusal? FindRefusal(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        int[] firstTerm = ColumnsOf(_row.Terms[0]);
        if (_isConeMember)
            return new Refusal("has quadratic terms and is a member of a cone, whose members must be linear", firstTerm);
        if (IsFree)
            return null;
        if (_data.RowLower[Row] == _data.RowUpper[Row])
            return new Refusal("is a quadratic equation, which is not convex; write it with <= or >= if one side is enough", firstTerm);
        if (Sign > 0 && double.IsFinite(_data.RowLower[Row]))
            return new Refusal("has quadratic terms between two limits, which is not convex; keep one of the limits", firstTerm);

        RowForm form = Quadratic;
        Curvature curvature = form.Form.Curvature(cancellation);
        if (curvature.IsConvex)
            return form.Heads is { } heads ? FindConeRefusal(heads, cancellation) : null;
        string cause = Sign > 0
            ? "is not convex: its quadratic terms curve downward, and it has an upper limit"
            : "is not convex: its quadratic terms curve upward, and it has a lower limit";
        return new Refusal(cause, Array.ConvertAll(curvature.Witness, k => form.Columns[k]));
    }

    private static int[] ColumnsOf(QuadraticTerm term) => term.First == term.Second ? [term.First] : [term.First, term.Second];

    private Refusal? FindConeRefusal(QuadraticTerm heads, CancellationToken cancellation)
    {
        int[] columns = ColumnsOf(heads);
        AffineFunction rest = SumOfSquares.Completed(Quadratic, Linear, cancellation).Rest;
        if (rest.Terms.Count > 0)
        {
            int[] shown = [.. columns.Union(rest.Terms.Select(term => term.Column))];
            return new Refusal("is not convex, and its linear terms keep it from being a cone", shown);
        }

        if (rest.Constant < -TypedConstantRounding * Math.Abs(Linear.Constant))
            return new Refusal("is not convex, and its constant is on the wrong side for a cone", columns);
        int[] unsigned = Array.FindAll(columns, column => _data.ColumnLower[column] < 0);
        return unsigned.Length > 0
            ? new Refusal("is not convex: it would be a cone, but a head can be negative and needs a lower bound of 0", unsigned)
            : null;
    }
}
