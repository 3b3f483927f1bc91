namespace Pipm.Cones;

/// <summary>
/// Where each kind of variable lies in x and z: free columns, second-order cones, nonnegative columns, boxed columns,
/// and after the columns one slack u − x for each boxed column. So each kind of cone is one contiguous range.
/// </summary>
/// <param name="ConeStart">The first position of each second-order cone, then the end of the last.</param>
/// <param name="Columns">The columns of the matrix.</param>
/// <param name="Boxed">How many of them, at the end, have an upper bound.</param>
internal sealed record Layout(int[] ConeStart, int Columns, int Boxed)
{
    /// <summary>Up to this length a cone's dense block of D² is no dearer than a diagonal with two more columns.</summary>
    public const int ShortCone = 8;

    /// <summary>How many of the free columns, at their end, have an entry in the Hessian, and so a finite weight.</summary>
    public int Curved { get; init; }

    public int Free => ConeStart[0];

    public int Cones => ConeStart.Length - 1;

    public int OrthantStart => ConeStart[^1];

    public int BoxedStart => Columns - Boxed;

    /// <summary>The length of x and z.</summary>
    public int Size => Columns + Boxed;
}
