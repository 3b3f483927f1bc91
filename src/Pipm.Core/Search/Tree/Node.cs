namespace Pipm.Search.Tree;

/// <summary>A part of the search: its parent's, within one more bound.</summary>
internal sealed class Node(Node? parent, Bound choice, double bound)
{
    public Node? Parent => parent;

    /// <summary>The root has none.</summary>
    public Bound Choice => choice;

    /// <summary>Further bounds that a symmetry allows beside the choice.</summary>
    public Bound[] OrbitBounds { get; init; } = [];

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    /// <summary>No plan in it has a smaller objective.</summary>
    public double Bound { get; set; } = bound;

    /// <summary>A guess at the objective of its best plan.</summary>
    public double Estimate { get; set; } = bound;

    /// <summary>What was found to hold in it that propagation would not find again.</summary>
    public Bound[] Deductions { get; set; } = [];

    /// <summary>The parent's, until the node is taken up.</summary>
    public SavedBasis? Basis { get; set; }

    /// <summary>The parent's objective, and how far the choice moves its point; 0 when that teaches nothing.</summary>
    public (double Objective, double Distance) Origin { get; init; }

    public bool IsOpen { get; set; }

    /// <summary>The bounds that make it a part of the root.</summary>
    public List<Bound> ChosenBounds()
    {
        List<Bound> bounds = [];
        for (Node node = this; node.Parent is not null; node = node.Parent)
            bounds.AddRange([node.Choice, .. node.OrbitBounds]);
        return bounds;
    }
}
