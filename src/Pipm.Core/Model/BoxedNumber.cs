using System.Globalization;
using System.Numerics;

namespace Pipm.Model;

/// <summary>Says which of the objects that a table or the shell holds are numbers.</summary>
internal static class BoxedNumber
{
    /// <summary>Null for all else, such as text, a Boolean or a date. An enum counts as its underlying number.</summary>
    public static double? ValueOf(object? value) => value switch
    {
        IConvertible number when number.GetTypeCode() is >= TypeCode.SByte and <= TypeCode.Decimal =>
            number.ToDouble(CultureInfo.InvariantCulture),
        BigInteger number => (double)number,
        _ => null,
    };
}
