namespace Pipm.Benchmarks.Harness;

/// <summary>The kind of a problem, or those that a solver is run on.</summary>
[Flags]
internal enum Kinds
{
    None = 0,
    Linear = 1,
    Cones = 2,
    Quadratic = 4,
}
