using System.Globalization;
using System.Text;
using Pipm.Sheets;
using Pipm.Sheets.Layout;

namespace Pipm.Tests.Sheets;

public class TextTableTests
{
    private const string Plain = "Item|Cost / a|1 / b|2";

    private readonly List<string> _warnings = [];

    [Theory]
    [InlineData("Item,Cost\na,1\nb,2")]
    [InlineData("Item;Cost\r\na;1\r\n\r\nb;2\r\n;\r\n\u001A")]
    [InlineData("Item\tCost\ra\t1\rb\t2\r")]
    [InlineData("Item | Cost\n a | 1 \n   \nb|2")]
    [InlineData("\"Item\", \"Cost\"\n\"a\", \"1\"\n\"b\", \"2\"")]
    [InlineData("sep=:\nItem:Cost\na:1\nb:2")]
    [InlineData(",,,,\n,Item,,Cost,\n,a,,1,\n,b,,2,")]
    [InlineData("Costs\nItem,Cost\na,1\nb,2")]
    [InlineData("Costs, March 2031\n\nItem,Cost\na,1\nb,2")]
    [InlineData("Costs, March\nItem,Cost\na,1\nb,2")]
    [InlineData("Costs, March, draft\nItem;Cost\na;1\nb;2")]
    [InlineData("#TYPE Some.Object\nItem,Cost\na,1\nb,2")]
    [InlineData("# Exported: 1 May, 2031, by the ERP\n# Source: north\nItem,Cost\na,1\n# now the rest\nb,2")]
    [InlineData("Author:,Planning\nYear:,2031\n\nItem,Cost\na,1\nb,2")]
    [InlineData("Date,2031-01-05\nItem,Cost\na,1\nb,2")]
    [InlineData("Group,Group\nItem,Cost\na,1\nb,2")]
    [InlineData("Item,Cost\na,1\nItem,Cost\nb,2")]
    [InlineData("Item,Cost\na,1\nb,2\n\nSource: the ledger, 2031\nAll prices are without tax")]
    [InlineData("```csv\nItem,Cost\na,1\nb,2\n```")]
    public void TheTableIsFoundWithoutAWord(string text)
    {
        Assert.Equal(Plain, Read(text));
        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData("#,Item\n1,a", "#|Item / 1|a")]
    [InlineData("# of units,Item\n1,a\n2,b", "# of units|Item / 1|a / 2|b")]
    [InlineData("Item;Cost\na;6,5\nb;4,2\n\nNote: x, y\nNote: z, w", "Item|Cost / a|6,5 / b|4,2")]
    [InlineData("Item,Tags\na,x;y\nb,x;z", "Item|Tags / a|x;y / b|x;z")]
    [InlineData("Item,Size\n\"a,\"\"b\"\"\nc\",26\"\n\"Best\" oak,007", "Item|Size / a,\"b\"\nc|26\" / \"Best\" oak|007")]
    [InlineData("\"Unit\nCost\",Item\n1,a", "Unit Cost|Item / 1|a")]
    [InlineData("Depot\nnorth\n\nsouth; east\nwest", "Depot / north / south; east / west")]
    [InlineData("Depots\n\nDepot\nnorth", "Depot / north")]
    [InlineData("Item,Most\na,1\nb", "Item|Most / a|1 / b|")]
    [InlineData("Item,Most\na\nb,1\n\nc", "Item|Most / a| / b|1 / c|")]
    [InlineData("Shift,Most\nMon: early,1\nMon: late", "Shift|Most / Mon: early|1 / Mon: late|")]
    [InlineData("Item,Cost\na,n/a\nb,2", "Item|Cost / a|n/a / b|2")]
    [InlineData("Item,Cost\na,1\n\nb,n/a\nc,2", "Item|Cost / a|1 / b|n/a / c|2")]
    [InlineData("Outages\nUnit;Day", "Unit|Day")]
    [InlineData("Unit;Day", "Unit|Day")]
    [InlineData("Item,Money,\n,Cost,Most\na,1,2", "Item|Cost|Most / a|1|2")]
    [InlineData(",Cost\na,1", "Column1|Cost / a|1")]
    [InlineData("Firm,Cost\nShell,4\nEsso,5\nTotal,6", "Firm|Cost / Shell|4 / Esso|5 / Total|6")]
    public void WhatIsDataStays(string text, string table)
    {
        Assert.Equal(table, Read(text));
        Assert.Empty(_warnings);
    }

