using Pipm.Search.Propagation;
using Pipm.Search.Tree;

namespace Pipm.Search;

/// <summary>Hears of everything by which the user's search gives up points, so that a test can follow a known plan through it.</summary>
internal sealed record SearchObserver
{
    /// <summary>With null when presolve found no plan.</summary>
    public Action<SearchModel?>? Presolved { get; init; }

    /// <summary>With the name of its family.</summary>
    public Action<SearchModel, Cut, string>? Cut { get; init; }

    /// <summary>When a tree pauses to try more cuts at its root, with the domain there.</summary>
    public Action<Domain>? CutTrial { get; init; }

    public Action<SearchModel, Bound[]>? Nogood { get; init; }

    /// <summary>When the work at a node has ended, with its domain and whether it was pruned.</summary>
    public Action<Domain, Node, bool>? Node { get; init; }
}
