using System.Collections.Concurrent;
using Pipm.LinearAlgebra;

namespace Pipm.Tests.LinearAlgebra;

public class WorkerTeamTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    [Theory]
    [InlineData(3, 10, 1)]
    [InlineData(1, 1_000_000, 1)]
    [InlineData(3, 1_000_000, 3)]
    public void RangesCoverACountOnceAndAreSharedOnlyForMuchWork(int threads, long entries, int ranges)
    {
        using var team = new WorkerTeam(threads);
        var covered = new ConcurrentBag<int[]>();
        team.Cover(100, entries, (from, to) => covered.Add([.. Enumerable.Range(from, to - from)]));
        Assert.Equal(ranges, covered.Count);
        Assert.Equal(Enumerable.Range(0, 100), covered.SelectMany(range => range).Order());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(9)]
    public void RunsEveryTaskOnceAndNoWorkerTwiceAtATime(int threads)
    {
        using var team = new WorkerTeam(threads);
        var busy = new int[threads];
        for (int round = 0; round < 2000; round++)
        {
            var runs = new int[round % 13];
            team.Run(runs.Length, (task, worker) =>
            {
                Assert.Equal(1, Interlocked.Increment(ref busy[worker]));
                Interlocked.Increment(ref runs[task]);
                Interlocked.Decrement(ref busy[worker]);
            });
            Assert.All(runs, count => Assert.Equal(1, count));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void SpreadsEveryPartOnceAndToTheCallerAloneIfAsked(int threads)
    {
        using var team = new WorkerTeam(threads);
        for (int round = 0; round < 2000; round++)
        {
            var runs = new int[round % 13];
            bool shared = round % 3 > 0;
            team.Spread(runs.Length, (part, worker) => Interlocked.Add(ref runs[part], shared || worker == 0 ? 1 : 2), shared);
            Assert.All(runs, count => Assert.Equal(1, count));
        }
    }

    [Fact]
    public void WakesSleepingHelpersAndEndsThemWhenDisposed()
    {
        var threads = new ConcurrentDictionary<int, Thread>();
        using (var team = new WorkerTeam(3))
        {
            using var meeting = new Barrier(3);
            for (int round = 0; round < 3; round++)
            {
                team.Run(3, (_, worker) =>
                {
                    threads[worker] = Thread.CurrentThread;
                    Assert.True(meeting.SignalAndWait(Patience));
                });
                Thread.Sleep(20);
            }
        }

        Assert.Same(Thread.CurrentThread, threads[0]);
        Assert.True(threads[1].Join(Patience) && threads[2].Join(Patience));
    }

    [Fact]
    public void ATaskMayWaitForAnEarlierOne()
    {
        using var team = new WorkerTeam(4);
        int finished = 0;

        team.Run(50, (task, _) =>
        {
            Assert.True(SpinWait.SpinUntil(() => Volatile.Read(ref finished) == task, Patience));
            Volatile.Write(ref finished, task + 1);
        });

        Assert.Equal(50, finished);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void AnExceptionReachesTheCallerAsItIsAndTheTeamGoesOn(int failingWorker)
    {
        using var team = new WorkerTeam(2);
        using var meeting = new Barrier(2);
        var thrown = new OperationCanceledException();

        Assert.Same(thrown, Assert.Throws<OperationCanceledException>(() => team.Run(2, (_, worker) =>
        {
            meeting.SignalAndWait(Patience);
            if (worker == failingWorker)
                throw thrown;
        })));

        int sum = 0;
        team.Run(5, (task, _) => Interlocked.Add(ref sum, task));
        Assert.Equal(10, sum);
    }

    [Fact]
    public void RefusesToShareFromInsideATask()
    {
        using var team = new WorkerTeam(2);

        Assert.Throws<InvalidOperationException>(() => team.Run(2, (_, _) => team.Run(2, (_, _) => { })));
    }
}
