using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearRegression;

namespace Pipm.Analysis;

/// <summary>
/// Least squares on the three switches and an intercept for each group of runs. Taking each group's mean from its runs removes the
/// intercepts, so the work does not grow with the number of groups.
/// </summary>
internal sealed class SwitchRegression
{
    // A metric that fits exactly leaves estimates and errors of pure rounding, whose ratio would pass for a t-value.
    private const double RoundingShare = 1e-12;

    private readonly StabilityRow[] _runs;
    private readonly int[][] _groups;

    public SwitchRegression(StabilityRow[] runs, Intercepts intercepts)
    {
        _runs = runs;
        _groups = intercepts == Intercepts.None
            ? []
            : [.. runs.Index().GroupBy(run => intercepts == Intercepts.ByProblem ? run.Item.Problem : "", run => run.Index)
                .Select(group => group.ToArray())];
    }

    public int TermCount => _groups.Length + Components.All.Length;

    public int DegreesOfFreedom => _runs.Length - TermCount;

    /// <summary>False when some switches change only together, or only from one group to the next.</summary>
    public bool SeparatesSwitches()
    {
        Matrix<double> design = Design();
        Vector<double> singularValues = design.TransposeThisAndMultiply(design).Svd(computeVectors: false).S;
        return singularValues.Minimum() > RoundingShare * _runs.Length;
    }

    /// <summary>The mean of the intercepts, if there are any, and then the switches.</summary>
    public List<(double Estimate, double StandardError)> Fit(Func<StabilityRow, double> measure)
    {
        Matrix<double> design = Design();
        Vector<double> values = ValuesOf(measure), response = Centred(values);
        Vector<double> effects = MultipleRegression.QR(design, response);
        Matrix<double> covariance = design.TransposeThisAndMultiply(design).Inverse();
        double rounding = RoundingShare * values.InfinityNorm();
        double spread = (response - (design * effects)).L2Norm() / Math.Sqrt(DegreesOfFreedom);
        (double, double) Term(double estimate, double variance) =>
            (Math.Abs(estimate) <= rounding ? 0 : estimate, spread <= rounding ? 0 : spread * Math.Sqrt(variance));

        var terms = new List<(double, double)>();
        if (_groups.Length > 0)
        {
            Vector<double> shares = Vector<double>.Build.DenseOfEnumerable(Indicators().Select(MeanOfGroupMeans));
            double varianceOfMean = _groups.Average(group => 1.0 / group.Length) / _groups.Length;
            terms.Add(Term(MeanOfGroupMeans(values) - (shares * effects), varianceOfMean + (shares * (covariance * shares))));
        }

        terms.AddRange(effects.Select((effect, k) => Term(effect, covariance[k, k])));
        return terms;
    }

    private Vector<double> ValuesOf(Func<StabilityRow, double> measure) => Vector<double>.Build.DenseOfEnumerable(_runs.Select(measure));

    private IEnumerable<Vector<double>> Indicators() => Components.All.Select(component => ValuesOf(run => run.Uses(component) ? 1 : 0));

    private Matrix<double> Design() => Matrix<double>.Build.DenseOfColumnVectors(Indicators().Select(Centred));

    private double MeanOfGroupMeans(Vector<double> values) => _groups.Average(group => group.Average(i => values[i]));

    private Vector<double> Centred(Vector<double> values)
    {
        Vector<double> centred = values.Clone();
        foreach (int[] group in _groups)
        {
            double mean = group.Average(i => values[i]);
            foreach (int i in group)
                centred[i] -= mean;
        }

        return centred;
    }
}
