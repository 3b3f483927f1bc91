namespace Pipm.Model;

/// <summary>A constraint or a variable, by its position.</summary>
internal readonly record struct RowOrColumn(bool IsRow, int Index);
