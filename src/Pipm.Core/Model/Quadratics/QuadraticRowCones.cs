namespace Pipm.Model.Quadratics;

/// <summary>A program with its quadratic rows written as cones, and the maps between the solutions of the two.</summary>
/// <remarks>
/// The conic program has the same columns and objective. Its rows are the program's, the quadratic ones without limits, and then a
/// free row for each member of the new cones. Its cones are the program's and then one for each quadratic row.
/// </remarks>
internal sealed class QuadraticRowCones
{
    private readonly ProgramData _original;
    private readonly RowCone[] _cones;

    /// <exception cref="PipmException">A row is not convex. <see cref="Convexity.Check"/> says so with the program's names.</exception>
    public QuadraticRowCones(ProgramData program, CancellationToken cancellation)
    {
        _original = program;
        _cones = Array.ConvertAll(QuadraticConstraint.AllOf(program), constraint => constraint.FindRefusal(cancellation) is { } refusal
            ? throw Convexity.Error($"The constraint '{DefaultNames.Row(constraint.Row)}'", refusal, DefaultNames.Column)
            : RowCone.Of(constraint, cancellation));
        Program = _cones.Length == 0 ? program : BuildProgram();
    }

    /// <summary>The conic program; the same object when there is no quadratic row.</summary>
    public ProgramData Program { get; }

    /// <summary>The user's row that a row of the conic program comes from.</summary>
    public int OriginalRow(int row)
    {
        if (row < _original.Rows)
            return row;
        int end = _original.Rows;
        foreach (RowCone cone in _cones)
        {
            end += cone.Members.Length;
            if (row < end)
                return cone.Row;
        }

        throw new ArgumentOutOfRangeException(nameof(row));
    }

    /// <summary>
    /// The user's solution. A quadratic row's Y is its multiplier, for which its row of A is its gradient at X, and NaN at the apex of
    /// its cone. In a certificate it is the row's weight, with the sign of its limit, and the proof is in the cone duals.
    /// </summary>
    public Solution Restore(Solution conic, Status status)
    {
        if (_cones.Length == 0 || conic.Y.Length != Program.Rows)
            return conic;
        double[] y = conic.Y[.._original.Rows];
        for (int c = 0; c < _cones.Length && conic.ConeDuals.Length == Program.Cones.Length; c++)
        {
            RowCone cone = _cones[c];
            double[] duals = conic.ConeDuals[_original.Cones.Length + c];
            bool isFree = !double.IsFinite(_original.RowLower[cone.Row]) && !double.IsFinite(_original.RowUpper[cone.Row]);
            y[cone.Row] = isFree ? 0 : status == Status.Infeasible ? cone.Weight(duals) : cone.Multiplier(duals, conic.X);
        }

        return conic with { Y = y };
    }

    /// <summary>
    /// The conic solution, for any status. The Y of quadratic rows is not read. Multipliers that do not have the program's shape
    /// come back empty, so that no check can pass on them.
    /// </summary>
    public Solution Lift(Solution solution)
    {
        if (_cones.Length == 0)
            return solution;
        double[][] duals = solution.ConeDuals;
        bool fits = solution.Y.Length == _original.Rows
            && duals.Select(cone => cone.Length).SequenceEqual(Program.Cones.Select(cone => cone.Members.Length));
        if (!fits)
            return solution with { Y = [], ConeDuals = [] };

        double[] y = [.. solution.Y, .. duals.Skip(_original.Cones.Length).SelectMany(cone => cone)];
        foreach (RowCone cone in _cones)
            y[cone.Row] = 0;
        return solution with { Y = y };
    }

    private ProgramData BuildProgram()
    {
        var entries = new EntryList();
        entries.AddAll(_original.Matrix);
        List<double> lower = [.. _original.RowLower], upper = [.. _original.RowUpper];
        List<Cone> cones = [.. _original.Cones];
        foreach (RowCone cone in _cones)
        {
            lower[cone.Row] = double.NegativeInfinity;
            upper[cone.Row] = double.PositiveInfinity;
            var members = new List<ConeMember>();
            foreach (AffineFunction member in cone.Members)
            {
                foreach ((int column, double coefficient) in member.Terms)
                    entries.Add(lower.Count, column, coefficient);
                members.Add(new ConeMember(IsRow: true, lower.Count, member.Constant + 0.0));
                lower.Add(double.NegativeInfinity);
                upper.Add(double.PositiveInfinity);
            }

            cones.Add(new Cone(cone.Kind, [.. members]));
        }

        return new ProgramData
        {
            Matrix = entries.ToMatrix(lower.Count, _original.Columns),
            Cost = _original.Cost,
            RowLower = [.. lower],
            RowUpper = [.. upper],
            ColumnLower = _original.ColumnLower,
            ColumnUpper = _original.ColumnUpper,
            Offset = _original.Offset,
            Maximize = _original.Maximize,
            Cones = [.. cones],
            Quadratic = _original.Quadratic,
            QuadraticRows = [],
            Discrete = null,
        };
    }
}
