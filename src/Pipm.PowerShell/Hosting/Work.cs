using System.Runtime.ExceptionServices;

namespace Pipm.PowerShell.Hosting;

/// <summary>
/// A computation on a thread of its own. Only the pipeline's thread may write to the shell, so the computation posts
/// what it has to say here and that thread collects it.
/// </summary>
internal sealed class Work(CancellationToken cancellation)
{
    // Threads get as little as 512 KB on some systems, and elimination trees can be deep.
    private const int StackBytes = 16 << 20;

    private readonly object _gate = new();
    private List<Message> _messages = [];
    private bool _finished;
    private ExceptionDispatchInfo? _fault;
    private volatile ProgressState _progress = new("Working", -1);

    internal enum Channel
    {
        Output,
        Verbose,
        Warning,
        Notice,
    }

    /// <summary>Cancelled by Ctrl+C, and when the pipeline ends early.</summary>
    public CancellationToken Cancellation => cancellation;

    public ProgressState Current => _progress;

    /// <summary>Sends an object down the pipeline while the work goes on.</summary>
    public void Emit(object output) => Post(new Message(Channel.Output, output));

    public void Verbose(string text) => Post(new Message(Channel.Verbose, text));

    public void Warning(string text) => Post(new Message(Channel.Warning, text));

    /// <summary>Shows advice on the screen. Unlike a warning, it stops no careful script.</summary>
    public void Notice(string text) => Post(new Message(Channel.Notice, text));

    /// <summary>Sets what the progress bar shows; a negative percentage means that the end is not known.</summary>
    public void Progress(string status, int percent = -1) => _progress = new ProgressState(status, Math.Clamp(percent, -1, 100));

    public Thread Start(Action<Work> body)
    {
        var thread = new Thread(() => Perform(body), StackBytes) { IsBackground = true, Name = "Pipm" };
        thread.Start();
        return thread;
    }

    /// <summary>Waits for news, at most for the given time. Returns whether more may follow.</summary>
    public bool Collect(int milliseconds, out List<Message> news)
    {
        lock (_gate)
        {
            if (!_finished && _messages.Count == 0)
                Monitor.Wait(_gate, milliseconds);
            (news, _messages) = (_messages, []);
            return !_finished;
        }
    }

    public void ThrowIfFailed() => _fault?.Throw();

    private void Post(Message message)
    {
        lock (_gate)
        {
            _messages.Add(message);
            Monitor.Pulse(_gate);
        }
    }

    private void Perform(Action<Work> body)
    {
        try
        {
            body(this);
        }
        catch (Exception exception)
        {
            // Left alone, it would end the user's shell.
            _fault = ExceptionDispatchInfo.Capture(exception);
        }

        lock (_gate)
        {
            _finished = true;
            Monitor.Pulse(_gate);
        }
    }

    internal sealed record Message(Channel Channel, object Content);

    internal sealed record ProgressState(string Status, int Percent);
}
