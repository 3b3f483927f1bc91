namespace Pipm.Analysis;

/// <summary>The variability of a sequence of vectors: maxⱼ Σₖ |vⱼ(k+1) − vⱼ(k)|.</summary>
internal sealed class Travel
{
    private double[] _previous = [];
    private double[] _distance = [];

    /// <summary>Over several attempts, the largest of theirs: a restart is a jump, not a step.</summary>
    public double Longest { get; private set; }

    public void Start(ReadOnlySpan<double> point)
    {
        _previous = point.ToArray();
        _distance = new double[point.Length];
    }

    public void MoveTo(ReadOnlySpan<double> point)
    {
        for (int j = 0; j < _previous.Length; j++)
        {
            _distance[j] += Math.Abs(point[j] - _previous[j]);
            _previous[j] = point[j];
            Longest = Math.Max(Longest, _distance[j]);
        }
    }
}
