using Pipm.Cones;
using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Newton;

namespace Pipm.Solving;

/// <summary>The iterations of a solve, over all of its attempts, told to whoever listens.</summary>
internal sealed class IterationLog(SolveCounts counts, SolveClock clock, Action<IterationRecord>? listener, IIterateObserver? observer)
{
    private int _cgIterationsBefore;

    public List<IterationRecord> History { get; } = [];

    public int Iterations { get; private set; }

    /// <summary>Notes the present iterate. The start of a later attempt is no iteration, so it gets no line.</summary>
    public void Note(PathFollower path, Measures measures)
    {
        bool isStart = path.LastStep is null;
        double? cgTolerance = counts.TakeCgTolerance();
        Iterations += isStart ? 0 : 1;
        if (!isStart || History.Count == 0)
            AddLine(measures, path.LastStep.GetValueOrDefault(), isStart ? null : cgTolerance);
        if (observer is null)
            return;

        clock.Pause();
        Iterate point = path.Point;
        observer.Observe(new IterateView(Iterations, isStart, path.Kkt.Weights.Matrix, point.X, point.Y, point.Z, path.Kkt.Weights));
        clock.Resume();
    }

    private void AddLine(Measures measures, StepLengths step, double? cgTolerance)
    {
        var record = new IterationRecord(
            Iterations, measures.Mu, measures.Objective, measures.DualObjective, measures.Primal, measures.Dual,
            step.Primal, step.Dual, counts.CgIterations - _cgIterationsBefore, cgTolerance ?? double.NaN);
        _cgIterationsBefore = counts.CgIterations;
        History.Add(record);
        listener?.Invoke(record);
    }
}
