using Pipm.Model;

namespace Pipm.Formats;

/// <summary>The variables' bounds as MPS and LP state them: whole for an integer, and for a lot those of the part that is not 0.</summary>
internal sealed class WrittenBounds
{
    private readonly ProgramData _data;
    private readonly double[] _lower, _upper;
    private readonly HashSet<int> _semiContinuous = [];

    public WrittenBounds(LinearProgram program, TextSink sink)
    {
        _data = program.Data;
        (_lower, _upper) = ([.. _data.ColumnLower], [.. _data.ColumnUpper]);
        foreach (Lot lot in _data.Discrete?.Lots ?? [])
            Narrow(lot);

        // GLPK refuses to solve with a fraction there.
        int[] fractional = [.. Enumerable.Range(0, _data.Columns)
            .Where(j => _data.IsInteger(j) && (Math.Ceiling(_lower[j]) != _lower[j] || Math.Floor(_upper[j]) != _upper[j]))];
        foreach (int column in fractional)
            (_lower[column], _upper[column]) = (Math.Ceiling(_lower[column]) + 0.0, Math.Floor(_upper[column]));
        if (fractional.Length > 0)
        {
            sink.Warnings.Add($"The bounds of integer variables were rounded inward ({fractional.Length} in all, starting with "
                + $"'{program.ColumnNames[fractional[0]]}'). The whole plans are the same.");
        }

        foreach (int column in _semiContinuous.Where(j => _lower[j] > _upper[j]).ToArray())
        {
            _semiContinuous.Remove(column);
            _lower[column] = _upper[column] = 0;
        }
    }

    public (double Lower, double Upper) this[int column] => (_lower[column], _upper[column]);

    public bool IsSemiContinuous(int column) => _semiContinuous.Contains(column);

    public bool IsBinary(int column) => _data.IsInteger(column) && this[column] == (0, 1);

    private void Narrow(Lot lot)
    {
        int column = lot.Column;
        if (_lower[column] <= 0 && _upper[column] >= 0 && lot.Least != 0)
            _semiContinuous.Add(column);
        if (lot.Least < 0)
            _upper[column] = Math.Min(_upper[column], lot.Least);
        else
            _lower[column] = Math.Max(_lower[column], lot.Least);
    }
}
