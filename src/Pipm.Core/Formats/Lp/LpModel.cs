using System.Text;
using Pipm.Model;

namespace Pipm.Formats;

/// <summary>What the LP parser has read so far, from a file or from several pieces of text.</summary>
internal sealed class LpModel(WarningLog warnings)
{
    private const string SeparatorInName = "A comma or semicolon is read as part of a variable's name, not as a separator";

    private readonly NameTable _labels = new();
    private bool _labelsRepeat;

    public ProgramDraft Draft { get; } = new();

    public NameTable Columns { get; } = new();

    /// <summary>The variables of the program that the text is to be added to, if there is one.</summary>
    public NameIndex? Existing { get; set; }

    /// <summary>Empty for a constraint with no label.</summary>
    public List<string> RowNames { get; } = [];

    /// <summary>The constant that stood beside each constraint's variables, before it moved into the limits.</summary>
    public List<double> RowConstants { get; } = [];

    public string ObjectiveName { get; set; } = "";

    public WarningLog Warnings => warnings;

    /// <summary>Where a bound set each side of a variable: 2j for its lower bound, 2j + 1 for its upper.</summary>
    public Dictionary<int, int> BoundLines { get; } = [];

    /// <summary>Constants such as <c>2e1</c>, which could be twice a variable <c>e1</c>: the name, and the error if it is one.</summary>
    public Dictionary<string, ModelFormatException> DoubtfulConstants { get; } = [];

    /// <summary>The column that our own writer marked as carrying the objective's constant, or −1.</summary>
    public int NotedColumn { get; set; } = -1;

    /// <summary>The column that the current token names, which is added if it is new.</summary>
    public int ColumnOf(LpLexer lexer)
    {
        int column = Columns.Find(lexer.Text);
        return column >= 0 ? column : AddColumn(lexer);
    }

    /// <summary>As <see cref="ColumnOf"/>, in a section that only says more about variables.</summary>
    /// <param name="role">What the warning about a new one calls it.</param>
    public int DeclaredColumnOf(LpLexer lexer, string role)
    {
        int known = Columns.Count, column = ColumnOf(lexer);
        if (column == known)
            Warnings.Add($"{role} appears nowhere before; check its spelling", lexer.Source.LineNumber, Columns[column]);
        return column;
    }

    /// <summary>The label that the current token is. Writers of files repeat labels; at the prompt that is a slip.</summary>
    public string LabelOf(LpLexer lexer)
    {
        int label = _labels.Find(lexer.Text);
        if (label < 0)
            return _labels[_labels.Add(lexer.Text, lexer.Source)];
        if (!lexer.IsFile)
            throw lexer.Error($"the constraint '{TextSource.Excerpt(lexer.Text)}' is declared twice");
        _labelsRepeat = true;
        Warnings.Add(RepeatedLabels.Warning, lexer.Source.LineNumber, _labels[label]);
        return _labels[label];
    }

    /// <summary>Constraints with no label keep an empty name.</summary>
    public LinearProgram ToProgram(string name, TextSource source)
    {
        foreach ((string variable, ModelFormatException doubt) in DoubtfulConstants)
        {
            if (Columns.Find(Encoding.UTF8.GetBytes(variable)) >= 0 || Existing?.IndexOf(variable) >= 0)
                throw doubt;
        }

        string[] columnNames = Columns.ToArray();
        for (int j = 0; j < columnNames.Length; j++)
        {
            if (Draft.ColumnUpper[j] < 0 && !BoundLines.ContainsKey(2 * j) && BoundLines.TryGetValue(2 * j + 1, out int line))
                Warnings.Add("A negative upper bound leaves the lower bound at 0, which is infeasible; "
                    + "give a lower bound too, such as -inf", line, columnNames[j]);
        }

        ProgramData data = Draft.Complete(columnNames, source, warnings: null);
        string[] rowNames = RowNames.ToArray();
        if (_labelsRepeat)
            RepeatedLabels.Number(rowNames);
        return ConstantColumn.Restore(new LinearProgram(name, data, rowNames, columnNames, ObjectiveName), NotedColumn);
    }

    private int AddColumn(LpLexer lexer)
    {
        if (Existing == null || Existing.IndexOf(Encoding.UTF8.GetString(lexer.Text)) < 0)
            CheckNewName(lexer);
        int column = Columns.Add(lexer.Text, lexer.Source);
        if (lexer.IsFile && lexer.Text[^1] is (byte)';' or (byte)',')
            Warnings.Add(SeparatorInName, lexer.Source.LineNumber, Columns[column]);
        return Draft.AddColumn();
    }

    // The format allows these signs in names, so arithmetic that it does not have would silently become a new variable.
    private static void CheckNewName(LpLexer lexer)
    {
        ReadOnlySpan<byte> name = lexer.Text;
        if (lexer.Is("nan") || LpSyntax.IsInfinity(name))
            throw lexer.Expected("a finite number or a variable");
        if (name[0] == '(' && (!name.Contains((byte)')') || !lexer.IsFile))
            throw lexer.Error("parentheses cannot group terms; multiply them out");
        if (name is [(byte)';'])
            throw lexer.Expected("a variable");
        if (name is [(byte)'/'] or [(byte)'/', (byte)'/'])
            throw lexer.Error("expected a variable; there is no division, and a comment starts with \\");
        if (lexer.IsFile)
            return;

        int separator = name.IndexOfAny(",;(["u8), slash = name.LastIndexOf((byte)'/');
        if (name[^1] is (byte)',' or (byte)';' || (separator >= 0 && name[separator] is (byte)',' or (byte)';'))
            throw lexer.Error("a comma or semicolon does not separate items; give each its own line or string");
        if (slash >= 0 && (slash == 0 || slash == name.Length - 1 || lexer.Numbers.IsNumber(name[(slash + 1)..])))
            throw lexer.Error("there is no division; write the coefficient before its variable, as in 0.5 x");
        if (name.EndsWith("²"u8))
            throw lexer.Error("write a square with ^, as in x^2");
    }
}
