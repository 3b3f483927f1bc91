using Pipm.Model;
using Pipm.Presolve;
using Pipm.Tests.Planted;
using Pipm.Tests.Simplex;
using static Pipm.Tests.Planted.SmallProgram;

namespace Pipm.Tests.Presolve;

/// <summary>Each rule by itself: what it leaves, and that optimal points and bases stay optimal across it.</summary>
public class RuleTests
{
    [Fact]
    public void AnEmptyRowGoes() => Reduces(Base().Row(-1, [], 0), program => EmptyRow.Apply(program, 2), 2, 3);

    [Fact]
    public void AnEmptyRowForgivesRoundingError() =>
        Reduces(Base().AtLeast([], 1e-14), program => EmptyRow.Apply(program, 2), 2, 3, solve: false);

    [Fact]
    public void AnEmptyRowThatCannotHoldIsACertificate() => Refutes(Base().AtLeast([], 1e-6), program => EmptyRow.Apply(program, 2));

    [Fact]
    public void ASingletonRowBecomesABound()
    {
        ProgramData reduced = Reduces(Base().AtMost([0, 0, -2], -1), program => SingletonRow.Apply(program, 2), 2, 3);
        Assert.Equal(0.5, reduced.ColumnLower[2]);
    }

    [Fact]
    public void ASingletonRowAgainstABoundIsACertificate() => Refutes(Base().AtLeast([-2], 1), program => SingletonRow.Apply(program, 2));

    [Fact]
    public void ASingletonRowOnAConeMemberStays() =>
        Reduces(Base().Equal([1], 3).Cone(new(false, 0), new(false, 1)), program => SingletonRow.Apply(program, 2), 3, 3);

    [Fact]
    public void ARowOutOfReachIsACertificate() => Refutes(Base().AtMost([1, 1], -1), OnRow(2, ImpossibleRow.TryApply));

    [Fact]
    public void ARedundantRowGoes() => Reduces(Base().AtLeast([1, 0, 1], 0), OnRow(2, RedundantRow.TryApply), 2, 3);

    [Fact]
    public void ARedundantLimitGoes()
    {
        ProgramData reduced = Reduces(Base().Row(-1, [1, 1], 1), OnRow(2, RedundantRow.TryApply), 3, 3);
        Assert.Equal(-Inf, reduced.RowLower[2]);
    }

    [Fact]
    public void ATieBetweenHugeSumsDoesNotMakeARowRedundant() =>
        Reduces(
            Base().AtLeast([1, 1, -1], -1e15).Bound(1, -0.01, Inf).Bound(2, 0, 1e15), OnRow(2, RedundantRow.TryApply), 3, 3, solve: false);

    [Fact]
    public void AForcingRowFixesItsColumns() => Reduces(Base().AtMost([1, 2], 0), OnRow(2, ForcingRow.TryApply), 2, 1);

    [Fact]
    public void ARowThatFollowsFromImpliedBoundsGoes() =>
        Reduces(new SmallProgram(-1, -1, 0, 0).AtMost([1, 0, 1], 2).AtMost([0, 1, 0, 1], 3).AtMost([1, 1], 5), ImpliedRow.Sweep, 2, 4);

    [Fact]
    public void ADuplicateRowHandsOverItsLimit()
    {
        ProgramData reduced = Reduces(Base().AtMost([-2, -4, -2], -10), DuplicateRows, 2, 3);
        Assert.Equal(5, reduced.RowLower[0]);
    }

    [Fact]
    public void DuplicateRowsInConflictAreACertificate() => Refutes(Base().AtMost([3, 6, 3], 11), DuplicateRows);

    [Fact]
    public void ADependentBalanceGoes() => Reduces(Network(-1), DependentEquation.Sweep, 2, 3);

    [Fact]
    public void BalancesThatDoNotAddUpAreACertificate() => Refutes(Network(-1.5), DependentEquation.Sweep);

    [Fact]
    public void AnEquationIsTakenOutOfARowThatContainsIt()
    {
        ProgramData reduced = Reduces(Base().Equal([2, 4], 6), Sparsification.Sweep, 3, 3);
        Assert.Equal(6, reduced.Matrix.Nonzeros);
    }

