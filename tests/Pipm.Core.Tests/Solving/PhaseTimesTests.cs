using System.Diagnostics;
using Pipm.Solving;

namespace Pipm.Tests.Solving;

public class PhaseTimesTests
{
    [Fact]
    public void APhaseInsideAnotherCountsOnceAndARepeatedOneAddsUp()
    {
        var watch = Stopwatch.StartNew();
        var phases = new PhaseTimes();
        using (phases.Enter("outer"))
        {
            for (int round = 0; round < 2; round++)
            {
                using (phases.Enter("inner"))
                    Thread.Sleep(20);
            }
        }

        (string Phase, double Seconds)[] totals = phases.Totals();

        Assert.Equal(["outer", "inner", "other"], totals.Select(total => total.Phase));
        Assert.InRange(totals[1].Seconds, 0.03, double.MaxValue);
        Assert.InRange(totals.Sum(total => total.Seconds), 0, watch.Elapsed.TotalSeconds);
    }
}
