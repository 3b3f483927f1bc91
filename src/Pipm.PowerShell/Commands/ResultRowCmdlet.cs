using System.Management.Automation;
using Pipm.Model;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Rows;
using Pipm.PowerShell.Storage;
using Pipm.PowerShell.Wording;

namespace Pipm.PowerShell.Commands;

/// <summary>What the cmdlets share that list named parts of a result or of an unsolved program.</summary>
public abstract class ResultRowCmdlet : PipmCmdlet
{
    private readonly List<object?> _given = [];
    private string[]? _patterns;

    private protected ResultRowCmdlet()
    {
    }

    /// <summary>The names, families or wildcards to list; all by default.</summary>
    public abstract object[]? Name { get; set; }

    /// <summary>The results to read, or unsolved programs.</summary>
    [Parameter(Position = 1, ValueFromPipeline = true)]
    [ValidateNotNull]
    public object[] Result { get; set; } = [];

    /// <summary>The unsolved programs to read.</summary>
    [Parameter]
    [ValidateNotNull]
    [FromStoredForm(typeof(LinearProgram))]
    public LinearProgram[] LinearProgram { get; set; } = [];

    /// <summary>Add how far each cost or limit may move while the basis stays optimal. The result must be a vertex.</summary>
    [Parameter]
    public SwitchParameter Range { get; set; }

    /// <summary>A result may stand before the names or after them, so the first two arguments are told apart by what they hold.</summary>
    protected override void BeginProcessing() => Require(null, () =>
    {
        object[]? names = Name;
        if (names is not null && Array.TrueForAll(names, name => StoredObject.Revive(name) is Pipm.Result or Pipm.LinearProgram))
        {
            _given.AddRange(names);
            names = Result.Length > 0 ? Result : null;
            Result = [];
        }

        _given.AddRange(LinearProgram);
        _patterns = names is null ? null : Array.ConvertAll(names, LanguagePrimitives.ConvertTo<string>);
        if (_given.Count == 0 && !IsGiven(nameof(Result)) && !MyInvocation.ExpectingInput)
            throw InputChecks.Invalid($"This command needs a result or a program, as in $result | {MyInvocation.MyCommand.Name}.");
    });

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (object? input in _given.Concat(Result.SelectMany(ShellValues.Items)))
            Attempt(input, () => Write(StoredObject.Revive(input)));
        _given.Clear();
    }

    /// <param name="result">Null for an unsolved program.</param>
    private protected abstract void WriteRows(LinearProgram program, Result? result);

    private protected static Result Solved(LinearProgram program, Result? result, string parameter) =>
        result ?? throw new PipmException("NotSolved", $"{parameter} needs a result, but '{program.Name}' is a program. Solve it first.");

    /// <summary>The positions that <see cref="Name"/> picks, each once, in the order asked for.</summary>
    /// <param name="problem">The program's name, for the error about a name that matches nothing.</param>
    private protected int[] Pick(NameIndex names, string problem)
    {
        if (_patterns is null)
            return [.. Enumerable.Range(0, names.Count)];

        var picked = new List<int>();
        foreach (string pattern in _patterns)
        {
            Attempt(pattern, () =>
            {
                Cancellation.ThrowIfCancellationRequested();
                List<int> matches = names.Match(pattern, ignoreCase: true);
                if (matches.Count == 0 && !names.HasWildcard(pattern))
                    throw new PipmException(
                        names.UnknownId, $"'{problem}' has no {names.Kind} named '{pattern}'.{names.Suggest(pattern)}");
                picked.AddRange(matches);
            });
        }

        return [.. picked.Distinct()];
    }

    /// <summary>Writes the rows at some positions, with their keys and, under -Range, their ranges.</summary>
    /// <param name="number">What the ends of a range are called after: Cost or Rhs.</param>
    /// <param name="cellsOf">Given the rows' own properties, makes those that stand in place of the keys.</param>
    private protected void WriteAll<TRow>(
        int[] positions,
        NameIndex names,
        Func<int, TRow> rowOf,
        bool isSolved,
        string number,
        (double From, double To)[]? ranges,
        Func<string[], CellProperties>? cellsOf = null)
        where TRow : class
    {
        string from = number + "From", to = number + "To";
        string[] own = [.. KeyProperties.PropertiesOf(typeof(TRow)), from, to];
        var keys = new KeyProperties(names.Families, positions.Select(position => names[position]), own);
        CellProperties? cells = cellsOf?.Invoke(own);
        string? view = ranges is null && isSolved ? null : typeof(TRow).FullName + (ranges is null ? "#Unsolved" : "#Range");
        for (int k = 0; k < positions.Length; k++)
        {
            object row = cells?.AddTo(rowOf(positions[k]), k) ?? keys.AddTo(rowOf(positions[k]), names[positions[k]]);
            if (view is not null)
            {
                PSObject shown = PSObject.AsPSObject(row);
                if (ranges is not null)
                {
                    shown.Properties.Add(new PSNoteProperty(from, ranges[k].From), preValidated: true);
                    shown.Properties.Add(new PSNoteProperty(to, ranges[k].To), preValidated: true);
                }

                shown.TypeNames.Insert(0, view);
                row = shown;
            }

            WriteObject(row);
        }
    }

    /// <summary>Null without -Range.</summary>
    private protected (double From, double To)[]? RangesOf(
        LinearProgram program, Result? result, int[] positions, Func<VertexReport, int, (double From, double To)> rangeOf)
    {
        if (!Range)
            return null;
        Result solved = Solved(program, result, "-Range");
        return Run($"Ranging {program.Name}", work =>
        {
            var vertex = new VertexReport(solved, work.Cancellation);
            var ranges = new (double From, double To)[positions.Length];
            for (int k = 0; k < ranges.Length; k++)
            {
                work.Progress("Ranges", (int)(100L * k / ranges.Length));
                ranges[k] = rangeOf(vertex, positions[k]);
            }

            return ranges;
        });
    }

    private void Write(object? input)
    {
        if (input is Result result)
            WriteRows(result.LinearProgram, result);
        else if (input is LinearProgram program)
            WriteRows(program, null);
        else
            throw InputChecks.Invalid(WrongInput.Explain(input!, typeof(Result)));
    }
}
