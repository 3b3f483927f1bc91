using Pipm.Analysis;
using Pipm.Model;

namespace Pipm;

/// <summary>The measures of one run of one algorithm on one program. A measure that was not taken is NaN.</summary>
public sealed class StabilityRow
{
    /// <summary>The status of a run whose algorithm refused the program's size.</summary>
    internal const string TooLarge = "TooLarge";

    internal StabilityRow(string problem, Algorithm switches, string status)
    {
        Problem = problem;
        Switches = switches;
        Status = status;
    }

    /// <summary>The program's name.</summary>
    public string Problem { get; }

    /// <summary>The name of the three switches together, such as <c>Cg+Qr</c>.</summary>
    public string Algorithm => AlgorithmNames.NameOf(Switches);

    /// <summary>Whether conjugate gradients solved the normal equations.</summary>
    public bool Cg => (Switches & Pipm.Algorithm.Cg) != 0;

    /// <summary>Whether the normal equations were multiplied by (AAᵀ)⁻¹.</summary>
    public bool Precondition => (Switches & Pipm.Algorithm.Precondition) != 0;

    /// <summary>Whether the factor came from a QR factorization.</summary>
    public bool Qr => (Switches & Pipm.Algorithm.Qr) != 0;

    /// <summary>A result's status, or <c>TooLarge</c> when the algorithm refused the program's size.</summary>
    public string Status { get; }

    /// <summary>The objective that the run reached.</summary>
    public double Objective { get; internal init; } = double.NaN;

    /// <summary>Interior point iterations; a double, so that it can be NaN like the other measures.</summary>
    public double Iterations { get; internal init; } = double.NaN;

    /// <summary>The time of the solve, without the time spent measuring.</summary>
    public double Seconds { get; internal init; } = double.NaN;

    /// <summary>The 2-norm condition number, at the last iterate, of the matrix that the algorithm solves with.</summary>
    public double Condition { get; internal init; } = double.NaN;

    /// <summary>Whether <see cref="Condition"/> is an iterative estimate rather than a ratio of singular values.</summary>
    public bool ConditionIsEstimate { get; internal init; }

    /// <summary>The largest total distance that one component of x travelled.</summary>
    public double XVariability { get; internal init; } = double.NaN;

    /// <summary>The largest total distance that one component of y travelled.</summary>
    public double YVariability { get; internal init; } = double.NaN;

    /// <summary>The largest total distance that one component of z travelled.</summary>
    public double ZVariability { get; internal init; } = double.NaN;

    internal Algorithm Switches { get; }

    internal bool IsOptimal => Status == nameof(Model.Status.Optimal);

    /// <summary>Empty for a row that was read from text.</summary>
    internal MeasuredIteration[] History { get; init; } = [];

    /// <summary>Null for a row that was read from text.</summary>
    internal LinearProgram? Program { get; init; }

    /// <inheritdoc/>
    public override string ToString() => $"{Problem}, {Algorithm}: {Status}";
}
