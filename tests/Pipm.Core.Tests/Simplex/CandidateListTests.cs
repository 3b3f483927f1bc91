using Pipm.Simplex;

namespace Pipm.Tests.Simplex;

public class CandidateListTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(1000)]
    public void ChoosesWhatAFullScanWouldAfterAnyChanges(int length)
    {
        var random = new Random(length);
        var list = new CandidateList(length);
        var scores = new double[length];
        for (int change = 0; change < 3000; change++)
        {
            int item = random.Next(length);
            double violation = random.Next(-3, 6), weight = random.Next(1, 5);
            list.Set(item, violation, weight);
            scores[item] = violation > 0 ? violation * violation / weight : 0;

            int best = list.Best();
            Assert.Equal(scores.Max() > 0 ? Array.IndexOf(scores, scores.Max()) : -1, best);
            Assert.Equal(Array.FindIndex(scores, item, score => score > 0), list.Next(item));
            if (best >= 0 && change % 3 == 0)
            {
                list.Remove(best);
                scores[best] = 0;
            }
        }

        list.Clear();
        Assert.Equal(-1, list.Best());
    }

    [Fact]
    public void KeepsAViolationWhoseWeightHasOverflowed()
    {
        var list = new CandidateList(3);
        list.Set(2, 1, double.PositiveInfinity);
        Assert.Equal(2, list.Best());
    }
}
