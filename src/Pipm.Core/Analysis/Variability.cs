namespace Pipm.Analysis;

/// <summary>The largest total variation of one component over a sequence of vectors: maxⱼ Σₖ |vⱼ(k+1) − vⱼ(k)|.</summary>
internal sealed class Variability
{
    private double[] _previous = [];
    private double[] _variation = [];

    /// <summary>Over several attempts, the largest of theirs: a restart is a jump, not a step.</summary>
    public double Largest { get; private set; }

    public void Add(ReadOnlySpan<double> point, bool isStart)
    {
        if (isStart)
        {
            _previous = point.ToArray();
            _variation = new double[point.Length];
            return;
        }

        for (int j = 0; j < _previous.Length; j++)
        {
            _variation[j] += Math.Abs(point[j] - _previous[j]);
            _previous[j] = point[j];
            Largest = Math.Max(Largest, _variation[j]);
        }
    }
}
