using Pipm.Model;
using Pipm.Tables;

namespace Pipm.Tests.Tables;

/// <summary>Grows a program from tables that are written as text, with ; between rows and | between cells.</summary>
internal sealed class TableModel
{
    public LinearProgram Program { get; private set; } = new ProgramBuilder("model").Build();

    public List<string> Warnings { get; } = [];

    public static Table TableOf(string text, string source = "-From") =>
        TableOf([.. text.Split(';').Select(line => line.Split('|'))], source);

    public static Table TableOf(string[][] lines, string source = "-From")
    {
        var draft = new TableDraft(source);
        foreach (string[] cells in lines[1..])
        {
            draft.BeginRow();
            foreach ((string header, string cell) in lines[0].Zip(cells))
                draft.Set(header, cell);
        }

        return draft.ToTable();
    }

    public static void AssertRefused(Action action, string id, string cause)
    {
        var refusal = Assert.Throws<PipmException>(action);
        Assert.Contains(cause, refusal.Message);
        Assert.Equal(id, refusal.ErrorId);
    }

    public TableModel Add(VariableTable variables)
    {
        Program = variables.AddTo(Program, Warnings.Add, CancellationToken.None);
        return this;
    }

    public TableModel Add(ConstraintTable constraints)
    {
        Program = constraints.AddTo(Program, Warnings.Add, CancellationToken.None);
        return this;
    }

    /// <summary>A family whose keys are all the table's columns.</summary>
    public TableModel Family(string name, string table) =>
        Add(new VariableTable { Name = name, From = TableOf(table), Key = table.Split(';')[0].Split('|') });

    /// <summary>Adds the family c, and returns its constraints as text.</summary>
    public string Expand(string rule, string? from = null, string key = "", string[]? with = null, bool missingAsZero = false)
    {
        int first = Program.Rows;
        Add(new ConstraintTable
        {
            Name = "c",
            Rule = rule,
            From = from is null ? null : TableOf(from),
            Key = key.Split('|', StringSplitOptions.RemoveEmptyEntries),
            With = [.. (with ?? []).Select(table => TableOf(table, "-With"))],
            MissingAsZero = missingAsZero,
        });
        return Rows(Program, first);
    }

    public static string Rows(LinearProgram program, int first = 0)
    {
        var expressions = new RowExpressions(program);
        ProgramData data = program.Data;
        return string.Join("; ", Enumerable.Range(first, program.Rows - first).Select(i =>
            FormattableString.Invariant($"{program.RowNames[i]}: {expressions.Of(i)} in {data.RowLower[i]}..{data.RowUpper[i]}")
                .Replace("-Infinity", "")
                .Replace("Infinity", "")));
    }
}