    [Theory]
    [InlineData("Item,Cost\na,1\nb,2\nTotal,3", "line 4, 'Total, 3', is a total")]
    [InlineData("Item,Cost\nGrand total,$3.00\na,1\nb,2", "is a total")]
    [InlineData("Item,Cost\na,1\nb,2\nNorth Total,3\nGrand Total,3", "totals in all: 2")]
    [InlineData("Item,Cost\n,EUR\na,1\nb,2", "line 2, 'EUR', has no key")]
    [InlineData("Item,Cost\na,1\nb,2\n\nDraft", "line 5, 'Draft', is left out as a note")]
    public void WhatIsLeftOutIsNamed(string text, string warning)
    {
        Assert.Equal(Plain, Read(text));
        Assert.Contains(warning, Assert.Single(_warnings));
    }

    [Fact]
    public void TheHeaderCanBeGiven() =>
        Assert.Equal(Plain, Read("Name,Size\nx,9\n\nItem,Cost\na,1\nb,2", new TableReader { HeaderRow = 4 }));

    [Theory]
    [InlineData("Item,Cost\nvase,6,50\nbowl,4,25", "InvalidTable", "line 2, 'vase, 6, 50', has more cells")]
    [InlineData("Who,Skill\nAnn,weld,cut\nBob,cut\nCy,weld", "InvalidTable", "line 2")]
    [InlineData("Item,Cost\na,1\nb,1,2,3", "InvalidTable", "line 3")]
    [InlineData("Cost\n4,2\n3,5", "InvalidTable", "-Delimiter")]
    [InlineData("Item,Cost\n\"a\nb\",1\n\"c,2\nd,3", "InvalidTable", "line 4, opens a quote")]
    [InlineData("Item;Cost, EUR\na;6,5\nb;4,2", "AmbiguousTable", "-Delimiter ';', and 2 with -Delimiter ','")]
    [InlineData("Item,Cost,cost\na,1,2", "AmbiguousColumn", "columns B and C")]
    [InlineData(" \n,,\n", "EmptyTable", "empty")]
    [InlineData("Item,Cost\na\0,1", "InvalidTable", "line 2 holds a control character")]
    [InlineData("[ {\"Item\": 1} ]", "UnsupportedTable", "ConvertFrom-Json")]
    [InlineData("<html><table>", "UnsupportedTable", "web page")]
    public void WhatCannotBeReadIsRefusedWithItsCause(string text, string id, string cause)
    {
        var refusal = Assert.Throws<PipmException>(() => Read(text));
        Assert.Contains(cause, refusal.Message);
        Assert.Equal(id, refusal.ErrorId);
    }

