using System.Management.Automation;
using Pipm.PowerShell.Hosting;
using Pipm.PowerShell.Storage;

namespace Pipm.PowerShell.Commands;

/// <summary>What all cmdlets share: errors that let the pipeline go on, and work that shows progress and can be stopped.</summary>
public abstract class PipmCmdlet : PSCmdlet, IDisposable
{
    // How often the pipeline's thread looks up from waiting, which bounds its answer to Ctrl+C.
    private const int PollMilliseconds = 100;

    // Work that ignores a stop for this long is left to end by itself, so that the prompt returns within a second.
    private const int StopGraceMilliseconds = 500;

    private readonly CancellationTokenSource _stop = new();
    private readonly ProgressBar _bar;

    private protected PipmCmdlet() => _bar = new ProgressBar(this);

    /// <summary>Cancelled by Ctrl+C, and when the pipeline ends early.</summary>
    private protected CancellationToken Cancellation => _stop.Token;

    /// <summary>Whether anyone will see verbose lines, which are not worth composing otherwise.</summary>
    private protected bool IsVerbose => MyInvocation.BoundParameters.TryGetValue("Verbose", out object? given)
        ? LanguagePrimitives.IsTrue(given)
        : LanguagePrimitives.TryConvertTo(GetVariableValue("VerbosePreference"), out ActionPreference preference)
            && preference != ActionPreference.SilentlyContinue;

    /// <inheritdoc/>
    public void Dispose()
    {
        // The source owns no timer or handle, and abandoned work may still be reading its token.
        _stop.Cancel();
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    protected override void EndProcessing() => _bar.Hide();

    /// <inheritdoc/>
    protected override void StopProcessing() => _stop.Cancel();

    /// <summary>Sends an object down the pipeline, ready to be stored or sent to another machine.</summary>
    private protected new void WriteObject(object? output)
    {
        StoredObject.Attach(output);
        base.WriteObject(output);
    }

    /// <summary>Whether the user gave the parameter, whatever its value.</summary>
    private protected bool IsGiven(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>Handles one input. A fault becomes a non-terminating error about the target, and the answer is false.</summary>
    private protected bool Attempt(object? target, Action body) => Guard(target, body, WriteError);

    /// <summary>Does what no input can do without. A fault ends the command.</summary>
    private protected void Require(object? target, Action body) => Guard(target, body, ThrowTerminatingError);

    /// <summary>The files that paths stand for, one path after another. A path that stands for none is a non-terminating error.</summary>
    private protected IEnumerable<string> FilesAt(string[] paths, bool areLiteral) => paths.SelectMany(path =>
    {
        List<string> files = [];
        Attempt(path, () => files = areLiteral ? [this.ResolveFile(path)] : this.ResolveFiles(path));
        return files;
    });

    /// <inheritdoc cref="Run(string, Action{Work})"/>
    private protected T Run<T>(string activity, Func<Work, T> body)
    {
        T answer = default!;
        Run(activity, work => { answer = body(work); });
        return answer;
    }

    /// <summary>
    /// Runs the body on another thread, while this one passes on its messages, shows progress and watches for Ctrl+C.
    /// The body must not call the cmdlet's Write methods or use the session. Its exception is thrown again here.
    /// </summary>
    private protected void Run(string activity, Action<Work> body)
    {
        _bar.BeginItem();
        var work = new Work(Cancellation);
        Thread thread = work.Start(body);
        bool running = true;
        try
        {
            while (running)
            {
                running = work.Collect(PollMilliseconds, out List<Work.Message> news);
                Cancellation.ThrowIfCancellationRequested();
                news.ForEach(Deliver);
                if (running)
                    _bar.Update(activity, work.Current);
            }
        }
        finally
        {
            if (running)
            {
                _stop.Cancel();
                thread.Join(StopGraceMilliseconds);
            }
        }

        _bar.EndItem(activity);
        work.ThrowIfFailed();
    }

    private bool Guard(object? target, Action body, Action<ErrorRecord> report)
    {
        try
        {
            body();
            return true;
        }
        catch (Exception exception) when (!Faults.EndsPipeline(exception))
        {
            if (Cancellation.IsCancellationRequested)
                throw new PipelineStoppedException();
            report(Faults.Describe(exception, target));
            return false;
        }
    }

    private void Deliver(Work.Message message)
    {
        if (message.Channel == Work.Channel.Output)
            WriteObject(message.Content);
        else if (message.Channel == Work.Channel.Verbose)
            WriteVerbose((string)message.Content);
        else if (message.Channel == Work.Channel.Notice)
            WriteInformation(new HostInformationMessage { Message = (string)message.Content }, ["PSHOST"]);
        else
            WriteWarning((string)message.Content);
    }
}