    [Fact]
    public void AFixedColumnGoes() => Reduces(Base().Bound(1, 0.5, 0.5), program => FixedColumn.TryApply(program, 1), 2, 2);

    [Fact]
    public void AnEmptyColumnGoesToItsCheaperBound() => Reduces(Base(-2).Bound(3, 1, 4), program => EmptyColumn.Apply(program, 3), 2, 3);

    [Fact]
    public void AnEmptyColumnWithoutCostGoesToABoundAtAVertex() =>
        Reduces(Base(0).Bound(3, -4, 1), program => EmptyColumn.Apply(program, 3), 2, 3);

    [Fact]
    public void AnEmptyColumnWithoutThatBoundIsARay() => Improves(Base(-2), program => EmptyColumn.Apply(program, 3));

    [Fact]
    public void ADominatedColumnIsFixed() =>
        Reduces(Base(1).AtMost([1, 1, 0, 2], 3).Bound(3, 1, Inf), program => DominatedColumn.TryApply(program, 3), 3, 3);

    [Fact]
    public void AColumnWithoutCostAbsorbsTheRowsThatItEases() =>
        Reduces(Base(0).AtMost([1, 1, 0, -1], -3).AtLeast([0, -1, 1, 2], 9), program => DominatedColumn.TryApply(program, 3), 2, 3);

    [Theory]
    [InlineData(5)]
    [InlineData(3)]
    public void AColumnThatSlacksPriceOutIsFixed(double cost) =>
        Reduces(new SmallProgram(1, 2, cost).Equal([1, 0, 1], 2).Equal([0, 1, 1], 3), PricedOutColumn.Sweep, 2, 2);

    [Fact]
    public void ASlackWithoutCostWidensItsRow()
    {
        ProgramData reduced = Reduces(Base(0).Equal([1, 1, 0, -2], 3).Bound(3, 0, 1), program => SlackColumn.TryApply(program, 3), 3, 3);
        Assert.Equal((3, 5), (reduced.RowLower[2], reduced.RowUpper[2]));
    }

    [Fact]
    public void DuplicateColumnsMerge() =>
        Reduces(
            new SmallProgram(1, 2, 3).AtLeast([1, 2, 1], 4).AtLeast([2, 4, -1], 1).Bound(0, 0, 1).Bound(1, 0, 1), DuplicateColumns, 2, 2);

    [Fact]
    public void TheDearerOfTwoParallelColumnsIsFixed() =>
        Reduces(new SmallProgram(1, 3, 3).AtLeast([1, 2, 1], 4).AtLeast([2, 4, -1], 1), DuplicateColumns, 2, 2);

    [Fact]
    public void ATradeBetweenParallelColumnsWithoutEndIsARay() =>
        Improves(new SmallProgram(1, -3, 3).Equal([1, -2, 1], 4).AtLeast([2, -4, -1], 1), DuplicateColumns);

    [Fact]
    public void ADoubletonEquationPassesOnItsBounds() =>
        Reduces(Base().Equal([1, 0, -2], 1).Bound(0, 0, 2).Bound(2, 0.25, 9), program => DoubletonEquation.TryApply(program, 2), 2, 2);

    [Fact]
    public void AFreeSingletonTakesItsRow() =>
        Reduces(Base(0.5).Equal([1, 1, 1, 2], 1).Free(3), program => ImpliedFreeColumn.TryApply(program, 3), 2, 3);

    [Fact]
    public void AnImpliedFreeSingletonTakesItsInequality() =>
        Reduces(Base(1).AtLeast([-1, -1, -1, 2], 1), program => ImpliedFreeColumn.TryApply(program, 3), 2, 3);

    [Fact]
    public void ASingletonWhoseBoundMattersStays() =>
        Reduces(Base(1).Equal([-1, 1, -1, 2], 1), program => ImpliedFreeColumn.TryApply(program, 3), 3, 4);

    [Fact]
    public void AnImpliedFreeColumnIsSubstituted() =>
        Reduces(Base(1).Equal([1, 1, 0, -1], 0).AtLeast([0, 0, 1, 1], 3), ImpliedFreeColumn.Sweep, 3, 3);