    [Theory]
    [InlineData("Item,Cost,Most\na,1,250,\nb,2,", "a separator more than the header")]
    [InlineData("Item;Most;Year\na;1.250;2031\nb;850;2031", "1.25 but could be 1250. Say which with -Culture")]
    [InlineData("Day,Need\n01/02/2031,1\n01/03/2031,2", "2031-02-01 or 2031-01-02")]
    [InlineData("Item,Cost\na,1\n\nDepot,Most,Rent\nn,5,6\ns,7,8", "could be one too. Say which with -HeaderRow")]
    public void TwoReadingsAreBothNamed(string text, string warning)
    {
        Read(text);
        Assert.Contains(warning, Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("31/01/2031", "01/02/2031")]
    [InlineData("1/31/2031 12:00:00 AM", "2/1/2031 12:00:00 AM")]
    [InlineData("01/31/31", "02/01/31")]
    [InlineData("31.01.2031", "1.2.2031")]
    [InlineData("2031/01/31", "2031/2/1")]
    [InlineData("31-Jan-31", "1 February 2031")]
    [InlineData("\"Jan 31, 2031\"", "2031-02-01 00:00")]
    public void DatesBecomeIsoText(string first, string second) =>
        Assert.Equal("Day|Need / 2031-01-31|1 / 2031-02-01|2", Read($"Day,Need\n{first},1\n{second},2"));

    [Fact]
    public void TimesAreKeptAndWhatIsNoDateStays() => Assert.Equal(
        "At|Zoned|Code / 2031-01-31T00:00:00|2031-06-01T06:00:00Z|1.2.10 / 2031-01-31T13:30:00|2031-06-01T07:00:00+02:00|Apr-31",
        Read("At,Zoned,Code\n31.01.2031 0:00,2031-06-01T06:00:00Z,1.2.10\n31.01.2031 13:30,2031-06-01T07:00:00+02:00,Apr-31"));

    [Theory]
    [InlineData("de-DE", "Day|Most|Cost / 2031-02-01|1250|2.5")]
    [InlineData("en-US", "Day|Most|Cost / 2031-01-02|1.25|2500")]
    public void ACultureSettlesThem(string culture, string table) =>
        Assert.Equal(table, Read("Day;Most;Cost\n01/02/2031;1.250;2,500", new TableReader { Culture = new CultureInfo(culture) }));

    [Fact]
    public void TheEncodingIsFound()
    {
        const string Text = "Item,Cost\nZürich café,5 €";
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, CodePage(1252)];
        byte[][] files =
            [.. encodings.Select(e => e.GetBytes(Text)),
                .. encodings.Append(Encoding.UTF32).Select(e => (byte[])[.. e.Preamble, .. e.GetBytes(Text)])];
        Assert.All(files,
            file => Assert.Equal("Item|Cost / Zürich café|5 €", TableFiles.Read(file, new TableReader { Warn = _warnings.Add })));
        Assert.Empty(_warnings);

        byte[] polish = CodePage(1250).GetBytes("Town\nWrocław");
        Assert.Equal("Town / Wrocław", TableFiles.Read(polish, new TableReader { Encoding = CodePage(1250) }));
        TableFiles.Read(polish, new TableReader { Warn = _warnings.Add });
        Assert.Matches("Windows-1252.*-Encoding", Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("Item,10,25\na,1,\nb,,4", "", null, "Item|Week|Need / a|10|1 / b|25|4")]
    [InlineData("Need\n\nItem,10,25\na,1,", "", "0", "Item|Week|Need / a|10|1 / a|25|0")]
    [InlineData(",1,2\na,5,6", "Part", null, "Part|Week|Need / a|1|5 / a|2|6")]
    [InlineData(",w1\na,5\nb,6", "", null, "Column1|Week|Need / a|w1|5 / b|w1|6")]
    [InlineData(",Week,,\nItem,1,2,3\na,5,6,7", "", null, "Item|Week|Need / a|1|5 / a|2|6 / a|3|7")]
    [InlineData("Item,w1,Most\na,5,9", "item,MOST", null, "Item|Most|Week|Need / a|9|w1|5")]
    [InlineData("Item,30/01/2031,06/02/2031\na,5,6", "", null, "Item|Week|Need / a|2031-01-30|5 / a|2031-02-06|6")]
    [InlineData("Item,w1,w2,Total\na,1,2,3\nb,4,,4\nTotal,5,2,7", "", null, "Item|Week|Need / a|w1|1 / a|w2|2 / b|w1|4")]
    public void AGridBecomesRows(string text, string keep, string? blank, string table) => Assert.Equal(
        table, Read(text,
            new TableReader { Grid = new Grid("Week", "Need", keep.Split(',', StringSplitOptions.RemoveEmptyEntries), blank) }));

    private static Encoding CodePage(int page) => CodePagesEncodingProvider.Instance.GetEncoding(page)!;

    private string Read(string text, TableReader? reader = null) =>
        TableFiles.Read(Encoding.UTF8.GetBytes(text), reader ?? new TableReader { Warn = _warnings.Add });
}
