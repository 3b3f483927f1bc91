namespace Pipm.Analysis;

/// <summary>The variability of a sequence of vectors: maxⱼ Σₖ |vⱼ(k+1) − vⱼ(k)|.</summary>
internal sealed class Travel
{
    private double[] previous = [];
    private double[] distance = [];

    /// <summary>Over several attempts, the largest of theirs: a restart is a jump, not a step.</summary>
    public double Longest { get; private set; }

    public void Start(ReadOnlySpan<double> point)
    {
        previous = point.ToArray();
        distance = new double[point.Length];
    }

    public void MoveTo(ReadOnlySpan<double> point)
    {
        for (int j = 0; j < previous.Length; j++)
        {
            distance[j] += Math.Abs(point[j] - previous[j]);
            previous[j] = point[j];
            Longest = Math.Max(Longest, distance[j]);
        }
    }
}
