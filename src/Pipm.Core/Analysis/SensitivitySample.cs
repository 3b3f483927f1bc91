namespace Pipm;

/// <summary>The answer to one randomly changed program.</summary>
public sealed class SensitivitySample
{
    internal SensitivitySample()
    {
    }

    /// <summary>The program's name.</summary>
    public string Problem { get; internal init; } = "";

    /// <summary>The sample's number, from 1.</summary>
    public int Sample { get; internal init; }

    /// <summary>How its solve ended.</summary>
    public string Status { get; internal init; } = "";

    /// <summary>Its objective; NaN when infeasible or unbounded.</summary>
    public double Objective { get; internal init; }

    /// <summary>Its objective less that of the unchanged program; NaN unless both are optimal.</summary>
    public double ObjectiveChange { get; internal init; }

    /// <summary>The iterations that its solve took.</summary>
    public int Iterations { get; internal init; }

    /// <summary>Up to five variables that lie furthest from the unchanged optimum.</summary>
    public string MostSensitive { get; internal init; } = "";
}
