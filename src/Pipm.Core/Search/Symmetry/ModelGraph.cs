using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;

namespace Pipm.Search.Symmetry;

/// <summary>
/// A model as a graph whose vertices are its columns and then its rows, and whose edges are its entries. Vertices that a symmetry
/// exchanges have the same colour; others have different ones as a rule.
/// </summary>
internal sealed class ModelGraph
{
    /// <summary>Colours spread one edge in a pass. What these passes do not tell apart only costs a failed search.</summary>
    private const int MostPasses = 12;

    private readonly SearchModel _model;
    private readonly bool[] _isHeld;

    public ModelGraph(SearchModel model)
    {
        (_model, _isHeld) = (model, new bool[model.Columns]);
        model.MarkHeld(model.Conditions, _isHeld);
        (SparseMatrix columns, SparseMatrix rows) = (model.Linear.Matrix, model.ByRow);
        int vertices = model.Columns + model.Rows, entries = columns.Nonzeros;
        Edges = new SparseMatrix(
            vertices,
            vertices,
            [.. columns.Start.AsSpan(0, model.Columns), .. rows.Start.Select(start => entries + start)],
            [.. columns.Index.Take(entries).Select(row => model.Columns + row), .. rows.Index.AsSpan(0, entries)],
            [.. columns.Value.AsSpan(0, entries), .. rows.Value.AsSpan(0, entries)]);
        Colours = [.. Enumerable.Range(0, vertices).Select(FirstColour)];
        for (int pass = 0, before = 0; pass < MostPasses; pass++)
        {
            int count = Colours.Distinct().Count();
            if (count == before || count == vertices)
                break;
            (Colours, before, Work) = (Refined(), count, Work + (8 * model.Size));
        }
    }

    public SparseMatrix Edges { get; }

    public ulong[] Colours { get; }

    /// <summary>Entries visited so far.</summary>
    public long Work { get; set; }

    /// <summary>A hash of a colour and a number.</summary>
    public static ulong Mix(ulong colour, double number)
    {
        ulong bits = (colour + BitConverter.DoubleToUInt64Bits(number + 0.0) + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 32) ^ colour) * 0xD6E8FEB86659FD93;
        return bits ^ (bits >> 29);
    }

    /// <summary>Whether exchanging each vertex with its image leaves the model exactly as it is.</summary>
    /// <param name="moved">The vertices that are not their own image.</param>
    public bool IsSymmetry(List<int> moved, int[] image)
    {
        foreach (int vertex in moved)
        {
            int other = image[vertex];
            if (image[other] != vertex || DataOf(vertex) != DataOf(other) || Edges.CountIn(vertex) != Edges.CountIn(other))
                return false;
            Work += 10 * Edges.CountIn(vertex);
            for (int p = Edges.Start[vertex]; p < Edges.Start[vertex + 1]; p++)
            {
                int twin = Array.BinarySearch(Edges.Index, Edges.Start[other], Edges.CountIn(other), image[Edges.Index[p]]);
                if (twin < 0 || Edges.Value[twin] != Edges.Value[p])
                    return false;
            }
        }

        return true;
    }

    /// <summary>The graph does not show cones and conditions, so each of their columns is a kind of its own.</summary>
    private (ulong Kind, double Cost, double Lower, double Upper) DataOf(int vertex)
    {
        ProgramData data = _model.Linear;
        if (vertex >= data.Columns)
            return (0, 0, data.RowLower[vertex - data.Columns], data.RowUpper[vertex - data.Columns]);
        int kind = _isHeld[vertex] ? 4 + vertex : _model.IsImplied[vertex] ? 3 : _model.IsInteger[vertex] ? 2 : 1;
        return ((ulong)kind, data.Cost[vertex], data.ColumnLower[vertex], data.ColumnUpper[vertex]);
    }

    private ulong FirstColour(int vertex)
    {
        (ulong kind, double cost, double lower, double upper) = DataOf(vertex);
        return Mix(Mix(Mix(kind, cost), lower), upper);
    }

    private ulong[] Refined()
    {
        var refined = new ulong[Colours.Length];
        for (int vertex = 0; vertex < refined.Length; vertex++)
        {
            refined[vertex] = Mix(Colours[vertex], 0);
            for (int p = Edges.Start[vertex]; p < Edges.Start[vertex + 1]; p++)
                refined[vertex] += Mix(Colours[Edges.Index[p]], Edges.Value[p]);
        }

        return refined;
    }
}
