using System.Text;
using Pipm.Sheets;
using Pipm.Sheets.Workbooks;
using static Pipm.Tests.Sheets.TableFiles;

namespace Pipm.Tests.Sheets;

public class WorkbookTests
{
    private const string Plain = "Item|Cost / a|1 / b|2";

    private readonly List<string> _warnings = [];

    [Theory]
    [InlineData("~><f>1+1</f><v>2</v>", "2")]
    [InlineData("~t='str'><f>A1</f><v>text</v>", "text")]
    [InlineData("~t='str'><f>A1</f><v></v>", "")]
    [InlineData("~t='e'><f>1/0</f><v>#DIV/0!</v>", "#DIV/0!")]
    [InlineData("~t='e'><v>#N/A</v>", "#N/A")]
    [InlineData("~t='e'><v>#SPILL!</v>", "#SPILL!")]
    [InlineData("~t='b'><v>1</v>", "True")]
    [InlineData("~s='1'><v>47849</v>", "2031-01-01")]
    [InlineData("~s='2'><v>47849.333333333299</v>", "2031-01-01T08:00:00")]
    [InlineData("~s='3'><v>0.354166666666667</v>", "08:30")]
    [InlineData("~s='4'><v>1.5</v>", "36:00")]
    [InlineData("~s='5'><v>1730</v>", "01730")]
    [InlineData("~s='6'><v>0.035</v>", "0.035")]
    public void ACellGivesItsStoredValue(string cell, string value)
    {
        Assert.Equal($"Item|Cell / a|{value}", ReadSheet(Rows($"Item|Cell / a|{cell}")));
        Assert.Empty(_warnings);
    }

    [Fact]
    public void AFormulaThatWasNeverCalculatedIsNoBlank()
    {
        Assert.Equal("Item|Most / a|#NOT CALCULATED", ReadSheet(Rows("Item|Most / a|~><f>1+1</f><v/>")));
        Read(Workbook([("s", Rows("Item|Most / a|~><f>1+1</f><v>0</v>"))], "<calcPr fullCalcOnLoad='1'/>"), Reader());
        Assert.Collection(
            _warnings, first => Assert.Contains("B2", first), second => Assert.Contains("never to have been calculated", second));
    }

    [Fact]
    public void MergedKeysFillTheirRowsAndHiddenRowsAreRead()
    {
        const string Merged = "<mergeCells><mergeCell ref='A1:C1'/><mergeCell ref='A3:A4'/></mergeCells>";
        string rows = Rows("Lanes / From|To|Cost / n|a|1 / |b|2 / s|a|3").Replace("r='4'", "r='4' hidden='1'");
        Assert.Equal("From|To|Cost / n|a|1 / n|b|2 / s|a|3", ReadSheet(rows + Merged));
        Assert.Empty(_warnings);

        Assert.Equal("Item|Most / a|9 / b|9", ReadSheet(Rows("Item|Most / a|9 / b") + "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>"));
        Assert.Contains("B2:B3", Assert.Single(_warnings));
    }

    [Fact]
    public void ASheetATableOrARangeIsPickedByName()
    {
        byte[] book = Workbook(
            [("My data", Rows("x|y|z / 1|Item|Cost|5 / |a|1 / |b|2 / |Sum|9")), ("Costs", Rows(Plain))],
            "<definedNames><definedName name='block'>'My data'!$B$2:$C$4</definedName></definedNames>",
            "name='t' displayName='Prices' ref='B2:C5' totalsRowCount='1'");
        Assert.Equal($"{Plain} // {Plain} // {Plain}", Read(book, Reader("COSTS", "prices", "block")));
        Assert.Matches("'My data', 'Costs', and its tables 'Prices', 'block'", Refusal(book, "UnknownSheet", "Cost"));
        Assert.Matches("'My data', 'Costs'. Say which with -Sheet", Refusal(book, "AmbiguousTable"));
    }

