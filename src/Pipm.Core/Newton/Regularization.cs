namespace Pipm.Newton;

/// <summary>What keeps the Newton system away from singular. Refinement undoes all of it but <paramref name="Column"/>.</summary>
/// <param name="Column">Added to D⁻² on linear columns.</param>
/// <param name="FreeColumn">A free column has D⁻² = this / max(1, x²), as if it were that far from a bound at this μ.</param>
/// <param name="Row">Added to the diagonal of A D² Aᵀ.</param>
/// <param name="FreeRow">This / max(1, y²) is added too: the same idea for the free variable y.</param>
/// <param name="Relative">This share of each diagonal entry is added as well, to outweigh the rounding in it.</param>
internal readonly record struct Regularization(double Column, double FreeColumn, double Row, double FreeRow, double Relative);
