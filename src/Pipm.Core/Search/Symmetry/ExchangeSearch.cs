using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Search.Symmetry;

/// <summary>
/// Looks for a symmetry that exchanges two given vertices, and others in pairs. It colours the graph twice, with the marks of the two
/// exchanged, and follows only the vertices whose colours come to differ, since those must move (Darga, Sakallah and Markov, 2008).
/// It never backtracks, so it may miss one.
/// </summary>
internal sealed class ExchangeSearch(ModelGraph graph)
{
    private readonly (ulong Left, ulong Right)[] _colours = Array.ConvertAll(graph.Colours, colour => (colour, colour));
    private readonly (ulong Left, ulong Right)[] _neighbourSums = new (ulong, ulong)[graph.Colours.Length];
    private readonly int[] _image = [.. Enumerable.Range(0, graph.Colours.Length)];
    private readonly List<int> _moved = [], _touched = [];
    private int _marks;

    /// <param name="workLimit">For the graph's count.</param>
    /// <returns>The pairs, each once; null when it finds none.</returns>
    public (int First, int Second)[]? Find(int first, int second, long workLimit)
    {
        Mark(first, second);
        bool isFound = TryMatch(workLimit) && _image[first] == second && graph.IsSymmetry(_moved, _image);
        (int, int)[]? pairs = isFound ? [.. _moved.Where(vertex => vertex < _image[vertex]).Order().Select(v => (v, _image[v]))] : null;
        foreach (int vertex in _moved)
            (_colours[vertex], _image[vertex]) = ((graph.Colours[vertex], graph.Colours[vertex]), vertex);
        _moved.Clear();
        return pairs;
    }

    private bool TryMatch(long workLimit)
    {
        for (int before = 0; graph.Work < workLimit;)
        {
            Spread();
            ILookup<ulong, int> byRight = _moved.ToLookup(vertex => _colours[vertex].Right);
            graph.Work += 60 * _moved.Count;
            if (!_moved.TrueForAll(vertex => byRight.Contains(_colours[vertex].Left)))
                return false;
            bool isStable = byRight.Count + _moved.Count == before;
            before = byRight.Count + _moved.Count;
            if (!isStable)
                continue;
            _moved.ForEach(vertex => _image[vertex] = byRight[_colours[vertex].Left].First());
            int undecided = _moved.FindIndex(vertex => byRight[_colours[vertex].Left].Count() > 1);
            if (undecided < 0)
                return true;
            Mark(_moved[undecided], _image[_moved[undecided]]);
        }

        return false;
    }

    private void Mark(int first, int second)
    {
        (ulong one, ulong other) = (ModelGraph.Mix(1, ++_marks), ModelGraph.Mix(2, _marks));
        Recolour(first, (one, other));
        Recolour(second, (other, one));
    }

    private void Recolour(int vertex, (ulong Left, ulong Right) colours)
    {
        if (_colours[vertex].Left == _colours[vertex].Right)
            _moved.Add(vertex);
        _colours[vertex] = colours;
    }

    /// <summary>Each neighbour of a moved vertex sums its two colours, and moves too if the two sums differ.</summary>
    private void Spread()
    {
        SparseMatrix edges = graph.Edges;
        foreach (int vertex in _moved)
        {
            graph.Work += 8 * edges.CountIn(vertex);
            for (int p = edges.Start[vertex]; p < edges.Start[vertex + 1]; p++)
            {
                ref (ulong Left, ulong Right) sums = ref _neighbourSums[edges.Index[p]];
                if (sums == default)
                    _touched.Add(edges.Index[p]);
                sums.Left += ModelGraph.Mix(_colours[vertex].Left, edges.Value[p]);
                sums.Right += ModelGraph.Mix(_colours[vertex].Right, edges.Value[p]);
            }
        }

        foreach (int vertex in _touched)
        {
            (ulong left, ulong right) = _neighbourSums[vertex];
            if (left != right)
                Recolour(vertex, (ModelGraph.Mix(_colours[vertex].Left, 0) + left, ModelGraph.Mix(_colours[vertex].Right, 0) + right));
            _neighbourSums[vertex] = default;
        }

        _touched.Clear();
    }
}
