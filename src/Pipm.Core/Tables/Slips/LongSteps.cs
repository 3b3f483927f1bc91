using Pipm.Model;

namespace Pipm.Tables.Slips;

/// <summary>Finds a step that looks like a distance: <c>Hour-4</c> over the hours 0, 4, 8 goes back sixteen.</summary>
internal static class LongSteps
{
    private const int DaysInWeek = 7;

    // The days that a unit of the calendar may have. The clocks' change makes any of them an hour longer or shorter.
    private static readonly (double Least, double Most)[] CalendarUnits = [(1, 1), (28, 31), (365, 366)];

    /// <summary>How far the step goes, where places are not one apart; else null.</summary>
    public static string? Doubt(KeyOrder order, long steps)
    {
        if (steps < 2 || order.Values.Count < 2)
            return null;
        double[] ranks = order.Kind == OrderKind.Appearance ? TimesOfDay(order) : order.Ranks;
        double[] gaps = [.. ranks.Zip(ranks.Skip(1), (earlier, later) => later - earlier)];
        Predicate<double> isOne = order.Kind == OrderKind.Number ? gap => gap == 1 : UnitOf(gaps, order.Values[0], steps);
        int uneven = Array.FindIndex(gaps, gap => !isOne(gap));
        if (uneven < 0)
            return null;

        int from = (int)Math.Max(0, uneven + 1 - steps);
        string apart = $"'{order.Values[uneven]}' and '{order.Values[uneven + 1]}' are one place apart";
        return from + steps < order.Values.Count
            ? $"{apart}, so {steps} places lead from '{order.Values[from]}' to '{order.Values[from + (int)steps]}'"
            : $"{apart}, so {steps} places lead past the end";
    }

    /// <summary>Empty unless all values are such, in rising order.</summary>
    private static double[] TimesOfDay(KeyOrder order)
    {
        double[] times = [.. order.Values.Select(value => Moment.OfText(value)?.Clock ?? double.NaN)];
        return times.Zip(times.Skip(1)).All(pair => pair.First < pair.Second) ? times : [];
    }

    /// <summary>Whether a gap between dates is one of the unit that the first shows. Seven steps along weeks look like days.</summary>
    private static Predicate<double> UnitOf(double[] gaps, string firstValue, long steps)
    {
        Predicate<double>[] units =
        [
            gap => gap is TimeSpan.TicksPerHour or TimeSpan.TicksPerMinute or TimeSpan.TicksPerSecond && gap == gaps[0],
            .. CalendarUnits.Select(unit => Days(unit.Least, unit.Most)),
            steps % DaysInWeek != 0 || KeyOrder.PeriodOf(firstValue) is not null ? Days(DaysInWeek, DaysInWeek) : _ => false,
        ];
        return Array.Find(units, unit => gaps.Length > 0 && unit(gaps[0])) ?? (_ => false);

        static Predicate<double> Days(double least, double most) =>
            gap => gap >= least * TimeSpan.TicksPerDay - TimeSpan.TicksPerHour
                && gap <= most * TimeSpan.TicksPerDay + TimeSpan.TicksPerHour;
    }
}
