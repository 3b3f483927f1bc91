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

    private readonly Stopwatch busy = new();
    private long itemStart, itemsDone, nextRedraw = QuietMilliseconds;
    private ProgressRecord? shown;

    private long ItemMilliseconds => busy.ElapsedMilliseconds - itemStart;

    private bool IsDue => busy.ElapsedMilliseconds >= nextRedraw;

    public void BeginItem()
    {
        itemStart = busy.ElapsedMilliseconds;
        busy.Start();
    }

    public void Update(string activity, Work.Standing standing)
    {
        if (IsDue)
            Show(activity, Invariant($"{standing.Status} ({ItemMilliseconds / 1000} s)"), standing.Percent);
    }

    /// <summary>A long item takes its bar with it. Short ones leave a count, which would flicker if each removed it.</summary>
    public void EndItem(string activity)
    {
        busy.Stop();
        itemsDone++;
        if (ItemMilliseconds >= QuietMilliseconds)
            Hide();
        else if (IsDue)
            Show(activity, Invariant($"{itemsDone} done ({busy.ElapsedMilliseconds / 1000} s)"), percent: -1);
    }

    public void Hide()
    {
        if (shown is not null)
            cmdlet.WriteProgress(new ProgressRecord(Id, shown.Activity, shown.StatusDescription) { RecordType = ProgressRecordType.Completed });
        shown = null;
    }

    private void Show(string activity, string status, int percent)
    {
        shown = new ProgressRecord(Id, activity, status) { PercentComplete = percent };
        cmdlet.WriteProgress(shown);
        nextRedraw = busy.ElapsedMilliseconds + RedrawMilliseconds;
    }
}
