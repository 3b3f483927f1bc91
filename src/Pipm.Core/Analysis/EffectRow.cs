namespace Pipm;

/// <summary>One term of the least-squares fit of one metric.</summary>
public sealed class EffectRow
{
    internal EffectRow()
    {
    }

    /// <summary>The metric that was fitted.</summary>
    public string Metric { get; internal init; } = "";

    /// <summary><c>Intercept</c> (their mean, when each problem has one), <c>Cg</c>, <c>Precondition</c> or <c>Qr</c>.</summary>
    public string Term { get; internal init; } = "";

    /// <summary>What the term adds to the metric; to its log₁₀ for the condition number and the variabilities.</summary>
    public double Estimate { get; internal init; }

    /// <summary>The standard error of <see cref="Estimate"/>.</summary>
    public double StandardError { get; internal init; }

    /// <summary>The p-value of a two-sided t-test that the term is zero.</summary>
    public double PValue { get; internal init; }

    /// <summary><c>Improves</c>, <c>Worsens</c> or <c>NotSignificant</c> at 5%; empty for the intercept.</summary>
    public string Verdict { get; internal init; } = "";
}
