using System.Management.Automation;
using Pipm.Formats;
using Pipm.PowerShell.Hosting;

namespace Pipm.PowerShell.Commands;

/// <summary>Gathers programs, results and stability rows, and writes one file about them all.</summary>
public abstract class DocumentCmdlet : GatheringCmdlet
{
    private string _file = "";

    private protected DocumentCmdlet()
    {
    }

    /// <summary>The file to write. It is written whole or not at all.</summary>
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    public string Path { get; set; } = "";

    /// <summary>The file to write, named exactly.</summary>
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string LiteralPath { get; set; } = "";

    /// <summary>What to show.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [Alias("Result", "LinearProgram")]
    public PSObject[] InputObject { get; set; } = [];

    /// <summary>Refuse to replace an existing file.</summary>
    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    /// <summary>Replace a read-only file.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <inheritdoc/>
    protected override void BeginProcessing() =>
        Require(Target, () => _file = IsGiven(nameof(LiteralPath)) ? this.ResolveFile(LiteralPath) : this.ResolveTarget(Path));

    /// <inheritdoc/>
    protected override void ProcessRecord() => Gather(InputObject, Take);

    /// <inheritdoc/>
    protected override void EndProcessing()
    {
        if (IsEmpty && RefusedInput)
            return;

        Attempt(Target, () =>
        {
            if (IsEmpty)
                throw new PipmException("NoInput", $"There is nothing to show, so '{Target}' was not written.");
            if (ShouldProcess(_file))
            {
                Run($"Writing {Target}", work => AtomicFile.Write(
                    _file,
                    stream =>
                    {
                        Write(stream, work);
                        work.Cancellation.ThrowIfCancellationRequested();
                    },
                    NoClobber,
                    Force,
                    work.Cancellation));
            }
        });
        base.EndProcessing();
    }

    /// <summary>The path as the user gave it.</summary>
    private protected string Target => IsGiven(nameof(LiteralPath)) ? LiteralPath : Path;

    private protected abstract bool IsEmpty { get; }

    /// <exception cref="PipmException">The document has no use for this input.</exception>
    private protected abstract void Take(object? input);

    private protected abstract void Write(Stream file, Work work);
}