    [Fact]
    public void TheOnlyVisibleTableNeedsNoName() =>
        Assert.Equal(
            Plain, Read(Workbook([("Notes", Rows("Read me / Twice")), ("Old!", Rows("K|V / x|1")), ("Now", Rows(Plain))]), Reader()));

    [Fact]
    public void OtherKindsOfFileAreRefusedByName()
    {
        byte[] compound = [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1];
        Assert.Contains("old xls", Refusal(compound, "UnsupportedTable"));
        Assert.Contains("encrypted", Refusal([.. compound, .. Encoding.Unicode.GetBytes("EncryptedPackage")], "UnsupportedTable"));
        Assert.Contains("OpenDocument", Refusal(Zip(("content.xml", "")), "UnsupportedTable"));
        Assert.Contains("200 times", Refusal(Workbook([("s", Rows(Plain) + new string(' ', 70 << 20))]), "TooLarge"));
        string farRight = string.Concat(Enumerable.Range(1, 7000).Select(row => $"<row r='{row}'><c r='XFD{row}'><v>1</v></c></row>"));
        Assert.Contains("100 million cells", Refusal(Workbook([("s", $"<sheetData>{farRight}</sheetData>")]), "TooLarge"));
    }

    [Fact]
    public void ADamagedWorkbookIsRefusedOrReadRight()
    {
        byte[] book = Workbook([("s", Rows(Plain))]);
        var random = new Random(1);
        for (int trial = 0; trial < 400; trial++)
        {
            byte[] damaged = trial % 4 == 0 ? book[..random.Next(4, book.Length)] : [.. book];
            if (trial % 4 != 0)
                damaged[random.Next(damaged.Length)] ^= (byte)(1 << random.Next(8));
            Exception? refusal = Record.Exception(() => Assert.Equal(Plain, Read(damaged, Reader())));
            Assert.True(refusal is null or PipmException, $"{trial}: {refusal}");
        }
    }

    [Fact]
    public void WhatIsWrittenComesBackAsItWas()
    {
        string[] keys = ["=1+1", "007", "+x", "@a", "<b>&\"", "_x0041_", "a\u0001b", "two\nlines", "日本 😀"];
        var sheet = new OutputSheet("s", ["Key", "Value"], keys.Select((key, k) => (object?[])[key, k + (1.0 / 3)]), LabelColumns: 1);
        Assert.Equal(
            "Key|Value / " + string.Join(" / ", keys.Select((key, k) => $"{key}|{SheetRow.TextOf(k + (1.0 / 3))}")),
            Read(Write(sheet, 100), Reader()));
    }

    [Fact]
    public void ALongTableGoesOnInFurtherSheets()
    {
        var sheet = new OutputSheet("s", ["Key", "Value"], "abcde".Select(key => (object?[])[$"{key}", 1.0]), LabelColumns: 1);
        Assert.Equal(
            "Key|Value / a|1 / b|1 // Key|Value / c|1 / d|1 // Key|Value / e|1", Read(Write(sheet, 3), Reader("s", "s (2)", "s (3)")));
    }

    [Fact]
    public void SheetNamesAreLegalAndUnique()
    {
        var names = new SheetNames();
        string[] wanted = ["a/b", "A_B", "history", new('x', 40), new('x', 41)];
        Assert.Equal(["a_b", "A_B 2", "history 2", new('x', 31), new string('x', 29) + " 2"], wanted.Select(names.Claim));
    }

    private static byte[] Write(OutputSheet sheet, int rowsPerSheet)
    {
        var file = new MemoryStream();
        WorkbookWriter.Write(file, [sheet], TestContext.Current.CancellationToken, rowsPerSheet);
        return file.ToArray();
    }

    private TableReader Reader(params string[] sheets) => new() { Sheets = sheets, Warn = _warnings.Add };

    private string ReadSheet(string xml) => Read(Workbook([("s", xml)]), Reader());

    private string Refusal(byte[] file, string id, params string[] sheets)
    {
        var refusal = Assert.Throws<PipmException>(() => Read(file, Reader(sheets)));
        Assert.Equal(id, refusal.ErrorId);
        return refusal.Message;
    }
}
