using static Pipm.Newton.NewtonTuning.Borders;

namespace Pipm.Newton.Structure;

/// <summary>
/// Evaluates the candidates side by side; a thread that has none left starts to improve the incumbent's order. The first
/// candidate's cost alone is held against each <see cref="BorderCandidate.BreakEven"/>, however far the others have got, so the
/// choice does not depend on the threads.
/// </summary>
internal sealed class BorderSearch
{
    /// <summary>With this many entries, ordering a candidate takes longer than starting a thread for it.</summary>
    public const int SharedEntries = 30_000;

    private const int None = -1;

    private readonly List<BorderCandidate> _candidates;
    private readonly CancellationToken _cancellation;
    private readonly CancellationTokenSource[] _pruned;
    private readonly bool[] _done;
    private readonly Lock _gate = new();
    private double _firstAtLeast;

    // There is none until the first candidate is done.
    private volatile int _incumbent = None;
    private volatile bool _isOver;

    private BorderSearch(List<BorderCandidate> candidates, CancellationToken cancellation)
    {
        (_candidates, _cancellation) = (candidates, cancellation);
        _done = new bool[candidates.Count];
        _pruned = new CancellationTokenSource[candidates.Count];
        for (int k = 0; k < _pruned.Length; k++)
            _pruned[k] = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
    }

    /// <summary>The cheapest candidate, or the first if none could be evaluated.</summary>
    public static BorderCandidate Cheapest(List<BorderCandidate> candidates, int entries, SolveContext context)
    {
        var search = new BorderSearch(candidates, context.Cancellation);
        try
        {
            bool shared = entries >= SharedEntries && candidates.Count > 1;
            if (shared)
                context.Team.Run(candidates.Count + Math.Min(context.Team.Threads, candidates.Count), search.Work);
            for (int k = 0; !shared && k < candidates.Count; k++)
                search.Work(k, 0);
            return candidates[search._incumbent];
        }
        finally
        {
            foreach (CancellationTokenSource source in search._pruned)
                source.Dispose();
        }
    }

    private void Work(int task, int worker)
    {
        try
        {
            if (task < _candidates.Count)
                Consider(task);
            else
                ImproveIncumbent();
        }
        catch
        {
            // The team now drops tasks, so nobody may wait for one.
            _isOver = true;
            throw;
        }
    }

    private void Consider(int task)
    {
        try
        {
            Evaluate(task);
        }
        catch (OperationCanceledException) when (!_cancellation.IsCancellationRequested)
        {
            // Pruned on the way.
        }
        finally
        {
            Settle(task);
        }
    }

    /// <summary>Stays until the search is over, since a new incumbent brings new trials.</summary>
    private void ImproveIncumbent()
    {
        while (true)
        {
            bool wasOver = _isOver;
            int incumbent = _incumbent;
            if (incumbent != None && TryTrial(incumbent))
                continue;
            if (wasOver)
                return;
            SpinWait.SpinUntil(() => _isOver || _incumbent != incumbent);
        }
    }

    private bool TryTrial(int incumbent)
    {
        try
        {
            return _candidates[incumbent].Search?.TryNext(_pruned[incumbent].Token) == true;
        }
        catch (OperationCanceledException) when (!_cancellation.IsCancellationRequested)
        {
            return false;
        }
    }

    private void Evaluate(int k)
    {
        BorderCandidate candidate = _candidates[k];
        if (candidate.BreakEven > DeferralRatio * _candidates[0].BreakEven)
            SpinWait.SpinUntil(() => _isOver || _incumbent != None || Volatile.Read(ref _firstAtLeast) > candidate.BreakEven);
        _cancellation.ThrowIfCancellationRequested();
        if (!_pruned[k].IsCancellationRequested)
            candidate.Evaluate(AtLeast, _pruned[k].Token);

        void AtLeast(double cost)
        {
            if (k == 0)
                Volatile.Write(ref _firstAtLeast, cost);
            else if (_incumbent is not None and int incumbent && cost > _candidates[incumbent].Cost)
                _pruned[k].Cancel();
        }
    }

    private void Settle(int finished)
    {
        lock (_gate)
        {
            _done[finished] = true;
            if (!_done[0])
                return;
            int incumbent = 0;
            for (int k = 1; k < _candidates.Count; k++)
            {
                if (_candidates[k].BreakEven >= _candidates[0].Cost)
                    _pruned[k].Cancel();
                else if (_done[k] && _candidates[k].Cost < _candidates[incumbent].Cost)
                    incumbent = k;
            }

            for (int k = 0; k < _candidates.Count; k++)
            {
                if (!_done[k] || k == incumbent)
                    continue;
                _pruned[k].Cancel();
                _candidates[k].ReleaseGraph();
            }

            _incumbent = incumbent;
            if (Array.IndexOf(_done, false) < 0)
                _isOver = true;
        }
    }
}
