using System.Numerics;

namespace Pipm.Exact;

/// <summary>A matrix of integers in compressed columns.</summary>
internal sealed record IntegerMatrix(int Rows, int[] Start, int[] Index, BigInteger[] Value)
{
    public int Columns => Start.Length - 1;

    public int Nonzeros => Start[^1];

    /// <summary>The product of a column with a vector.</summary>
    public BigInteger Dot(int column, BigInteger[] vector, WorkMeter meter)
    {
        BigInteger sum = 0;
        for (int p = Start[column]; p < Start[column + 1]; p++)
        {
            if (!vector[Index[p]].IsZero)
                sum += Value[p] * vector[Index[p]];
        }

        meter.SpendOnProducts(sum, 1, Start[column + 1] - Start[column]);
        return sum;
    }

    public IntegerMatrix Submatrix(int[] rows, int[] columns)
    {
        var place = new int[Rows];
        Array.Fill(place, -1);
        for (int k = 0; k < rows.Length; k++)
            place[rows[k]] = k;

        var start = new int[columns.Length + 1];
        List<int> index = [];
        List<BigInteger> value = [];
        for (int k = 0; k < columns.Length; k++)
        {
            for (int p = Start[columns[k]]; p < Start[columns[k] + 1]; p++)
            {
                if (place[Index[p]] < 0)
                    continue;
                index.Add(place[Index[p]]);
                value.Add(Value[p]);
            }

            start[k + 1] = index.Count;
        }

        return new IntegerMatrix(rows.Length, start, [.. index], [.. value]);
    }

    public IntegerMatrix Transpose()
    {
        var start = new int[Rows + 1];
        foreach (int row in Index)
            start[row + 1]++;
        for (int i = 0; i < Rows; i++)
            start[i + 1] += start[i];

        int[] next = start[..^1];
        var index = new int[Nonzeros];
        var value = new BigInteger[Nonzeros];
        for (int j = 0; j < Columns; j++)
        {
            for (int p = Start[j]; p < Start[j + 1]; p++)
            {
                int q = next[Index[p]]++;
                index[q] = j;
                value[q] = Value[p];
            }
        }

        return new IntegerMatrix(Columns, start, index, value);
    }
}
