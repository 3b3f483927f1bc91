namespace Pipm.Tests.Tables;

/// <summary>
/// Draws tables and a rule. Each part of the rule is its text together with its value at a plan, which is worked out from the
/// manual by trying every member, and shares no code with the product.
/// </summary>
internal sealed class DrawnModel
{
    private static readonly string[] Relations = ["=", "<>", "<", "<=", ">", ">="], Lines = ["veg", "oil", "a,b]"];
    private static readonly string[] Products = ["pin", "q-1", "r r", "s"];

    private readonly Random _random;
    private readonly string[] _periods;

    public DrawnModel(int seed)
    {
        _random = new Random(seed);
        string[][] calendars =
            [["8", "9", "10", "11", "12"], ["2026-12-30", "2026-12-31", "2027-01-01", "2027-01-02"], ["z", "y", "x", "w"]];
        _periods = Pick(calendars);
        string[] products = [.. Products.Take(_random.Next(2, 5))];
        Items = [.. products.Select(name => new Item(name, Pick(Lines), _random.Next(1, 6), _random.Next(4), _random.Next(1, 9)))];
        Members = [.. Items.SelectMany(item => Enumerable.Range(0, _periods.Length), (item, period) => new Place(item, period))];
        IsCyclic = _random.Next(3) == 0;
        HasInitial = _random.Next(2) == 0;
        Plan = [.. Members.Select(_ => (double)_random.Next(-9, 10))];
        int[] listed = [.. Enumerable.Range(0, _periods.Length)];
        if (char.IsAsciiDigit(_periods[0][0]))
            _random.Shuffle(listed);
        Tables = "P|Line|Size|Lead|Opening"
            + string.Concat(Items.Select(item => $";{item.Name}|{item.Line}|{item.Size}|{item.Lead}|{item.Opening}"))
            + " & T|Number" + string.Concat(listed.Select(period => $";{_periods[period]}|{period}"));
        Rates = "T|P|Rate" + string.Concat(Members.Select(member => $";{_periods[member.Period]}|{member.Item.Name}|{RateOf(member)}"));
    }

    /// <summary>A number for a row and a member.</summary>
    public delegate double Number(Place row, Place member);

    public Item[] Items { get; }

    public Place[] Members { get; }

    /// <summary>A value for each member.</summary>
    public double[] Plan { get; }

    /// <summary>Whose join gives the members, and the rule's rows too.</summary>
    public string Tables { get; }

    public string Rates { get; }

    public bool IsCyclic { get; }

    public bool HasInitial { get; }

    public string KeysOf(Place place) => $"[{place.Item.Name},{_periods[place.Period]}]";

    /// <summary>A linear sum, with parentheses to the given depth.</summary>
    public (string Text, Func<Place, double> Value) Sum(int depth)
    {
        (string text, Func<Place, double> value) = Term(depth);
        if (_random.Next(2) == 0)
            return (text, value);
        (string other, Func<Place, double> otherValue) = _random.Next(3) == 0 ? RowPart(Arithmetic(1, ofMember: false)) : Sum(depth);
        return _random.Next(2) == 0
            ? ($"{text} + {other}", row => value(row) + otherValue(row))
            : ($"{text} - ({other})", row => value(row) - otherValue(row));
    }

    public (string Text, Func<Place, Place, bool> Holds) Condition(int depth, bool ofMember)
    {
        if (depth == 0)
            return Comparison(ofMember);
        (string first, Func<Place, Place, bool> a) = Condition(_random.Next(depth), ofMember);
        (string second, Func<Place, Place, bool> b) = Condition(_random.Next(depth), ofMember);
        return _random.Next(4) switch
        {
            0 => ($"({first} or {second})", (row, member) => a(row, member) || b(row, member)),
            1 => ($"not ({first})", (row, member) => !a(row, member)),
            _ => ($"({first} and {second})", (row, member) => a(row, member) && b(row, member)),
        };
    }

    private static int RateOf(Place member) => member.Item.Size * 7 % 5 - member.Period;

    private static (string, Func<Place, double>) RowPart((string Text, Number Value) part) => (part.Text, row => part.Value(row, row));

    private static bool Relate(string relation, double left, double right) => relation switch
    {
        "=" => left == right,
        "<>" => left != right,
        "<" => left < right,
        "<=" => left <= right,
        ">" => left > right,
        _ => left >= right,
    };

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private (string Text, Func<Place, double> Value) Term(int depth)
    {
        if (depth == 0 || _random.Next(2) == 0)
            return Reference();
        (string text, Func<Place, double> value) = Sum(depth - 1);
        (string factor, Func<Place, double> factorValue) = RowPart(Arithmetic(1, ofMember: false));
        return _random.Next(2) == 0
            ? ($"{factor} * ({text})", row => factorValue(row) * value(row))
            : ($"-({text}) / Size", row => -value(row) / row.Item.Size);
    }

