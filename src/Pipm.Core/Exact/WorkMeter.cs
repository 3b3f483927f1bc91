using System.Numerics;

namespace Pipm.Exact;

/// <summary>Counts operations and pivots, and ends the work when its budget is spent or it is cancelled.</summary>
internal sealed class WorkMeter(ExactControl control)
{
    /// <summary>Making a big integer costs about as much as this many products of words.</summary>
    private const int AllocationCost = 10;

    public long Operations { get; private set; }

    public int Pivots { get; private set; }

    /// <exception cref="BudgetSpentException">The operations so far exceed the budget.</exception>
    public void Spend(long operations)
    {
        control.Cancellation.ThrowIfCancellationRequested();
        Operations += operations;
        if (Operations > control.MaxOperations)
            throw new BudgetSpentException();
    }

    /// <summary>Pays for multiplying or dividing numbers of these sizes, <paramref name="count"/> times.</summary>
    public void SpendOnProducts(BigInteger left, BigInteger right, long count = 1) =>
        Spend(count * (AllocationCost + (Words(left) * Words(right))));

    public void CountPivot()
    {
        Pivots++;
        control.Progress?.Invoke(Pivots);
    }

    private static long Words(BigInteger value) => 1 + (value.GetBitLength() / 64);
}

/// <summary>Unwinds an exact solve from any depth. It never leaves <see cref="ExactSolver"/>.</summary>
internal sealed class BudgetSpentException : Exception;
