using Pipm.Cones;
using Pipm.LinearAlgebra;

namespace Pipm.Tests.Cones;

public class SlicesTests
{
    private const int Rows = 1001;

    [Theory]
    [InlineData(0, 0, 70_001, 0)]
    [InlineData(3, 20_000, 50_003, 9_999)]
    [InlineData(0, 0, 40_000, 40_000)]
    [InlineData(2, 5, 9, 1)]
    public void EveryPositionIsInOneSliceAndASlackIsWithItsColumn(int free, int orthant, int columns, int boxed)
    {
        var layout = new Layout(orthant > free ? [free, orthant] : [free], columns, boxed);
        using var team = new WorkerTeam(3);
        Slice[] all = new Slices(layout, Rows, team).Reduce(0, static (slice, _) => new[] { slice }, static (a, b) => [.. a, .. b]);

        Assert.Equal(layout.Size > 30_000, all.Length > 1);
        AssertCovers(Rows, slice => slice.Rows);
        AssertCovers(columns, slice => slice.Columns);
        AssertCovers(layout.Size, slice => slice.Variables);
        AssertCovers(layout.BoxedStart - orthant, slice => slice.Unboxed);
        foreach (Slice slice in all)
        {
            Assert.Equal<int[]>(Positions(slice.Variables), [.. Positions(slice.BeforeOrthant), .. Positions(slice.Orthant, orthant)]);
            Assert.Equal<int[]>(Positions(slice.Orthant, orthant),
                [.. Positions(slice.Unboxed, orthant), .. Positions(slice.Boxed, layout.BoxedStart), .. Positions(slice.Boxed, columns)]);
        }

        void AssertCovers(int count, Func<Slice, IndexRanges> ranges) =>
            Assert.Equal(Enumerable.Range(0, count), all.SelectMany(slice => Positions(ranges(slice))).Order());
    }

    private static int[] Positions(IndexRanges ranges, int origin = 0) =>
        [.. ranges.Ranges.SelectMany(range => Enumerable.Range(origin + range.Start, range.Length))];
}
