namespace Pipm.Model;

/// <summary>
/// The members that a family was made with, and their keys, which spares each later rule the splitting of their names.
/// Programs share these lists, so nobody writes to them.
/// </summary>
/// <param name="Keys">For each key, its distinct values in the order of first appearance, and which of them each member has.</param>
internal sealed record OriginalMembers(string[] Names, (string[] Values, List<int> Ids)[] Keys)
{
    /// <summary>Where they all stand together, in order, among a program's names; −1 if there are none, or an edit removed one.</summary>
    public int StartAmong(string[] names) =>
        Names.Length > 0 && Array.IndexOf(names, Names[0]) is >= 0 and int first && names.AsSpan(first).StartsWith(Names) ? first : -1;
}
