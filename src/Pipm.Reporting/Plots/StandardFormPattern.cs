using Pipm.Form;
using Pipm.LinearAlgebra.Sparse;
using Pipm.Model;
using Pipm.Model.Quadratics;

namespace Pipm.Reporting.Plots;

/// <summary>Textbook mode's matrix in a reader's order: the program's variables and rows first, then slacks and bounds.</summary>
internal static class StandardFormPattern
{
    public static SparseMatrix Of(ProgramData program)
    {
        // The solver orders columns for speed. A cost of j + 1 tells which one is variable j, and leaves slacks at zero.
        ProgramData conic = new QuadraticRowCones(program, CancellationToken.None).Program;
        double[] tags = [.. Enumerable.Range(1, program.Columns).Select(tag => (double)tag)];
        ProgramData tagged = conic.WithObjective(tags, quadratic: null, offset: 0, maximize: false);
        StandardForm boxed = new FormMap(tagged, textbook: false, scale: false).Form, form = TextbookForm.Expand(boxed);
        SparseMatrix a = form.Matrix;
        double ColumnKey(int j) => form.Cost[j] != 0 ? Math.Abs(form.Cost[j]) : program.Columns + 1.0 + FirstRow(a, j);
        int[] order = [.. Enumerable.Range(0, a.Columns).OrderBy(ColumnKey)];

        // The rows of the upper bounds are numbered as their variables come, and their slacks follow suit.
        var boundRow = new Dictionary<int, int>();
        int Place(int row)
        {
            if (row < boxed.Rows)
                return row;
            boundRow.TryAdd(row, boxed.Rows + boundRow.Count);
            return boundRow[row];
        }

        var sorted = new ColumnAccumulator(a.Rows, a.Nonzeros);
        void Append(IEnumerable<int> columns)
        {
            foreach (int j in columns)
            {
                for (int p = a.Start[j]; p < a.Start[j + 1]; p++)
                    sorted.Add(Place(a.Index[p]), a.Value[p]);
                sorted.EndColumn();
            }
        }

        ILookup<bool, int> isBoundSlack = order.ToLookup(j => FirstRow(a, j) >= boxed.Rows && form.Cost[j] == 0);
        Append(isBoundSlack[false]);
        Append(isBoundSlack[true].OrderBy(j => Place(FirstRow(a, j))));
        return sorted.ToMatrix();
    }

    private static int FirstRow(SparseMatrix a, int column) => a.CountIn(column) > 0 ? a.Index[a.Start[column]] : 0;
}
