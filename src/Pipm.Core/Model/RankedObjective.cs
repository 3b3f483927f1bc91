namespace Pipm.Model;

/// <summary>An objective that is met before the program's costs, and before those that follow it in the program's list.</summary>
/// <param name="Terms">Each column at most once.</param>
/// <param name="Products">Its quadratic terms, as written and with no ½.</param>
/// <param name="AllowedGap">The share of its optimum that later objectives may give up.</param>
internal sealed record RankedObjective(
    string Name, bool Maximize, (int Column, double Coefficient)[] Terms, QuadraticTerm[] Products, double Offset, double AllowedGap);
