using Pipm.Cones;
using Pipm.InteriorPoint;
using Pipm.Model;
using Pipm.Newton;

namespace Pipm.Solving;

/// <summary>What happened in a solve, over all of its attempts, told to whoever listens.</summary>
internal sealed class Journal(SolveContext context, SolveClock clock, Action<IterationRecord>? log, IIterateObserver? observer)
{
    private int _cgIterationsBefore;

    public SolveContext Context => context;

    public SolveClock Clock => clock;

    public List<IterationRecord> History { get; } = [];

    public List<string> Recoveries { get; } = [];

    public int Iterations { get; private set; }

    /// <summary>Notes an iterate. The start of a later attempt is no iteration, so it gets no line.</summary>
    public void Note(Iterate point, Measures measures, StepLengths? step, Weights weights)
    {
        Iterations += step is null ? 0 : 1;
        if (step is not null || History.Count == 0)
        {
            var record = new IterationRecord(
                Iterations, measures.Mu, measures.Objective, measures.DualObjective, measures.Primal, measures.Dual,
                step?.Primal ?? 0, step?.Dual ?? 0, context.CgIterations - _cgIterationsBefore, step is null ? double.NaN : context.CgTolerance);
            _cgIterationsBefore = context.CgIterations;
            History.Add(record);
            log?.Invoke(record);
        }

        context.CgTolerance = double.NaN;
        if (observer is null)
            return;
        clock.Pause();
        observer.Observe(new IterateView(Iterations, step is null, weights.Matrix, point.X, point.Y, point.Z, weights));
        clock.Resume();
    }
}
