namespace Pipm.Search.Heuristics;

/// <summary>A heuristic that goes on where its last call stopped, until a restart brings another model.</summary>
internal sealed class Resumed(Func<SearchWorker, IHeuristic> begin) : IHeuristic
{
    private (SearchWorker Worker, IHeuristic Heuristic)? _running;

    public void Run(SearchWorker worker, long work)
    {
        if (_running?.Worker != worker)
            _running = (worker, begin(worker));
        _running!.Value.Heuristic.Run(worker, work);
    }
}
