using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using Pipm.PowerShell.Storage;

namespace Pipm.PowerShell.Arguments;

/// <summary>Completes a parameter with names, for <c>[ArgumentCompleter]</c>. It reads variables, and never runs a command.</summary>
internal abstract class NameCompleter : IArgumentCompleter
{
    // More than this is no help at a prompt, and makes the shell slow to list them.
    private const int MostCompletions = 500;

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        string typed = wordToComplete.Trim('\'', '"');
        try
        {
            return
            [
                .. Candidates(commandAst, fakeBoundParameters)
                    .Where(name => name.Length > 0 && name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
                    .Take(MostCompletions)
                    .Select(name => new CompletionResult(AsArgument(name), name, CompletionResultType.ParameterValue, name)),
            ];
        }
        catch (Exception exception) when (exception is PipmException or RuntimeException)
        {
            // What is half typed may be anything.
            return [];
        }
    }

    protected abstract IEnumerable<string> Candidates(CommandAst command, IDictionary bound);

    /// <summary>The families, then the names, of the program that is an argument or starts the pipeline.</summary>
    protected static IEnumerable<string> NamesIn(CommandAst command, IDictionary bound, bool ofRows)
    {
        IEnumerable<object?> values = bound.Values.Cast<object?>().Append(PipelineSource(command));
        LinearProgram? program = values.Select(ProgramOf).FirstOrDefault(found => found is not null);
        if (program is null)
            return [];
        IEnumerable<string> families = program.Families.Where(family => family.OfRows == ofRows).Select(family => family.Name);
        return families.Concat(ofRows ? program.RowNames : program.ColumnNames);
    }

    private static LinearProgram? ProgramOf(object? value) =>
        StoredObject.Revive(ShellValues.Unwrap(value) is IList { Count: > 0 } list ? list[0] : value) switch
        {
            LinearProgram program => program,
            Result result => result.LinearProgram,
            _ => null,
        };

    private static object? PipelineSource(CommandAst command) =>
        command.Parent is PipelineAst { PipelineElements: [CommandExpressionAst { Expression: VariableExpressionAst variable }, ..] }
            ? ScriptBlock.Create(variable.Extent.Text).InvokeReturnAsIs()
            : null;

    private static string AsArgument(string name) =>
        char.IsLetter(name[0]) && name.All(letter => char.IsLetterOrDigit(letter) || letter == '_')
            ? name
            : $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";
}

/// <summary>Completes the names of variables and their families.</summary>
internal sealed class VariableNames : NameCompleter
{
    protected override IEnumerable<string> Candidates(CommandAst command, IDictionary bound) => NamesIn(command, bound, ofRows: false);
}

/// <summary>Completes the names of constraints and their families.</summary>
internal sealed class ConstraintNames : NameCompleter
{
    protected override IEnumerable<string> Candidates(CommandAst command, IDictionary bound) => NamesIn(command, bound, ofRows: true);
}

/// <summary>Completes the headers of the table given as <c>-From</c>.</summary>
internal sealed class ColumnNames : NameCompleter
{
    protected override IEnumerable<string> Candidates(CommandAst command, IDictionary bound) => ShellTables.HeadersOf(bound["From"]);
}
