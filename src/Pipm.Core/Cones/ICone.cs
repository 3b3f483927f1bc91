namespace Pipm.Cones;

/// <summary>How far a point can move before it leaves its cone.</summary>
/// <param name="Step">Infinite when the direction never leaves.</param>
/// <param name="Blocker">The nonnegative variable that reaches zero there, or −1.</param>
internal readonly record struct Boundary(double Step, int Blocker = -1)
{
    /// <summary>The first on a tie.</summary>
    public static Boundary Nearer(Boundary first, Boundary second) => second.Step < first.Step ? second : first;
}

/// <summary>
/// A self-dual cone over a range of x and z, with identity e and product ∘. With the Nesterov-Todd scaling D, for
/// which D² z = x, the Newton step linearises x ∘ z = μ e as Δz + D⁻² Δx = t. The vector t is called the target.
/// Every method takes whole vectors and touches its own range alone.
/// </summary>
internal interface ICone
{
    /// <summary>eᵀe: on the central path, xᵀz is this times μ.</summary>
    int Degree { get; }

    /// <summary>v += amount · e.</summary>
    void AddIdentity(double[] v, double amount);

    /// <summary>eᵀv.</summary>
    double Trace(double[] v);

    /// <summary>The smallest eigenvalue of v, positive exactly in the interior.</summary>
    double Margin(double[] v);

    /// <summary>Replaces x and z by the interior pair with x ∘ z = μ e and the same difference x − z.</summary>
    void Recentre(Iterate point, double mu);

    Boundary StepToBoundary(double[] v, double[] direction);

    /// <summary>Computes D at an interior point, for the two methods below.</summary>
    void Scale(Iterate point);

    /// <summary>The target for x ∘ z = μ e, less <paramref name="weight"/> times the predictor's second-order term.</summary>
    void Aim(Iterate point, double mu, Iterate predictor, double weight, double[] target);

    /// <summary>Adds to the target what brings the products at the trial steps into [low, high] (Gondzio, 1996).</summary>
    void Correct(Iterate point, Iterate direction, double primalStep, double dualStep, double low, double high, double[] target);
}
