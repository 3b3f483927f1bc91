using Pipm.LinearAlgebra.Sparse;
using Pipm.Newton;

namespace Pipm.InteriorPoint;

/// <summary>Sees every iterate of a solve. Its time counts neither as the solve's nor against the time limit.</summary>
internal interface IIterateObserver
{
    void Observe(IterateView view);
}

/// <summary>An iterate in the form that is iterated on. The arrays are the loop's own, valid during the call alone.</summary>
/// <param name="Iteration">Its line in the iteration log.</param>
/// <param name="IsStart">Whether an attempt begins here, so that no step leads to it.</param>
/// <param name="Matrix">A.</param>
/// <param name="X">The columns' values, then the slacks of their upper bounds.</param>
/// <param name="Y">The rows' duals.</param>
/// <param name="Z">The duals of X.</param>
/// <param name="Weights">D².</param>
internal sealed record IterateView(int Iteration, bool IsStart, SparseMatrix Matrix, double[] X, double[] Y, double[] Z, Weights Weights);
