using Pipm.LinearAlgebra;

namespace Pipm.Newton;

/// <summary>The default: sparse columns are eliminated, and the rows and the border are solved by one LDLᵀ.</summary>
internal sealed class LdlSolver : INewtonSolver
{
    /// <summary>Dense kernels do this many operations in the time that a sparse sweep takes for one.</summary>
    private const double DenseAdvantage = 10;

    private readonly Weights _weights;
    private readonly SystemStructure _structure;
    private readonly RegularizedLdl _ldl;
    private readonly double[] _permuted;

    public LdlSolver(Weights weights, SolveContext context)
    {
        _weights = weights;
        _structure = SystemStructure.For(weights, BorderUse.Nodes, context);
        _ldl = new RegularizedLdl(_structure, weights, context);
        _permuted = new double[_structure.Symbolic.Order];
        double entries = _structure.Symbolic.Entries, sweeps = (4 * entries) + (6.0 * weights.Columns.Nonzeros) + (10.0 * weights.Columns.Columns);
        UpdateCost = ((_structure.Symbolic.Flops / DenseAdvantage) + (2 * _structure.Products) + (10 * entries)) / (1 + sweeps);
    }

    public int[] Border => _structure.Border;

    public double UpdateCost { get; }

    public void Update() => _ldl.Update();

    public void Solve(double[] f, double[] g, double[] dx, double[] dy, Accuracy accuracy)
    {
        int[] position = _structure.Symbolic.Position, border = Border;
        Vectors.Multiply(dx, _weights.Weight, f);
        for (int k = 0; k < border.Length; k++)
        {
            dx[border[k]] = 0;
            _permuted[position[dy.Length + k]] = f[border[k]];
        }

        g.AsSpan().CopyTo(dy);
        ColumnSweeps.AddProduct(_weights.Columns, 1, dx, dy);
        for (int i = 0; i < dy.Length; i++)
            _permuted[position[i]] = dy[i];

        _ldl.Factor.Solve(_permuted);

        for (int i = 0; i < dy.Length; i++)
            dy[i] = _permuted[position[i]];
        ColumnSweeps.WeightedExcess(_weights.Columns, _weights.Weight, dy, f, dx);
        for (int k = 0; k < border.Length; k++)
            dx[border[k]] = _permuted[position[dy.Length + k]];
    }
}
