using Pipm.Model;
using Pipm.Planning;

namespace Pipm;

/// <summary>Values of variables by name, from a solve or from elsewhere. A variable that it does not name is 0.</summary>
public sealed class Plan
{
    /// <summary>The plan of a result.</summary>
    /// <exception cref="PipmException">The result has none: it is infeasible, or its search ended before the first.</exception>
    public Plan(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (result.Outcome == Status.Infeasible || result is { IsFeasible: false, X: [double.NaN, ..] })
            throw new PipmException("NoPlan", $"The result of '{result.Problem}' is {result.Status}, and holds no plan.");
        Source = result.LinearProgram;
        Names = Source.ColumnNames;
        Values = [.. result.X];
        CheckValues();
    }

    /// <summary>A plan of the given names and values.</summary>
    /// <exception cref="PipmException">A name is repeated, or a value is not finite.</exception>
    public Plan(IEnumerable<KeyValuePair<string, double>> values)
    {
        KeyValuePair<string, double>[] entries = [.. values];
        Names = Array.ConvertAll(entries, entry => entry.Key);
        Values = Array.ConvertAll(entries, entry => entry.Value);
        var seen = new HashSet<string>();
        if (Array.Find(Names, name => !seen.Add(name)) is string repeated)
            throw Repeated(repeated);
        CheckValues();
    }

    internal string[] Names { get; }

    internal double[] Values { get; }

    /// <summary>The program of the result that the plan comes from, if it does. Such a plan names every variable.</summary>
    internal LinearProgram? Source { get; }

    /// <summary>The values in the order of a program's variables.</summary>
    /// <param name="unknown">The names that the program lacks, but for the helpers of a robust program.</param>
    internal double[] ValuesFor(LinearProgram program, out List<string> unknown)
    {
        var values = new double[program.Columns];
        unknown = [];
        int[] positions = PositionsIn(NameIndex.OfVariables(program));
        for (int k = 0; k < positions.Length; k++)
        {
            if (positions[k] >= 0)
                values[positions[k]] = Values[k];
            else if (!RobustProgram.IsHelper(Names[k]))
                unknown.Add(Names[k]);
        }

        DefinedSums.Complete(program, values);
        return values;
    }

    /// <summary>Where each name stands in the index, or −1.</summary>
    internal int[] PositionsIn(NameIndex index)
    {
        int[] positions = Array.ConvertAll(Names, index.IndexOf);

        // Keys ignore case, so two spellings can mean one variable.
        var taken = new HashSet<int>();
        for (int k = 0; k < positions.Length; k++)
        {
            if (positions[k] >= 0 && !taken.Add(positions[k]))
                throw Repeated(Names[k]);
        }

        return positions;
    }

    private static PipmException Repeated(string name) => new("DuplicateName", $"The plan gives '{name}' more than one value.");

    private void CheckValues()
    {
        for (int k = 0; k < Values.Length; k++)
            InputChecks.Finite(Values[k], "plan's value of", Names[k]);
    }
}
