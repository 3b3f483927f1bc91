using System.Runtime.CompilerServices;
using Pipm.LinearAlgebra;
using Pipm.LinearAlgebra.Sparse;

namespace Pipm.Form;

/// <summary>The Q of a form's objective. It has no entry on the columns of cones.</summary>
/// <param name="Diagonal">It adds to D⁻², which every algorithm can take.</param>
/// <param name="CrossTerms">Both triangles without the diagonal, in no order; null when there are none. They need a border.</param>
internal sealed record Hessian(double[] Diagonal, SparseMatrix? CrossTerms = null)
{
    /// <summary>The part of a program's Q that lies in the given variables, each with its sign. Slacks follow the columns of Q.</summary>
    public static Hessian Of(SparseMatrix q, int[] variables, double[] signs)
    {
        var position = new int[q.Columns];
        Array.Fill(position, -1);
        for (int k = 0; k < variables.Length; k++)
        {
            if (variables[k] < q.Columns)
                position[variables[k]] = k;
        }

        var diagonal = new double[variables.Length];
        int[] start = new int[variables.Length + 1], index = new int[q.Nonzeros];
        var value = new double[q.Nonzeros];
        int count = 0;
        for (int k = 0; k < variables.Length; k++)
        {
            int j = variables[k];
            for (int p = j < q.Columns ? q.Start[j] : 0, end = j < q.Columns ? q.Start[j + 1] : 0; p < end; p++)
            {
                int other = position[q.Index[p]];
                if (other == k)
                {
                    diagonal[k] = q.Value[p];
                }
                else if (other >= 0)
                {
                    index[count] = other;
                    value[count++] = signs[k] * signs[other] * q.Value[p];
                }
            }

            start[k + 1] = count;
        }

        return new Hessian(diagonal, count == 0 ? null : new SparseMatrix(variables.Length, variables.Length, start, index, value));
    }

    /// <summary>All of Q, with rising indices.</summary>
    public SparseMatrix ToMatrix()
    {
        var q = new ColumnAccumulator(Diagonal.Length, Diagonal.Length + (CrossTerms?.Nonzeros ?? 0));
        for (int j = 0; j < Diagonal.Length; j++)
        {
            if (Diagonal[j] != 0)
                q.Add(j, Diagonal[j]);
            if (CrossTerms is not null)
                q.Add(CrossTerms, j, 1);
            q.EndColumn();
        }

        return q.ToMatrix().Transpose();
    }

    /// <summary>product = Q x.</summary>
    public void Multiply(double[] x, double[] product)
    {
        Vectors.Multiply(product, Diagonal, x);
        CrossTerms?.AddTransposedProduct(1, x, product);
    }

    /// <summary>Q becomes factor · C Q C, for the diagonal C that is given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scale(double factor, double[] column)
    {
        for (int j = 0; j < Diagonal.Length; j++)
        {
            double own = factor * column[j];
            Diagonal[j] *= own * column[j];
            if (CrossTerms is not { } cross)
                continue;
            for (int p = cross.Start[j], end = cross.Start[j + 1]; p < end; p++)
                cross.Value[p] *= own * column[cross.Index[p]];
        }
    }
}
