using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Verification;

namespace Pipm.Transforms;

/// <summary>
/// A triangular T for some of a program's variables, by Gram-Schmidt with reorthogonalisation. Either the columns of A T are
/// orthogonal, so that T is the R⁻¹ of A's QR factorization, or Tᵀ Q T is diagonal. Products with A or Q are taken afresh from the
/// data in twice the working precision, so a small difference of two columns keeps all its digits.
/// </summary>
internal sealed class ConjugateBasis
{
    /// <summary>Each pass gains the digits of a double on what cancels, and nothing that counts cancels more.</summary>
    private const int MostPasses = 4;

    /// <summary>A pass that leaves this share of the squared length has lost no digits, and is the last.</summary>
    private const double Settled = 0.25;

    private readonly SparseMatrix _matrix;
    private readonly bool _isHessian;
    private readonly List<(double[] Vector, double[] Image, double Square)> _pivots = [];

    public ConjugateBasis(ColumnBlock block, CancellationToken cancellation)
    {
        (Columns, _matrix, _isHessian) = block;
        Directions = new double[Columns.Length][];
        IsFlat = new bool[Columns.Length];
        for (int k = 0; k < Columns.Length; k++)
        {
            cancellation.ThrowIfCancellationRequested();
            AddVector(k);
        }
    }

    /// <summary>The program's variables that take part, rising.</summary>
    public int[] Columns { get; }

    /// <summary>The columns of T. The k-th has k + 1 entries.</summary>
    public double[][] Directions { get; }

    /// <summary>For each vector, whether the matrix takes it to no more than the rounding of the data.</summary>
    public bool[] IsFlat { get; }

    /// <summary>The most by which a vector's terms exceed its image, in length: about the condition number in the best units.</summary>
    public double Condition { get; private set; } = 1;

    private void AddVector(int k)
    {
        var vector = new double[Columns.Length];
        vector[k] = 1;
        (double[] image, double square, double terms) = Measure(vector);
        for (int pass = 0; pass < MostPasses && _pivots.Count > 0; pass++)
        {
            foreach ((double[] earlier, double[] earlierImage, double earlierSquare) in _pivots)
            {
                double share = Vectors.Dot(_isHessian ? earlier : earlierImage, image) / earlierSquare;
                Vectors.Add(vector, -share, earlier);
                Vectors.Add(image, -share, earlierImage);
            }

            double before = square;
            (image, square, terms) = Measure(vector);
            if (square >= Settled * before)
                break;
        }

        IsFlat[k] = !(square > (_isHessian ? Allowance.HalfUlp : Allowance.LastPlaces * Allowance.LastPlaces) * terms);
        double unit = terms > 0 ? Math.ScaleB(1, -Math.ILogB(IsFlat[k] ? terms : square) / 2) : 1;
        Directions[k] = Array.ConvertAll(vector[..(k + 1)], entry => entry * unit);
        if (IsFlat[k])
            return;
        _pivots.Add((vector, image, square));
        Condition = Math.Max(Condition, Math.Sqrt(terms / square));
    }

    /// <returns>The vector's product with the matrix, its squared length, and what that would be if nothing cancelled.</returns>
    private (double[] Image, double Square, double Terms) Measure(double[] vector)
    {
        CompensatedSum[] sums = Sums.Product(_matrix, vector);
        CompensatedSum square = default;
        double terms = 0;
        for (int i = 0; i < sums.Length; i++)
        {
            square.Add(_isHessian ? vector[i] : sums[i].Value, sums[i].Value);
            terms += (_isHessian ? Math.Abs(vector[i]) : sums[i].Size) * sums[i].Size;
        }

        return (Array.ConvertAll(sums, sum => sum.Value), square.Value, terms);
    }
}
