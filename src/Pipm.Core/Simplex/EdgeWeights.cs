using System.Runtime.CompilerServices;

namespace Pipm.Simplex;

/// <summary>
/// The dual method's steepest-edge weights, the squared norms of the rows of B⁻¹. Each variable remembers its last one, which is
/// exact after a new factorization and a fair guess in another basis.
/// </summary>
/// <param name="byVariable">1 where nothing is known.</param>
internal sealed class EdgeWeights(double[] byVariable, int rows)
{
    public readonly double[] ByVariable = byVariable, ByPosition = new double[rows];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remember(int[] basic)
    {
        for (int position = 0; position < basic.Length; position++)
            ByVariable[basic[position]] = ByPosition[position] > 0 ? ByPosition[position] : 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Place(int[] basic)
    {
        for (int position = 0; position < basic.Length; position++)
            ByPosition[position] = ByVariable[basic[position]];
    }
}
