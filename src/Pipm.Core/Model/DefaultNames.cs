using System.Globalization;

namespace Pipm.Model;

/// <summary>Names for input that has none: x1, x2, … and r1, r2, ….</summary>
internal static class DefaultNames
{
    public static string Column(int index) => "x" + (index + 1).ToString(CultureInfo.InvariantCulture);

    public static string Row(int index) => "r" + (index + 1).ToString(CultureInfo.InvariantCulture);

    public static string[] Columns(int count)
    {
        var names = new string[count];
        for (int j = 0; j < count; j++)
            names[j] = Column(j);
        return names;
    }

    public static string[] Rows(int count)
    {
        var names = new string[count];
        for (int i = 0; i < count; i++)
            names[i] = Row(i);
        return names;
    }

    /// <summary>Gives each row with an empty name the name of its position, or one like it if that is taken.</summary>
    public static void FillRows(string[] names)
    {
        HashSet<string>? taken = null;
        for (int i = 0; i < names.Length; i++)
        {
            if (names[i].Length == 0)
                names[i] = Claim(Row(i), taken ??= new HashSet<string>(names));
        }
    }

    /// <summary>Adds <paramref name="wanted"/> to <paramref name="taken"/>, with a suffix if it is there already.</summary>
    public static string Claim(string wanted, HashSet<string> taken)
    {
        string name = wanted;
        for (int suffix = 2; !taken.Add(name); suffix++)
            name = wanted + "_" + suffix.ToString(CultureInfo.InvariantCulture);
        return name;
    }
}
