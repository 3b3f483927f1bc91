namespace Pipm.Newton;

/// <summary>The default: sparse columns are eliminated, and the rows and the border are solved by one LDLᵀ.</summary>
internal sealed class LdlSolver : INewtonSolver
{
    /// <summary>Dense kernels do this many operations in the time that a sparse sweep takes for one.</summary>
    private const double DenseAdvantage = 10;

    private readonly Weights _weights;
    private readonly ColumnSweeps _sweeps;
    private readonly SystemStructure _structure;
    private readonly RegularizedLdl _ldl;
    private readonly double[] _permuted;

    public LdlSolver(Weights weights, ColumnSweeps sweeps, SolveContext context)
    {
        (_weights, _sweeps) = (weights, sweeps);
        _structure = SystemStructure.For(weights, BorderUse.Nodes, context);
        _ldl = new RegularizedLdl(_structure, weights, context);
        _permuted = new double[_structure.Symbolic.Order];
        double entries = _structure.Symbolic.Entries, solve = (4 * entries) + (6.0 * weights.Columns.Nonzeros) + (10.0 * weights.Columns.Columns);
        UpdateCost = ((_structure.Symbolic.Flops / DenseAdvantage) + (2 * _structure.Products) + (10 * entries)) / (1 + solve);
    }

    public int[] Border => _structure.Border;

    public double UpdateCost { get; }

    public void Update() => _ldl.Update();

    public void Solve(double[] f, double[] g, double[] dx, double[] dy, Accuracy accuracy)
    {
        int[] position = _structure.Symbolic.Position, border = Border;

        // The border's part of f is a right-hand side of its own, so it stands aside while the rest is eliminated.
        for (int k = 0; k < border.Length; k++)
            (_permuted[position[dy.Length + k]], f[border[k]]) = (f[border[k]], 0);
        g.AsSpan().CopyTo(dy);
        _sweeps.AddWeightedProduct(_weights.Weight, f, dy);
        for (int k = 0; k < border.Length; k++)
            f[border[k]] = _permuted[position[dy.Length + k]];
        for (int i = 0; i < dy.Length; i++)
            _permuted[position[i]] = dy[i];

        _ldl.Factor.Solve(_permuted);

        for (int i = 0; i < dy.Length; i++)
            dy[i] = _permuted[position[i]];
        _sweeps.WeightedExcess(_weights.Weight, dy, f, dx);
        for (int k = 0; k < border.Length; k++)
            dx[border[k]] = _permuted[position[dy.Length + k]];
    }
}
