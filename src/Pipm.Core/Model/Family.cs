namespace Pipm.Model;

/// <summary>Variables or constraints made from one table, named <c>Name[key,key]</c>.</summary>
/// <param name="KeyNames">The table's key columns, in the order in which a member's name holds their values.</param>
internal sealed record Family(string Name, bool OfRows, string[] KeyNames);
