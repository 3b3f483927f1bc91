using System.Management.Automation;
using System.Text;
using Pipm.Formats;
using Pipm.PowerShell.Arguments;
using Pipm.PowerShell.Hosting;

namespace Pipm.PowerShell.Commands;

/// <summary>Reads programs from MPS, CPLEX LP and CBF files, plain or packed by gzip, bzip2, xz or zip.</summary>
[Cmdlet(VerbsData.Import, "LinearProgram", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(LinearProgram))]
public sealed class ImportLinearProgramCommand : PipmCmdlet
{
    /// <summary>The files to read. Wildcards work.</summary>
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[] Path { get; set; } = [];

    /// <summary>The files to read, named exactly. Takes the output of Get-ChildItem.</summary>
    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[] LiteralPath { get; set; } = [];

    /// <summary>The format, where the content and the name should not decide. Mps reads both forms.</summary>
    [Parameter]
    public ModelFormat Format { get; set; }

    /// <summary>
    /// The encoding of a file with no byte-order mark that is not UTF-8, UTF-16 or Windows-1252: a name, a code page or an Encoding.
    /// </summary>
    [Parameter]
    [ToEncoding]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    [ValidateNotNull]
    public Encoding? Encoding { get; set; }

    /// <summary>The program's name; by default the file's, without its extension and that of its packing.</summary>
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    /// <summary>Keeps the file's integer variables, indicators, ordered sets and semi-continuous variables.</summary>
    [Parameter]
    public SwitchParameter Integer { get; set; }

    /// <summary>Adds to a quadratic objective the least multiple of the identity that makes it convex, with a warning.</summary>
    [Parameter]
    public SwitchParameter Convexify { get; set; }

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        bool literal = ParameterSetName == nameof(LiteralPath);
        foreach (string file in FilesAt(literal ? LiteralPath : Path, literal))
        {
            LinearProgram? program = null;
            if (Attempt(file, () => program = Run($"Reading {System.IO.Path.GetFileName(file)}", work => Read(file, work))))
                WriteObject(program);
        }
    }

    private LinearProgram Read(string file, Work work)
    {
        var options = new ReadOptions { Format = Format, Encoding = Encoding, Name = Name, Integer = Integer, Convexify = Convexify };
        return new ModelReader(options)
        {
            Warn = work.Warning,
            Progress = share => work.Progress("Reading", (int)(100 * share)),
            Cancellation = work.Cancellation,
        }.Read(file);
    }
}
