namespace Pipm.Search.Cuts;

/// <summary>The rows at which a family begins its paths. A round that runs out of work leaves the next to begin where it ended.</summary>
internal sealed class PathStarts
{
    private const int VisitsPerEntry = 200;

    private int _row, _rounds;

    /// <summary>Each row that a path may hold, with an empty path to put it in.</summary>
    public IEnumerable<(RowPath Path, int Row)> In(CutRound round)
    {
        var path = new RowPath(round, ++_rounds);
        long end = round.Work + (VisitsPerEntry * round.Model.Size);
        for (int count = 0; count < round.Model.Rows && round.Work < end; count++)
        {
            _row = (_row + 1) % round.Model.Rows;
            path.Clear();
            if (path.CanAdd(_row))
                yield return (path, _row);
        }
    }
}
