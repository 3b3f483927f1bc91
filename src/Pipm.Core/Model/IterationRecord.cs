namespace Pipm.Model;

/// <summary>One line of the iteration log. Line 0 is the start; steps and CG figures are those that led to the line.</summary>
internal readonly record struct IterationRecord(
    int Iteration,
    double Mu,
    double Objective,
    double DualObjective,
    double PrimalResidual,
    double DualResidual,
    double PrimalStep,
    double DualStep,
    int CgIterations,
    double CgTolerance);
