using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton.Structure;

namespace Pipm.Newton.Ldl;

/// <summary>The default: sparse columns are eliminated, and the rows and the border are solved by one LDLᵀ.</summary>
internal sealed class LdlSolver : IKktSolver
{
    /// <summary>Dense kernels do this many operations in the time that a sparse sweep takes for one.</summary>
    private const double DenseAdvantage = 10;

    private readonly Weights _weights;

    /// <summary>Over the columns that are eliminated. Refinement still needs the given ones, which cover the border too.</summary>
    private readonly ColumnSweeps _sweeps;

    private readonly SystemStructure _structure;
    private readonly RegularizedLdl _ldl;
    private readonly double[] _permuted;

    public LdlSolver(Weights weights, ColumnSweeps sweeps, SolveContext context)
    {
        _weights = weights;
        _structure = SystemStructure.ForLdl(weights, BorderUse.Nodes, context);
        _sweeps = sweeps.Without(Border);
        _ldl = new RegularizedLdl(_structure, weights, context);
        _permuted = new double[_structure.Symbolic.Order];
        double entries = _structure.Symbolic.Entries;
        double solve = (4 * entries) + (6.0 * weights.Columns.Nonzeros) + (10.0 * weights.Columns.Columns);
        UpdateCost = ((_structure.Symbolic.Flops / DenseAdvantage) + (2 * _structure.Maps.Products) + (10 * entries)) / (1 + solve);
    }

    public int[] Border => _structure.Border;

    public double UpdateCost { get; }

    public void Update() => _ldl.Update();

    public void Solve(KktVectors vectors, Accuracy accuracy)
    {
        Reduce(vectors, _permuted);
        _ldl.Factor.Solve(_permuted);
        Expand(_permuted, vectors);
    }

    private void Reduce(KktVectors vectors, double[] permuted)
    {
        int[] position = _structure.Symbolic.Position, border = Border;
        double[] f = vectors.F, rows = vectors.Dy;

        vectors.G.AsSpan().CopyTo(rows);
        _sweeps.AddWeightedProduct(_weights.Weight, f, rows);
        for (int k = 0; k < border.Length; k++)
            permuted[position[rows.Length + k]] = f[border[k]];
        Permuting.Scatter(rows, position, permuted);
    }

    private void Expand(double[] permuted, KktVectors vectors)
    {
        int[] position = _structure.Symbolic.Position, border = Border;
        double[] dx = vectors.Dx, dy = vectors.Dy;
        Permuting.Gather(dy, position, permuted);
        _sweeps.WeightedExcess(_weights.Weight, dy, vectors.F, dx);
        for (int k = 0; k < border.Length; k++)
            dx[border[k]] = permuted[position[dy.Length + k]];
    }
}
