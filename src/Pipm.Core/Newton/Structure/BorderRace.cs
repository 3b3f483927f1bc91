using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Newton.Structure;

/// <summary>
/// Evaluates the candidates side by side; a thread that has none left starts to improve the leader's order. The first
/// candidate's cost alone is held against the hurdles, however far the others have got, so the winner does not depend on the threads.
/// </summary>
internal sealed class BorderRace
{
    /// <summary>With this many entries, ordering a candidate takes longer than starting a thread for it.</summary>
    public const int SharedEntries = 30_000;

    /// <summary>A candidate with this many times the first one's hurdle is seldom needed and takes much memory, so it waits until it is.</summary>
    private const double LongShot = 4;

    private const int None = -1;

    private readonly List<BorderCandidate> _candidates;
    private readonly SparseMatrix _byRow;
    private readonly CancellationToken _cancellation;
    private readonly CancellationTokenSource[] _beaten;
    private readonly bool[] _done;
    private readonly Lock _gate = new();
    private double _firstAtLeast;

    // There is none until the first candidate is done.
    private volatile int _leader = None;
    private volatile bool _isOver;

    private BorderRace(List<BorderCandidate> candidates, SparseMatrix byRow, CancellationToken cancellation)
    {
        (_candidates, _byRow, _cancellation) = (candidates, byRow, cancellation);
        _done = new bool[candidates.Count];
        _beaten = new CancellationTokenSource[candidates.Count];
        for (int k = 0; k < _beaten.Length; k++)
            _beaten[k] = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
    }

    /// <summary>The cheapest candidate, or the first if none could be evaluated.</summary>
    public static BorderCandidate Winner(List<BorderCandidate> candidates, SparseMatrix byRow, SolveContext context)
    {
        var race = new BorderRace(candidates, byRow, context.Cancellation);
        try
        {
            bool shared = byRow.Nonzeros >= SharedEntries && candidates.Count > 1;
            if (shared)
                context.Team.Run(candidates.Count + Math.Min(context.Team.Threads, candidates.Count), race.Work);
            for (int k = 0; !shared && k < candidates.Count; k++)
                race.Work(k, 0);
            return candidates[race._leader];
        }
        finally
        {
            foreach (CancellationTokenSource source in race._beaten)
                source.Dispose();
        }
    }

    private void Work(int task, int worker)
    {
        try
        {
            if (task < _candidates.Count)
                Enter(task);
            else
                ImproveLeader();
        }
        catch
        {
            // The team now drops tasks, so nobody may wait for one.
            _isOver = true;
            throw;
        }
    }

    private void Enter(int task)
    {
        try
        {
            Evaluate(task);
        }
        catch (OperationCanceledException) when (!_cancellation.IsCancellationRequested)
        {
            // Beaten on the way.
        }
        finally
        {
            Settle(task);
        }
    }

    /// <summary>Stays until the race is over, since a new leader brings new trials.</summary>
    private void ImproveLeader()
    {
        while (true)
        {
            bool wasOver = _isOver;
            int leader = _leader;
            if (leader != None && TryTrial(leader))
                continue;
            if (wasOver)
                return;
            SpinWait.SpinUntil(() => _isOver || _leader != leader);
        }
    }

    private bool TryTrial(int leader)
    {
        try
        {
            return _candidates[leader].Search?.TryNext(_beaten[leader].Token) == true;
        }
        catch (OperationCanceledException) when (!_cancellation.IsCancellationRequested)
        {
            return false;
        }
    }

    private void Evaluate(int k)
    {
        BorderCandidate candidate = _candidates[k];
        if (candidate.Hurdle > LongShot * _candidates[0].Hurdle)
            SpinWait.SpinUntil(() => _isOver || _leader != None || Volatile.Read(ref _firstAtLeast) > candidate.Hurdle);
        _beaten[k].Token.ThrowIfCancellationRequested();
        candidate.Evaluate(_byRow, AtLeast, _beaten[k].Token);

        void AtLeast(double cost)
        {
            if (k == 0)
                Volatile.Write(ref _firstAtLeast, cost);
            else if (_leader is not None and int leader && cost > _candidates[leader].Cost)
                _beaten[k].Cancel();
        }
    }

    private void Settle(int finished)
    {
        lock (_gate)
        {
            _done[finished] = true;
            if (!_done[0])
                return;
            int leader = 0;
            for (int k = 1; k < _candidates.Count; k++)
            {
                if (_candidates[k].Hurdle >= _candidates[0].Cost)
                    _beaten[k].Cancel();
                else if (_done[k] && _candidates[k].Cost < _candidates[leader].Cost)
                    leader = k;
            }

            for (int k = 0; k < _candidates.Count; k++)
            {
                if (!_done[k] || k == leader)
                    continue;
                _beaten[k].Cancel();
                _candidates[k].Withdraw();
            }

            _leader = leader;
            if (Array.IndexOf(_done, false) < 0)
                _isOver = true;
        }
    }
}
