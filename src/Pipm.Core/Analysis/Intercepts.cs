namespace Pipm;

/// <summary>The constant terms of a fit of the switches' effects.</summary>
public enum Intercepts
{
    /// <summary>One for all runs.</summary>
    One,

    /// <summary>No constant term.</summary>
    None,

    /// <summary>One for each problem, so that runs are compared only with those of their own problem.</summary>
    ByProblem,
}
