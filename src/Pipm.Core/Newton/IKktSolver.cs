namespace Pipm.Newton;

/// <summary>
/// Solves, for the columns B and the weights of a <see cref="Weights"/>, the regularised system
/// <code>
///   [ −diag(1 / weight)   Bᵀ             ] [ dx ]   [ f ]
///   [  B                  diag(RowShift) ] [ dy ] = [ g ]
/// </code>
/// A back end that keeps a border also subtracts <see cref="Weights.CrossTerms"/> from the first block.
/// </summary>
internal interface IKktSolver
{
    /// <summary>The columns whose equation is solved with the rows'. All others get dx from dy, so theirs holds exactly.</summary>
    int[] Border { get; }

    /// <summary>The operations of an update over those of a solve.</summary>
    double UpdateCost { get; }

    /// <summary>The error of the latest solve as the method knows it, in units of the accuracy. Infinite if it has no measure.</summary>
    double KnownError => double.PositiveInfinity;

    /// <summary>Takes in new weights.</summary>
    void Update();

    /// <summary>An iterative method stops at <paramref name="accuracy"/>; a direct one does what it can.</summary>
    void Solve(KktVectors vectors, Accuracy accuracy);
}

/// <summary>The right-hand side of a system, and where its solution goes.</summary>
internal readonly record struct KktVectors(double[] F, double[] G, double[] Dx, double[] Dy);

/// <summary>How well a Newton system is to be solved.</summary>
/// <param name="Primal">The error that may be left in any row's equation.</param>
/// <param name="Dual">The error that may be left in any column's equation.</param>
/// <param name="Relative">The error, over the right-hand side, that conjugate gradients must reach in any case.</param>
internal readonly record struct Accuracy(double Primal, double Dual, double Relative);
