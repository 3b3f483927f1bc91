using Pipm.Model;
using Pipm.Search;

namespace Pipm.Tests.Search;

public class SavedBasisTests
{
    [Fact]
    public void VariablesComeBackWhateverTheStepsBetweenThem()
    {
        const int Columns = 300_000;
        BasisStatus[] statuses = [.. Enumerable.Repeat(BasisStatus.Lower, Columns), .. Enumerable.Repeat(BasisStatus.Basic, 3)];
        List<(int, BasisStatus)> expected =
        [
            (0, BasisStatus.Basic), (15, BasisStatus.Upper), (31, BasisStatus.Basic), (2079, BasisStatus.Upper),
            (Columns - 1, BasisStatus.Basic), (Columns, BasisStatus.Fixed), (Columns + 2, BasisStatus.Lower),
        ];
        foreach ((int variable, BasisStatus status) in expected)
            statuses[variable] = status;

        List<(int, BasisStatus)> read = [];
        new SavedBasis(statuses, Columns, [], []).Read(read);
        Assert.Equal(expected, read);
    }
}
