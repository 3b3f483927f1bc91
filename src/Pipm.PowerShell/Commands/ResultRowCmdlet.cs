using System.Management.Automation;
using Pipm.PowerShell.Rows;
using Pipm.PowerShell.Storage;

namespace Pipm.PowerShell.Commands;

/// <summary>The parameters of the cmdlets that list named parts of a result.</summary>
public abstract class ResultRowCmdlet : PipmCmdlet
{
    private protected ResultRowCmdlet()
    {
    }

    /// <summary>The names to list; all by default.</summary>
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Name { get; set; }

    /// <summary>The results to read.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [FromStoredForm(typeof(Result))]
    public Result[] Result { get; set; } = [];

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        foreach (Result result in Result)
            Attempt(result, () => WriteRows(result));
    }

    private protected abstract void WriteRows(Result result);

    /// <summary>The positions that <see cref="Name"/> picks, each once, in the order asked for.</summary>
    /// <param name="names">The names to pick from.</param>
    /// <param name="kind"><c>Variable</c> or <c>Constraint</c>, for the error about a name that matches nothing.</param>
    /// <param name="problem">The program's name, for the same error.</param>
    private protected IEnumerable<int> Pick(string[] names, string kind, string problem)
    {
        if (Name is null)
            return Enumerable.Range(0, names.Length);

        var search = new NameSearch(names, Name.Length);
        var picked = new List<int>();
        foreach (string pattern in Name)
        {
            Attempt(pattern, () =>
            {
                List<int> matches = search.Find(pattern);
                if (matches.Count == 0 && !NameSearch.HasWildcard(pattern))
                    throw new PipmException($"Unknown{kind}", $"'{problem}' has no {kind.ToLowerInvariant()} named '{pattern}'.");
                picked.AddRange(matches);
            });
        }

        return picked.Distinct();
    }
}
