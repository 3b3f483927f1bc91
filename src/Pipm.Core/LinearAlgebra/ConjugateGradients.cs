namespace Pipm.LinearAlgebra;

/// <summary>Preconditioned conjugate gradients for a positive semidefinite matrix that is known by its products.</summary>
/// <param name="order">The matrix's order.</param>
/// <param name="multiply">Writes the product with its first argument into its second.</param>
/// <param name="precondition">Applies an approximate inverse in place.</param>
internal sealed class ConjugateGradients(int order, Action<double[], double[]> multiply, Action<double[]>? precondition)
{
    private readonly double[] _preconditioned = new double[order], _direction = new double[order], _image = new double[order];

    public void Multiply(double[] v, double[] product) => multiply(v, product);

    /// <summary>
    /// Improves x, keeping <paramref name="residual"/> equal to the right-hand side less the matrix times x, until that
    /// has a 2-norm of at most <paramref name="tolerance"/>. With <paramref name="whileFalling"/>, it also stops before a
    /// step, other than the first, that would not lower that norm. Returns the steps taken.
    /// </summary>
    public int Improve(double[] x, double[] residual, double tolerance, int mostSteps, bool whileFalling, CancellationToken cancellation)
    {
        double previous = double.PositiveInfinity;
        int steps = 0;
        Array.Clear(_direction);
        while (steps < mostSteps && Vectors.Norm(residual) > tolerance)
        {
            cancellation.ThrowIfCancellationRequested();
            residual.AsSpan().CopyTo(_preconditioned);
            precondition?.Invoke(_preconditioned);
            double product = Vectors.Dot(residual, _preconditioned);
            Vectors.Combine(_direction, 1, _preconditioned, product / previous, _direction);
            multiply(_direction, _image);
            double length = product / Vectors.Dot(_direction, _image);

            // Only rounding, or a right-hand side outside the matrix's range, leaves no curvature to go by.
            if (!(length > 0 && double.IsFinite(length)))
                break;
            if (whileFalling && steps > 0 && !Lowers(residual, length))
                break;
            Vectors.Add(x, length, _direction);
            Vectors.Add(residual, -length, _image);
            previous = product;
            steps++;
        }

        return steps;
    }

    private bool Lowers(double[] residual, double length)
    {
        Vectors.Combine(_preconditioned, 1, residual, -length, _image);
        return Vectors.Norm(_preconditioned) < Vectors.Norm(residual);
    }
}
