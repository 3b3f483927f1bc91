using Pipm.LinearAlgebra;
using Pipm.Model;

namespace Pipm.Presolve;

/// <summary>A smaller program with the same optimum, and the maps between its points and the original's.</summary>
internal sealed class PresolvedProgram
{
    /// <summary>A multiplier of this many times the largest cost is rounded by about a tenth of the default tolerance.</summary>
    private const double CoarseRatio = 1e6;

    private readonly ConeRowLifting _coneRows;
    private readonly PostsolveStack _stack;
    private readonly int[] _rows, _columns;

    public PresolvedProgram(ConeRowLifting coneRows, MutableProgram program)
    {
        _coneRows = coneRows;
        Cone[] cones = coneRows.Lifted.Cones;
        _stack = program.Stack;
        _rows = Compaction.Survivors(program.RowRemoved);
        _columns = Compaction.Survivors(program.ColumnRemoved);
        Reduced = program.IsUnchangedFrom(coneRows.Lifted) ? coneRows.Lifted : Compaction.Build(program, cones, _rows, _columns);
        Ray = program.Ray is { } ray ? coneRows.Cut(ray.X) : null;
        if (program.Certificate is { } proof)
        {
            var coneDuals = new double[cones.Length][];
            for (int c = 0; c < coneDuals.Length; c++)
                coneDuals[c] = new double[cones[c].Members.Length];
            Certificate = new Solution([], proof.Y, coneRows.Cut(proof.Z), coneDuals);
        }
    }

    /// <summary>The program to solve. It has the original's cones in the same order, and may have no rows or columns.</summary>
    public ProgramData Reduced { get; }

    /// <summary>An unnormalised Farkas certificate of the original, when presolve found one.</summary>
    public Solution? Certificate { get; }

    /// <summary>An improving direction of the original, when presolve found one. It says nothing about feasibility.</summary>
    public double[]? Ray { get; }

    /// <summary>
    /// The original's values, multipliers and basis, if any, for those of <see cref="Reduced"/>, which need not be optimal.
    /// </summary>
    public Solution Restore(Solution reduced)
    {
        if (ReferenceEquals(Reduced, _coneRows.Lifted))
            return reduced with { X = _coneRows.Cut(reduced.X), Z = _coneRows.Cut(reduced.Z) };
        PostsolvePoint point = Undo(reduced.X, reduced.Y, reduced.Z, homogeneous: false, reduced.Basis);
        return new Solution(_coneRows.Cut(point.X), point.Y, _coneRows.Cut(point.Z), Copy(reduced.ConeDuals))
        {
            Basis = point.Basis?.Of(_coneRows.Lifted, point),
        };
    }

    /// <summary>The original's Farkas certificate for one of <see cref="Reduced"/>. Its X is empty.</summary>
    public Solution RestoreCertificate(Solution reduced)
    {
        PostsolvePoint point = Undo([], reduced.Y, reduced.Z, homogeneous: true);
        return new Solution([], point.Y, _coneRows.Cut(point.Z), Copy(reduced.ConeDuals));
    }

    public double[] RestoreRay(double[] reduced) => _coneRows.Cut(Undo(reduced, [], [], homogeneous: true).X);

    /// <summary>Maps a point of the original into <see cref="Reduced"/>, so that an optimal one stays optimal.</summary>
    public Solution Project(Solution solution)
    {
        var point = new PostsolvePoint(_stack, _coneRows.Lifted.Rows, _coneRows.Lifted.Columns, homogeneous: false);
        solution.X.CopyTo(point.X, 0);
        solution.Y.CopyTo(point.Y, 0);
        _coneRows.Complete(point.X);
        _stack.Project(point);
        double[] y = Compaction.Gather(point.Y, _rows), z = (double[])Reduced.Cost.Clone();
        Reduced.Matrix.AddTransposedProduct(-1, y, z);
        double[] x = Compaction.Gather(point.X, _columns);
        Reduced.Quadratic?.AddProduct(1, x, z);
        return new Solution(x, y, z, Copy(solution.ConeDuals));
    }

    private static void Scatter<T>(T[] values, int[] lines, T[] target)
    {
        for (int k = 0; k < values.Length; k++)
            target[lines[k]] = values[k];
    }

    private static double[][] Copy(double[][] coneDuals)
    {
        var copy = new double[coneDuals.Length][];
        for (int c = 0; c < copy.Length; c++)
            copy[c] = coneDuals[c].AsSpan().ToArray();
        return copy;
    }

    private PostsolvePoint Undo(double[] x, double[] y, double[] z, bool homogeneous, Basis? basis = null)
    {
        var point = new PostsolvePoint(_stack, _coneRows.Lifted.Rows, _coneRows.Lifted.Columns, homogeneous)
        {
            Basis = basis is null ? null : new PostsolveBasis(_coneRows.Lifted.Rows, _coneRows.Lifted.Columns),

            // A basic column must keep a reduced cost of zero, and a proof is judged by its own terms.
            CoarseMultiplier = homogeneous || basis is not null
                ? double.PositiveInfinity
                : CoarseRatio * (1 + Vectors.MaxAbs(_coneRows.Lifted.Cost)),
        };
        if (basis is not null)
        {
            Scatter(basis.Rows, _rows, point.Basis!.Rows);
            Scatter(basis.Columns, _columns, point.Basis.Columns);
        }

        Scatter(x, _columns, point.X);
        Scatter(y, _rows, point.Y);
        Scatter(z, _columns, point.Z);
        _stack.Undo(point);
        return point;
    }
}