    private (string Text, Func<Place, double> Value) Reference()
    {
        (string factor, Number coefficient) =
            _random.Next(4) == 0 ? ("Rate", (_, member) => RateOf(member)) : Arithmetic(1, ofMember: true);
        Item chosen = Pick(Items);
        (string product, Func<Place, Place, bool> isProduct) = Pick<(string, Func<Place, Place, bool>)>(
            ("*", (_, _) => true), ("P", (row, member) => row.Item == member.Item), (chosen.Name, (_, member) => member.Item == chosen));
        (string period, Func<Place, IEnumerable<int>> periods) = Periods();
        (string condition, Func<Place, Place, bool> holds) = _random.Next(2) == 0 ? ("", (_, _) => true) : Condition(_random.Next(3), true);
        string text = $"{factor} * x[{product},{period}{(condition == "" ? "" : " where " + condition)}]";
        return (text, row => periods(row).Sum(step => Members.Index().Sum(member => ValueOf(row, step, member.Item, member.Index))));

        double ValueOf(Place row, int step, Place member, int index)
        {
            int wanted = IsCyclic ? (step % _periods.Length + _periods.Length) % _periods.Length : step;
            bool isInitial = HasInitial && wanted == -1 && member.Period == 0;
            if ((wanted != member.Period && !isInitial) || !isProduct(row, member) || !holds(row, member))
                return 0;
            return coefficient(row, member) * (isInitial ? member.Item.Opening : Plan[index]);
        }
    }

    private (string Text, Func<Place, IEnumerable<int>> Steps) Periods()
    {
        (string from, Func<Place, int> low) = Step();
        (string to, Func<Place, int> high) = Step();
        return _random.Next(4) switch
        {
            0 => ("*", _ => Enumerable.Range(0, _periods.Length)),
            1 => ($"{from}..{to}", row => Enumerable.Range(low(row), Math.Max(0, high(row) - low(row) + 1))),
            _ => (from, row => [low(row)]),
        };
    }

    private (string Text, Func<Place, int> Period) Step() => Pick<(string, Func<Place, int>)>(
        ("T", row => row.Period), ("T-1", row => row.Period - 1), ("T - 3", row => row.Period - 3), ("{T}+2", row => row.Period + 2),
        ("T-Lead", row => row.Period - row.Item.Lead), ("T+Lead-1", row => row.Period + row.Item.Lead - 1));

    private (string Text, Number Value) Arithmetic(int depth, bool ofMember)
    {
        if (depth == 0 || _random.Next(2) == 0)
        {
            int number = _random.Next(1, 5);
            bool isOwn = ofMember && _random.Next(2) == 0;
            (string header, Func<Place, double> cell) = Pick<(string, Func<Place, double>)>(
                ("Size", place => place.Item.Size), ("{Lead}", place => place.Item.Lead), ("number", place => place.Period));
            return _random.Next(4) == 0
                ? ($"{number}", (_, _) => number)
                : ((isOwn ? "." : "") + header, (row, own) => cell(isOwn ? own : row));
        }

        (string first, Number a) = Arithmetic(depth - 1, ofMember);
        (string second, Number b) = Arithmetic(depth - 1, ofMember);
        return Pick<(string, Number)>(
            ($"({first} + {second})", (row, member) => a(row, member) + b(row, member)),
            ($"({first} - {second})", (row, member) => a(row, member) - b(row, member)),
            ($"{first} * {second} / 2", (row, member) => a(row, member) * b(row, member) / 2));
    }

    private (string Text, Func<Place, Place, bool> Holds) Comparison(bool ofMember)
    {
        string relation = Pick(Relations), line = Pick(Lines), dot = ofMember ? "." : "";
        (string first, Number a) = Arithmetic(2, ofMember);
        (string second, Number b) = Arithmetic(1, ofMember);
        return Pick<(string, Func<Place, Place, bool>)>(
            ($"{first} {relation} {second}", (row, member) => Relate(relation, a(row, member), b(row, member))),
            ($"T {relation} {dot}T", (row, member) => Relate(relation, row.Period, member.Period)),
            ($"{dot}Number + {dot}Lead {relation} Number", (row, member) => Relate(relation, member.Period + member.Item.Lead, row.Period)),
            ($"{dot}Line = Line", (row, member) => member.Item.Line == row.Item.Line),
            ($"{dot}Line <> '{line.ToUpperInvariant()}'", (_, member) => member.Item.Line != line));
    }

    public sealed record Item(string Name, string Line, int Size, int Lead, int Opening);

    public sealed record Place(Item Item, int Period);
}
