namespace Pipm.Newton;

/// <summary>What keeps the Newton system away from singular. Refinement undoes all of it but <paramref name="Column"/>.</summary>
/// <param name="Column">Added to D⁻² on linear columns: a proximal term that keeps x from drifting off along an unbounded face.</param>
/// <param name="FreeColumn">D⁻² of a free column, and added to that of a column in the border.</param>
/// <param name="Row">Added to the diagonal of A D² Aᵀ.</param>
/// <param name="Relative">This share of each diagonal entry is added as well, to outweigh the rounding in it.</param>
internal readonly record struct Regularization(double Column, double FreeColumn, double Row, double Relative);

/// <summary>The error of a solve before refinement, by its cause, in units of the accuracy asked for.</summary>
/// <param name="RowShift">What the regularisation leaves in the rows' equations.</param>
/// <param name="RowRounding">The rest of their error.</param>
/// <param name="ColumnShift">What the regularisation leaves in the columns' equations.</param>
/// <param name="ColumnRounding">The rest of theirs.</param>
internal readonly record struct ErrorCauses(double RowShift, double RowRounding, double ColumnShift, double ColumnRounding);
