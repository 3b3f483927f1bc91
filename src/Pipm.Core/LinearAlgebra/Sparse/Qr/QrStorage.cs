using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse.Qr;

/// <summary>
/// The large buffers of a QR factorization. Factors that take turns can share them: each factorization then overwrites the R of
/// the one before. Lengths are in doubles.
/// </summary>
internal sealed class QrStorage(int threads)
{
    private readonly AlignedBuffer?[] _fronts = new AlignedBuffer?[threads];
    private AlignedBuffer? _factor, _stack;

    /// <summary>What the stack and the fronts hold already.</summary>
    public long WorkLength => (_stack?.Length ?? 0) + _fronts.Sum(front => front?.Length ?? 0);

    public AlignedBuffer Factor(long length) => AtLeast(ref _factor, length);

    public AlignedBuffer Stack(long length) => AtLeast(ref _stack, length);

    public AlignedBuffer Fronts(int worker, long length) => AtLeast(ref _fronts[worker], length);

    private static AlignedBuffer AtLeast(ref AlignedBuffer? buffer, long length)
    {
        if (buffer?.Length >= length)
            return buffer;

        // The old one may be collected to make room for the new.
        buffer = null;
        return buffer = new AlignedBuffer(length);
    }
}
