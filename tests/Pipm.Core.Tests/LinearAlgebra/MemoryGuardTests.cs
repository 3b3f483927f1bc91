using Pipm.LinearAlgebra;

namespace Pipm.Tests.LinearAlgebra;

public class MemoryGuardTests
{
    private const double GiB = 1 << 30;

    [Theory]
    [InlineData(64, 1, 1, 62, "2.0 GiB")] // Other processes hold the machine.
    [InlineData(64, 2, 1, 62, "3.0 GiB")] // The heap's own spare room counts.
    [InlineData(0.5, 0.25, 0.25, 3, "256 MiB")] // The heap has a limit.
    public void RefusesWhatIsNotFreeToThisProcess(double limit, double committed, double inUse, double load, string free)
    {
        var memory = new MemoryState(limit * GiB, committed * GiB, inUse * GiB, Physical: 64 * GiB, load * GiB);

        MemoryGuard.Require(0.2 * GiB, "A factor", 1, memory);
        PipmException refusal = Assert.Throws<PipmException>(() => MemoryGuard.Require(4 * GiB, "A factor", 1, memory));

        Assert.Equal("TooLarge", refusal.ErrorId);
        Assert.Contains($"A factor needs 4.0 GiB of memory, and {free} is available", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AllOfTheMachinesMemoryIsNeverFree()
    {
        double all = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

        MemoryGuard.Require(32 << 20, "A factor");

        Assert.Throws<PipmException>(() => MemoryGuard.Require(all, "A factor"));
    }
}
