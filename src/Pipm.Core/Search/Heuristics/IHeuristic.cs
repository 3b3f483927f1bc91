namespace Pipm.Search.Heuristics;

/// <summary>A way to look for plans.</summary>
internal interface IHeuristic
{
    /// <summary>
    /// Offers the worker what it finds, within about so much work. It may start from the relaxation's point, and leaves the domain at
    /// its level. The relaxation must be solved again afterwards.
    /// </summary>
    void Run(SearchWorker worker, long work);
}
