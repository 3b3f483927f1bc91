using System.Globalization;

namespace Pipm.Formats;

/// <summary>Gives each row that repeats an earlier row's label a name of its own: demand, demand_2, demand_3.</summary>
internal static class RepeatedLabels
{
    public const string Warning = "Several rows share a label: each stays a row, and the later ones are numbered, as in name_2";

    public static void Number(string[] names)
    {
        HashSet<string> taken = [.. names];
        var lastNumber = new Dictionary<string, int>();
        for (int i = 0; i < names.Length; i++)
        {
            string label = names[i];
            if (label.Length == 0 || lastNumber.TryAdd(label, 1))
                continue;
            do
            {
                names[i] = label + "_" + (++lastNumber[label]).ToString(CultureInfo.InvariantCulture);
            }
            while (!taken.Add(names[i]));
        }
    }
}
