namespace Pipm;

/// <summary>The numbers of a program that a sensitivity study changes. Bounds and quadratic terms stay as they are.</summary>
[Flags]
public enum PerturbationTargets
{
    /// <summary>The linear costs.</summary>
    Cost = 1,

    /// <summary>The limits of the constraints; both limits of one change by the same factor.</summary>
    Rhs = 2,

    /// <summary>The linear coefficients of the constraints.</summary>
    Matrix = 4,
}

/// <summary>The choices of a sensitivity study.</summary>
public sealed record SensitivityOptions
{
    /// <summary>p, from 0 to 1: each target number is multiplied by 1 + p·u, with u uniform on [−1, 1].</summary>
    public double Perturbation { get; init; } = 0.01;

    /// <summary>The numbers that change.</summary>
    public PerturbationTargets Targets { get; init; } = PerturbationTargets.Cost | PerturbationTargets.Rhs;

    /// <summary>The number of changed programs to solve.</summary>
    public int Samples { get; init; } = 100;

    /// <summary>The same seed gives the same figures, on any number of threads.</summary>
    public int Seed { get; init; }

    /// <summary>The most samples that are solved at once, each on one thread.</summary>
    public int ThreadCount { get; init; } = Environment.ProcessorCount;

    internal void Validate()
    {
        if (Perturbation is not (>= 0 and <= 1))
            throw new PipmException("InvalidOption", "The perturbation is a share from 0 to 1: 0.05 changes each number by up to 5%.");
        if (Samples < 1 || ThreadCount < 1)
            throw new PipmException("InvalidOption", "A sensitivity study needs at least one sample and one thread.");
    }
}
