using Pipm.Model;

namespace Pipm.Analysis;

/// <summary>A line of the iteration log, with the condition numbers of the solved matrix and of D² at that iterate.</summary>
internal readonly record struct MeasuredIteration(IterationRecord Record, double Condition, double ScalingCondition);
