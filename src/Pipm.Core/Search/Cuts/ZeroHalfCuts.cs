using System.Numerics;

namespace Pipm.Search.Cuts;

/// <summary>
/// Finds whole rows whose sum has an odd limit and, where the point is off its bounds, even coefficients. Half of that sum rounds to
/// a cut (Caprara and Fischetti, 1996). The search is Gaussian elimination modulo 2 (Koster, Zymolka and Kutschka, 2009).
/// </summary>
internal sealed class ZeroHalfCuts(KnapsackCuts cuts) : ISeparator
{
    /// <summary>The slacks and odd columns of a sum must add up to less than 1; this leaves a cut of some depth.</summary>
    private const double MostLoss = 0.9;

    private const int MostRows = 2000, MostCuts = 100;

    public void Separate(CutRound round)
    {
        double Distance(int variable) => round.Distance(round.NearerLiteral(variable));
        int[] rows =
        [
            .. Enumerable.Range(0, round.Rows)
                .Where(row => round.IsInteger[round.Columns + row] && Distance(round.Columns + row) < MostLoss)
                .Where(row => HasFraction(round, row))
                .OrderBy(row => (Distance(round.Columns + row) > WholeNumbers.Tolerance, round.IndicesOf(row).Length))
                .Take(MostRows),
        ];
        if (rows.Length == 0)
            return;

        // The variables that are off their bounds, the farthest first; the limit's parity and the rows of a sum follow them as bits.
        int[] inside =
        [
            .. Enumerable.Range(0, round.Columns).Concat(rows.Select(row => round.Columns + row))
                .Where(variable => round.IsInteger[variable] && Distance(variable) > WholeNumbers.Tolerance)
                .OrderByDescending(Distance),
        ];
        ulong[][] sums = Parities(round, rows, inside);
        Eliminate(round, sums, inside.Length);
        double Loss(ulong[] sum) => Bits(sum).TakeWhile(bit => bit < inside.Length).Sum(bit => Distance(inside[bit]));
        var half = new RowSum(round);
        foreach (ulong[] sum in sums.Where(sum => Has(sum, inside.Length) && Loss(sum) < MostLoss).Take(MostCuts))
        {
            half.Entries.Clear();
            foreach (int row in Bits(sum).Where(bit => bit > inside.Length).Select(bit => rows[bit - inside.Length - 1]))
                half.Add(row, -0.5 * Literals.Sign(round.NearerLiteral(round.Columns + row)));
            cuts.TryOffer(round, half, 1, triesCover: false);
        }
    }

    private static bool HasFraction(CutRound round, int row)
    {
        round.Work += round.IndicesOf(row).Length;
        foreach (int column in round.IndicesOf(row))
        {
            if (WholeNumbers.Fractionality(round.Value[column]) > WholeNumbers.Tolerance)
                return true;
        }

        return false;
    }

    private static ulong[][] Parities(CutRound round, int[] rows, int[] inside)
    {
        var bitOf = new int[round.Value.Length];
        Array.Fill(bitOf, -1);
        for (int bit = 0; bit < inside.Length; bit++)
            bitOf[inside[bit]] = bit;
        var sums = new ulong[rows.Length][];
        for (int k = 0; k < rows.Length; k++)
        {
            ulong[] sum = sums[k] = new ulong[((inside.Length + rows.Length) >> 6) + 1];
            void AddOdd(int variable)
            {
                if (bitOf[variable] >= 0)
                    Flip(sum, bitOf[variable]);
                if (round.Least[round.NearerLiteral(variable)] % 2 != 0)
                    Flip(sum, inside.Length);
            }

            ReadOnlySpan<int> index = round.IndicesOf(rows[k]);
            ReadOnlySpan<double> value = round.ValuesOf(rows[k]);
            for (int p = 0; p < index.Length; p++)
            {
                if (((long)value[p] & 1) != 0)
                    AddOdd(index[p]);
            }

            AddOdd(round.Columns + rows[k]);
            Flip(sum, inside.Length + 1 + k);
            round.Work += 6 * index.Length;
        }

        return sums;
    }

    private static void Eliminate(CutRound round, ulong[][] sums, int variables)
    {
        for (int bit = 0, pivots = 0; bit < variables; bit++)
        {
            int found = pivots;
            while (found < sums.Length && !Has(sums[found], bit))
                found++;
            round.Work += sums.Length - pivots;
            if (found == sums.Length)
                continue;
            ulong[] pivot = sums[found];
            (sums[found], sums[pivots]) = (sums[pivots], pivot);
            foreach (ulong[] sum in sums.AsSpan(++pivots))
            {
                if (!Has(sum, bit))
                    continue;
                for (int word = bit >> 6; word < sum.Length; word++)
                    sum[word] ^= pivot[word];
                round.Work += sum.Length;
            }
        }
    }

    private static bool Has(ulong[] bits, int bit) => (bits[bit >> 6] & (1UL << bit)) != 0;

    private static void Flip(ulong[] bits, int bit) => bits[bit >> 6] ^= 1UL << bit;

    private static IEnumerable<int> Bits(ulong[] bits)
    {
        for (int word = 0; word < bits.Length; word++)
        {
            for (ulong rest = bits[word]; rest != 0; rest &= rest - 1)
                yield return (word << 6) + BitOperations.TrailingZeroCount(rest);
        }
    }
}
