using System.Management.Automation;
using Pipm.Formats;
using Pipm.PowerShell.Hosting;
using Pipm.PowerShell.Storage;

namespace Pipm.PowerShell.Commands;

/// <summary>Writes a program as an MPS, CPLEX LP or CBF file, gzipped where the name ends in .gz.</summary>
[Cmdlet(VerbsData.Export, "LinearProgram", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ExportLinearProgramCommand : PipmCmdlet
{
    private readonly HashSet<string> _written = [];

    /// <summary>The program to write.</summary>
    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [FromStoredForm(typeof(LinearProgram))]
    public LinearProgram LinearProgram { get; set; } = null!;

    /// <summary>The file to write, without wildcards. For several programs, give a script block such as { "$($_.Name).lp" }.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    /// <summary>The format, where the extension (.mps or .qps for free MPS, .lp or .cbf) should not decide.</summary>
    [Parameter]
    public ModelFormat Format { get; set; }

    /// <summary>Refuses to replace a file that exists.</summary>
    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    /// <summary>Replaces a read-only file too.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord() => Attempt(Path, () =>
    {
        string file = this.ResolveTarget(Path);
        if (_written.Contains(FileStatus.IdentityOf(file)))
        {
            throw new PipmException("InvalidArgument",
                $"A file holds one program, so '{LinearProgram.Name}' was not written over the one before it in '{file}'. "
                + "Give each its own path, as in -Path { \"$($_.Name).mps\" }.");
        }

        if (!ShouldProcess(file, $"Export '{LinearProgram.Name}'"))
            return;
        Run($"Writing {System.IO.Path.GetFileName(file)}", work =>
            new ModelWriter { Format = Format, NoClobber = NoClobber, Force = Force, Warn = work.Warning, Cancellation = work.Cancellation }
                .Write(LinearProgram, file));
        _written.Add(FileStatus.IdentityOf(file));
    });
}
