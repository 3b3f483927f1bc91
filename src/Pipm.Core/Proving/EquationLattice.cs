using System.Numerics;

namespace Pipm.Proving;

/// <summary>
/// Finds the whole sums that some equations in integers force to be fractions. Unimodular column operations bring the matrix to a
/// triangle, as for Hermite's normal form, and so change to new integer variables that the equations determine one after another. Only
/// one with a pivot other than ±1 can come out as a fraction.
/// </summary>
internal static class EquationLattice
{
    /// <summary>The elimination is dense and its numbers grow, so it is left out beyond so many rows or columns.</summary>
    public const int LargestSize = 100;

    /// <param name="rows">The coefficients, which are overwritten.</param>
    /// <returns>The coefficients of each such new variable in the old ones.</returns>
    public static List<BigInteger[]> SumsOf(BigInteger[][] rows, int columns, CancellationToken cancellation)
    {
        BigInteger[][] sums = [.. Enumerable.Range(0, columns).Select(_ => new BigInteger[columns])];
        for (int j = 0; j < columns; j++)
            sums[j][j] = 1;

        List<BigInteger[]> found = [];
        List<int> open = [.. Enumerable.Range(0, columns)];
        foreach (BigInteger[] row in rows)
        {
            // Euclid's algorithm on the row's entries in the open columns, until one is left.
            while (open.FindAll(j => !row[j].IsZero) is { Count: > 0 } nonzeros)
            {
                cancellation.ThrowIfCancellationRequested();
                int pivot = nonzeros.MinBy(j => BigInteger.Abs(row[j]));
                foreach (int j in nonzeros.Where(j => j != pivot))
                    Subtract(row[j] / row[pivot], pivot, from: j);
                if (nonzeros.Count > 1)
                    continue;
                open.Remove(pivot);
                if (BigInteger.Abs(row[pivot]) > 1)
                    found.Add(sums[pivot]);
                break;
            }
        }

        return found;

        void Subtract(BigInteger multiple, int column, int from)
        {
            foreach (BigInteger[] row in rows)
                row[from] -= multiple * row[column];
            for (int j = 0; j < columns; j++)
                sums[column][j] += multiple * sums[from][j];
        }
    }
}
