using System.Numerics;
using Pipm.Search.Propagation;

namespace Pipm.Search.Cuts;

/// <summary>
/// Grows a clique greedily from each fractional literal, over the others in falling order of their values. One whose values sum to
/// more than 1 is then grown by literals at 0 too.
/// </summary>
internal sealed class CliqueCuts(CliqueTable table, CutBuilder builder, int columns) : ISeparator
{
    /// <summary>The graph is held as bits, for so many literals at most.</summary>
    private const int MostLiterals = 2048;

    private const double LeastViolation = 0.02;
    private const int VisitsPerEntry = 50;

    private readonly int[] _place = new int[2 * columns];
    private readonly long[] _seenIn = new long[2 * columns];
    private long _visit;

    public void Separate(CutRound round)
    {
        if (table.Count == 0)
            return;
        long end = round.Work + (VisitsPerEntry * round.Model.Size);
        int[] literals =
        [
            .. Enumerable.Range(0, 2 * columns)
                .Where(literal => WholeNumbers.Fractionality(round.Value[Literals.Column(literal)]) > WholeNumbers.Tolerance)
                .Where(literal => !table.CliquesOf(literal).IsEmpty)
                .OrderByDescending(literal => Literals.Truth(literal, round.Value))
                .Take(MostLiterals),
        ];
        ulong[][] neighbours = Graph(round, literals);
        var isInCut = new bool[literals.Length];
        for (int first = 0; first < literals.Length && round.Work < end; first++)
        {
            List<int> clique = isInCut[first] ? [] : Grow(first, neighbours);
            round.Work += clique.Count * neighbours[first].Length;
            if (clique.Sum(k => Literals.Truth(literals[k], round.Value)) <= 1 + LeastViolation)
                continue;
            clique.ForEach(k => isInCut[k] = true);
            Offer(round, Extend(round, clique.ConvertAll(k => literals[k])));
        }
    }

    private static List<int> Grow(int first, ulong[][] neighbours)
    {
        List<int> clique = [first];
        ulong[] common = [.. neighbours[first]];
        for (int word = 0; word < common.Length; word++)
        {
            while (common[word] != 0)
            {
                clique.Add((word << 6) + BitOperations.TrailingZeroCount(common[word]));
                for (int w = word; w < common.Length; w++)
                    common[w] &= neighbours[clique[^1]][w];
            }
        }

        return clique;
    }

    private ulong[][] Graph(CutRound round, int[] literals)
    {
        int words = (literals.Length + 63) >> 6;
        ulong[][] neighbours = Array.ConvertAll(literals, _ => new ulong[words]);
        Array.Fill(_place, -1);
        for (int k = 0; k < literals.Length; k++)
            _place[literals[k]] = k;
        var isDone = new bool[table.Count];
        List<int> present = [];
        foreach (int literal in literals)
        {
            foreach (int clique in table.CliquesOf(literal))
            {
                if (isDone[clique])
                    continue;
                isDone[clique] = true;
                present.Clear();
                foreach (int member in table.MembersOf(clique))
                {
                    if (_place[member] >= 0)
                        present.Add(_place[member]);
                }

                Join(present, neighbours);
                round.Work += table.MembersOf(clique).Length + (present.Count * present.Count);
            }
        }

        return neighbours;
    }

    private static void Join(List<int> clique, ulong[][] neighbours)
    {
        foreach (int first in clique)
        {
            foreach (int second in clique)
                neighbours[first][second >> 6] |= first == second ? 0 : 1UL << second;
        }
    }

    private List<int> Extend(CutRound round, List<int> clique)
    {
        List<int>? common = null;
        for (int k = 0; k < clique.Count && common is not { Count: 0 }; k++)
        {
            List<int> neighbours = MarkNeighbours(round, clique[k], list: common is null);
            common ??= neighbours;
            common.RemoveAll(literal => _seenIn[literal] != _visit || literal == clique[k] || round.IsFixed(Literals.Column(literal)));
            if (k == clique.Count - 1 && common.Count > 0)
                clique.Add(common[0]);
        }

        return clique;
    }

    private List<int> MarkNeighbours(CutRound round, int literal, bool list)
    {
        List<int> neighbours = [];
        _visit++;
        foreach (int clique in table.CliquesOf(literal))
        {
            round.Work += table.MembersOf(clique).Length;
            foreach (int member in table.MembersOf(clique))
            {
                if (list && _seenIn[member] != _visit)
                    neighbours.Add(member);
                _seenIn[member] = _visit;
            }
        }

        return neighbours;
    }

    private void Offer(CutRound round, List<int> clique)
    {
        builder.Begin(1);
        foreach (int literal in clique)
        {
            builder.Add(round, Literals.Column(literal), Literals.Sign(literal));
            builder.AddConstant(Literals.Sign(literal) < 0 ? 1 : 0);
        }

        builder.TryOffer(round);
    }
}
