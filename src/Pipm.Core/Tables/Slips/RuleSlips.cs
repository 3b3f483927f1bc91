using Pipm.Model;
using Pipm.Tables.Binding;

namespace Pipm.Tables.Slips;

/// <summary>The slips that show once a rule has been written out for all its rows.</summary>
internal static class RuleSlips
{
    public static void Warn(RuleContext context, List<MemberSelection> selections, EmptySums sums)
    {
        if (context.Count == 0)
            return;
        var slots = selections.SelectMany(selection => selection.Slots, (selection, slot) => (Selection: selection, Slot: slot)).ToList();
        foreach (var steps in slots.Where(use => use.Slot.Order is not null).GroupBy(use => use.Slot.Key))
        {
            (MemberSelection selection, Slot slot) = steps.MaxBy(use => use.Slot.LongestStep);
            if (slot.Order!.Kind == OrderKind.Appearance && KeyOrderDoubts.Of(selection.Family, slot.Key) is string doubt)
            {
                context.Slips.Warn(
                    Slip.KeyOrder,
                    $"{selection.Text} steps in the order of first appearance, {Listing.Quoted(slot.Key.Values)}, {doubt}. "
                    + "Write ISO dates such as 2026-12-30, or plain numbers; those are sorted.");
            }

            if (LongSteps.Doubt(slot.Order, slot.LongestStep) is string length)
                context.Slips.Warn(Slip.LongStep, $"{selection.Text} counts places of '{slot.Key.Name}', not distance: {length}.");
        }

        foreach (Slot slot in slots.Select(use => use.Slot).DistinctBy(slot => (slot.From.Starts, slot.Key)))
            KeySpellings.WarnAcross(slot.From.Starts, slot.Key, context.Slips);
        sums.Warn(context.Slips);
        context.With.WarnOfSlips();
    }
}
