using Pipm.Model;

namespace Pipm.Planning;

/// <summary>The variables that a robust program or a squared sum adds. They follow from the user's own, so no plan needs them.</summary>
internal static class HelperVariables
{
    public static bool IsHelper(this LinearProgram program, int column) =>
        RobustProgram.IsHelper(program.ColumnNames[column]) || DefinedSums.IsDefined(program, column);
}
