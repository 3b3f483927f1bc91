using Pipm.LinearAlgebra.Dense;

namespace Pipm.LinearAlgebra.Sparse.Symbolic;

/// <summary>The rows below each panel's diagonal block, cut into runs that are columns of one later panel.</summary>
internal sealed class PanelLinks
{
    /// <summary>Source p has the links Start[p] to Start[p + 1] − 1, top to bottom.</summary>
    public readonly int[] Start;

    public readonly PanelLink[] All;

    /// <summary>For each panel the links that end there, sources rising.</summary>
    public readonly Buckets Into;

    /// <summary>A forest in postorder, in which every panel that one reaches is its ancestor. A root has −1.</summary>
    public readonly int[] Parent;

    public PanelLinks(SymbolicFactor symbolic)
    {
        Panel[] panels = symbolic.Panels;
        int[] rows = symbolic.Rows, panelOf = symbolic.PanelOf;
        int thin = symbolic.ThinCount, count = 0;
        (Start, Parent) = (new int[panels.Length + 1], new int[panels.Length]);
        All = new PanelLink[2 * panels.Length];
        for (int p = 0; p < panels.Length; p++)
        {
            ref readonly Panel panel = ref panels[p];
            for (int i = panel.Width; i < panel.Height;)
            {
                int target = panelOf[rows[panel.RowStart + i] - thin], first = i, end = panels[target].First + panels[target].Width;
                while (i < panel.Height && rows[panel.RowStart + i] < end)
                    i++;
                if (count == All.Length)
                    Array.Resize(ref All, 2 * count);
                All[count++] = new PanelLink(p, target, first, i - first);
            }

            Start[p + 1] = count;
            Parent[p] = count > Start[p] ? FirstOfSupernode(panels, All[Start[p]].Target, after: p) : -1;
        }

        var targets = new int[count];
        for (int k = 0; k < count; k++)
            targets[k] = All[k].Target;
        Into = new Buckets(targets, count, panels.Length);
    }

    /// <summary>
    /// A supernode's children come in no order of the panels that they reach. Unless all hang from its first panel, a subtree
    /// is not a range.
    /// </summary>
    private static int FirstOfSupernode(Panel[] panels, int panel, int after)
    {
        while (panel - 1 > after && panels[panel - 1].RowStart + panels[panel - 1].Height > panels[panel].RowStart)
            panel--;
        return panel;
    }
}

/// <summary>The <see cref="Count"/> rows of the source panel, from <see cref="FirstRow"/> on, that are columns of the target.</summary>
internal readonly struct PanelLink(int source, int target, int firstRow, int count)
{
    public readonly int Source = source, Target = target, FirstRow = firstRow, Count = count;
}
