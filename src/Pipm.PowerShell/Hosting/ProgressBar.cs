using System.Diagnostics;
using System.Management.Automation;
using static System.FormattableString;

namespace Pipm.PowerShell.Hosting;

/// <summary>A cmdlet's progress bar. It appears once the cmdlet has worked for a second, on one item or on many together.</summary>
internal sealed class ProgressBar(Cmdlet cmdlet)
{
    // A bar that flashes up for shorter work only distracts.
    private const int QuietMilliseconds = 1000;

    // The shell does not redraw a bar more often than this.
    private const int RedrawMilliseconds = 200;

    // An id of our own keeps the bar from replacing that of the user's script.
    private const int Id = 0x5069706D;

    private readonly Stopwatch _busy = new();
    private long _itemStart, _itemsDone, _nextRedraw = QuietMilliseconds;
    private ProgressRecord? _shown;

    private long ItemMilliseconds => _busy.ElapsedMilliseconds - _itemStart;

    private bool IsDue => _busy.ElapsedMilliseconds >= _nextRedraw;

    public void BeginItem()
    {
        _itemStart = _busy.ElapsedMilliseconds;
        _busy.Start();
    }

    public void Update(string activity, Work.ProgressState progress)
    {
        if (IsDue)
            Show(activity, Invariant($"{progress.Status} ({ItemMilliseconds / 1000} s)"), progress.Percent);
    }

    /// <summary>A long item takes its bar with it. Short ones leave a count, which would flicker if each removed it.</summary>
    public void EndItem(string activity)
    {
        _busy.Stop();
        _itemsDone++;
        if (ItemMilliseconds >= QuietMilliseconds)
            Hide();
        else if (IsDue)
            Show(activity, Invariant($"{_itemsDone} done ({_busy.ElapsedMilliseconds / 1000} s)"), percent: -1);
    }

    public void Hide()
    {
        if (_shown is not null)
            cmdlet.WriteProgress(
                new ProgressRecord(Id, _shown.Activity, _shown.StatusDescription) { RecordType = ProgressRecordType.Completed });
        _shown = null;
    }

    private void Show(string activity, string status, int percent)
    {
        _shown = new ProgressRecord(Id, activity, status) { PercentComplete = percent };
        cmdlet.WriteProgress(_shown);
        _nextRedraw = _busy.ElapsedMilliseconds + RedrawMilliseconds;
    }
}
