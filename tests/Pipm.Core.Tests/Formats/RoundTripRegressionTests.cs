using static Pipm.Tests.Formats.ModelText;

namespace Pipm.Tests.Formats;

/// <summary>Writes and reads back the public test problems, which lie outside the checkout.</summary>
public class RoundTripRegressionTests
{
    [Theory]
    [InlineData(ModelFormat.Mps)]
    [InlineData(ModelFormat.Lp)]
    public void NetlibComesBackBitForBit(ModelFormat format) => Assert.All(PublicProblems.Files("netlib"), file =>
    {
        List<string> warnings = [];
        LinearProgram program = Read(File.ReadAllBytes(file)), again = Read(Write(program, format, warnings));
        WriterTests.AssertSameNumbers(program, again, format);
        Assert.True(warnings.Count > 0
            || (program.RowNames.SequenceEqual(again.RowNames) && program.ColumnNames.SequenceEqual(again.ColumnNames)));
    });

    // The larger files add time and no new kind of line.
    [Theory]
    [InlineData(ModelFormat.Mps)]
    [InlineData(ModelFormat.Lp)]
    public void QuadraticProgramsComeBackBitForBit(ModelFormat format) =>
        Assert.All(PublicProblems.Files("qp").Where(file => new FileInfo(file).Length < 50_000), file =>
        {
            LinearProgram program = Read(File.ReadAllBytes(file));
            Assert.NotEqual(0, program.QuadraticNonzeros);
            WriterTests.AssertSameNumbers(program, Read(Write(program, format)), format);
        });

    [Fact]
    public void ConeProgramsComeBackBitForBit() => Assert.All(PublicProblems.Files("socp"), file =>
    {
        LinearProgram program = Read(File.ReadAllBytes(file));
        WriterTests.AssertSameNumbers(program, Read(Write(program, ModelFormat.Cbf)), ModelFormat.Cbf);
        if (!program.Data.Cones.Any(cone => cone.Members[0].IsRow))
            WriterTests.AssertSameNumbers(program, Read(Write(program, ModelFormat.Mps)), ModelFormat.Mps);
    });
}
