using Pipm.LinearAlgebra;

namespace Pipm.Cones;

/// <summary>
/// One of several equal shares of the rows and of each kind of variable. A boxed column and its slack are in the same one.
/// </summary>
internal sealed class Slice
{
    public readonly IndexRanges Rows, Columns;

    /// <summary>Of x and z.</summary>
    public readonly IndexRanges Variables;

    /// <summary>The free columns and those of second-order cones.</summary>
    public readonly IndexRanges BeforeOrthant;

    /// <summary>
    /// The nonnegative variables, and of them the columns without an upper bound; both counted from the start of the orthant.
    /// </summary>
    public readonly IndexRanges Orthant, Unboxed;

    /// <summary>Counted from the first boxed column, or from the first slack.</summary>
    public readonly IndexRanges Boxed;

    public Slice(Layout layout, int rows, int number, int count)
    {
        int orthant = layout.OrthantStart, unboxed = layout.BoxedStart - orthant;
        Rows = new(Share(0, rows));
        Columns = new(Share(0, orthant), Share(orthant, unboxed), Share(layout.BoxedStart, layout.Boxed));
        Variables = new([.. Columns.Ranges, Share(layout.Columns, layout.Boxed)]);
        BeforeOrthant = new(Share(0, orthant));
        Orthant = new(Share(0, unboxed), Share(unboxed, layout.Boxed), Share(unboxed + layout.Boxed, layout.Boxed));
        Unboxed = new(Share(0, unboxed));
        Boxed = new(Share(0, layout.Boxed));

        (int, int) Share(int start, long length)
        {
            int from = (int)(length * number / count), to = (int)(length * (number + 1) / count);
            return (start + from, to - from);
        }
    }
}
