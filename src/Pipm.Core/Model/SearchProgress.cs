namespace Pipm.Model;

/// <summary>Where a search for whole numbers stands, in the program's own sense and units.</summary>
/// <param name="Objective">That of the best plan; NaN while there is none.</param>
/// <param name="Bound">No plan is better than this. It may be infinite.</param>
/// <param name="IsNewPlan">Whether the plan was found just now.</param>
internal readonly record struct SearchProgress(double Seconds, long Nodes, double Objective, double Bound, bool IsNewPlan);
