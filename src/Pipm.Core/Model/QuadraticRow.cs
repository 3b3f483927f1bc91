namespace Pipm.Model;

/// <summary><c>Coefficient · x[First] · x[Second]</c>, with First ≤ Second.</summary>
internal readonly record struct QuadraticTerm(int First, int Second, double Coefficient);

/// <summary>The terms that a row's activity has beside its linear ones: sorted, each pair once, and none zero.</summary>
internal sealed record QuadraticRow(int Row, QuadraticTerm[] Terms);
