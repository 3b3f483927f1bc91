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

    /// <summary>The addition over tables that are separated by &amp;, with keys that are separated by |.</summary>
    public static T Over<T>(T addition, string? from, string key = "", string[]? with = null)
        where T : TableAddition
    {
        string[] texts = from?.Split(" & ") ?? [];
        Table[] tables = [.. texts.Select((text, k) => TableOf(text, texts.Length > 1 ? $"-From table {k + 1}" : "-From"))];
        return (T)((TableAddition)addition with
        {
            From = tables.FirstOrDefault(),
            Joined = [.. tables.Skip(1)],
            Key = key.Split('|', StringSplitOptions.RemoveEmptyEntries),
            With = [.. (with ?? []).Select(table => TableOf(table, "-With"))],
        });
    }

    public static ConstraintTable Constraint(string rule) => new() { Name = "c", Rule = rule };

    public TableModel Add(TableAddition addition)
    {
        Program = addition.AddTo(Program, Warnings.Add, CancellationToken.None);
        return this;
    }

    /// <summary>A family whose keys are, unless they are given, all the table's columns.</summary>
    public TableModel Family(string name, string table, string? key = null, string? initial = null) =>
        Add(Over(new VariableTable { Name = name, Initial = initial }, table, key ?? table.Split(';')[0]));

    /// <summary>Adds the family c, and returns its constraints as text.</summary>
    public string Expand(string rule, string? from = null, string key = "", string[]? with = null, bool missingAsZero = false) =>
        Expand(Constraint(rule) with { MissingAsZero = missingAsZero }, from, key, with);

    public string Expand(ConstraintTable constraints, string? from = null, string key = "", string[]? with = null)
    {
        int first = Program.Rows;
        return Rows(Add(Over(constraints, from, key, with)).Program, first);
    }

    public Result Solve()
    {
        Result result = Solver.Solve(Program, new SolveOptions { ThreadCount = 1 });
        Assert.Equal("Optimal", result.Status);
        return result;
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