    [Fact]
    public void ATinyPivotIsRefused() =>
        Reduces(Base(0).Equal([1, 1, 1, 1e-9], 3).AtMost([1, 2, 1, 1], 5).AtLeast([2, 1, 1, 1], -5).Free(3), ImpliedFreeColumn.Sweep, 5, 4,
            solve: false);

    [Fact]
    public void ARowThatAloneHoldsAColumnBackIsAnEquation()
    {
        ProgramData reduced = Reduces(Base(-0.25).AtMost([1, 1, 1, 1], 7), ImpliedEquation.Sweep, 3, 4);
        Assert.Equal(7, reduced.RowLower[2]);
    }

    [Fact]
    public void FreeColumnsBehindTheRowsOfAConeAreEliminated()
    {
        SmallProgram distance =
            new SmallProgram(1, 0, 0).Row(-Inf, [1], Inf).Row(-Inf, [0, 2], Inf).Row(-Inf, [0, 1, 1], Inf).Equal([0, 1, 3], 4)
            .Free(0).Free(1).Free(2).Cone(new(true, 0), new(true, 1, -1), new(true, 2, 5));

        PresolvedProgram presolved = Presolver.Run(distance.Data, Proofs.Tolerance, TestContext.Current.CancellationToken);

        Assert.Equal((1, 3), (presolved.Reduced.Rows, presolved.Reduced.Columns));
        Assert.True(Proofs.IsOptimal(distance.Data, presolved.Restore(Proofs.SolveAsGiven(presolved.Reduced).Solution)));
    }

    /// <summary>Two rows on three columns, to which no rule applies, and more columns with these costs.</summary>
    private static SmallProgram Base(params double[] moreCosts) =>
        new SmallProgram([1, 3, 2, .. moreCosts]).AtLeast([1, 2, 1], 4).AtLeast([-1, 1, 2], 1);

    private static SmallProgram Network(double lastBalance) =>
        new SmallProgram(1, 1, 3).Equal([1, 0, 1], 2).Equal([-2, 2], -2).Equal([0, -1, -1], lastBalance);

    private static Action<MutableProgram> OnRow(int row, Func<MutableProgram, int, bool> rule) => program =>
    {
        program.Activities.TryUpdate(row);
        rule(program, row);
    };

    private static void DuplicateRows(MutableProgram program) =>
        DuplicateRow.Sweep(program, new ParallelLines(program.Rows, program.ColumnCount));

    private static void DuplicateColumns(MutableProgram program) =>
        DuplicateColumn.Sweep(program, new ParallelLines(program.Columns, program.RowCount));

    private static PresolvedProgram Apply(SmallProgram program, Action<MutableProgram> rule)
    {
        var coneRows = new ConeRowLifting(program.Data);
        var working = new MutableProgram(coneRows.Lifted, Proofs.Tolerance, CancellationToken.None);
        rule(working);
        return new PresolvedProgram(coneRows, working);
    }

    private static ProgramData Reduces(SmallProgram program, Action<MutableProgram> rule, int rows, int columns, bool solve = true)
    {
        PresolvedProgram presolved = Apply(program, rule);
        ProgramData reduced = presolved.Reduced;
        Assert.Null(presolved.Certificate);
        Assert.Null(presolved.Ray);
        Assert.Equal((rows, columns), (reduced.Rows, reduced.Columns));
        if (solve)
        {
            Assert.True(Proofs.IsOptimal(program.Data, presolved.Restore(Proofs.SolveAsGiven(reduced).Solution)), "restored");
            Assert.True(Proofs.IsOptimal(reduced, presolved.Project(Proofs.SolveAsGiven(program.Data).Solution)), "projected");
            if (reduced.IsLinear)
                Vertices.AssertOptimal(program.Data, presolved.Restore(Vertices.Solve(reduced).Solution), slack: 1e-12);
        }

        return reduced;
    }

    private static void Refutes(SmallProgram program, Action<MutableProgram> rule) =>
        Assert.True(Proofs.IsCertificate(program.Data, Assert.IsType<Solution>(Apply(program, rule).Certificate)));

    private static void Improves(SmallProgram program, Action<MutableProgram> rule) =>
        Assert.True(Proofs.IsRay(program.Data, Assert.IsType<double[]>(Apply(program, rule).Ray)));
}
