using System.Runtime.CompilerServices;

namespace Pipm.Exact;

/// <summary>A sparse LU factorization modulo a prime. It reveals the rank of any matrix, and solves with a regular one.</summary>
internal sealed class ModularLu
{
    private readonly Elimination[] _steps;

    private ModularLu(IntegerMatrix matrix, PrimeField field, WorkMeter meter)
    {
        var active = new ActiveMatrix(matrix, field, meter);
        List<Elimination> steps = [];
        while (active.Eliminate() is { } step)
            steps.Add(step);
        _steps = [.. steps];
        Field = field;
        Nonzeros = steps.Sum(step => 1L + step.Upper.Length + step.Lower.Length);
    }

    public PrimeField Field { get; }

    public long Nonzeros { get; }

    /// <summary>Their rows and columns make a largest regular submatrix.</summary>
    public IReadOnlyList<Elimination> Steps => _steps;

    public static ModularLu Factor(IntegerMatrix matrix, WorkMeter meter)
    {
        var best = new ModularLu(matrix, PrimeField.Choices[0], meter);
        foreach (PrimeField field in PrimeField.Choices.Skip(1))
        {
            if (best.Steps.Count == Math.Min(matrix.Rows, matrix.Columns))
                break;
            var other = new ModularLu(matrix, field, meter);
            if (other.Steps.Count > best.Steps.Count)
                best = other;
        }

        return best;
    }

    /// <summary>Solves B x = b, and spoils b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(ulong[] b, ulong[] x)
    {
        foreach (Elimination step in _steps)
            SubtractMultiple(b, step.Lower, b[step.Row]);
        for (int k = _steps.Length - 1; k >= 0; k--)
        {
            Elimination step = _steps[k];
            x[step.Column] = Field.Multiply(step.InversePivot, SubtractDot(b[step.Row], step.Upper, x));
        }
    }

    /// <summary>Solves Bᵀ y = c, and spoils c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveTransposed(ulong[] c, ulong[] y)
    {
        foreach (Elimination step in _steps)
        {
            y[step.Row] = Field.Multiply(step.InversePivot, c[step.Column]);
            SubtractMultiple(c, step.Upper, y[step.Row]);
        }

        for (int k = _steps.Length - 1; k >= 0; k--)
            y[_steps[k].Row] = SubtractDot(y[_steps[k].Row], _steps[k].Lower, y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SubtractMultiple(ulong[] target, ModularEntry[] line, ulong multiple)
    {
        if (multiple == 0)
            return;
        PrimeField field = Field;
        foreach (ModularEntry entry in line)
            target[entry.Index] = field.Subtract(target[entry.Index], field.Multiply(entry.Factor, multiple));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong SubtractDot(ulong value, ModularEntry[] line, ulong[] vector)
    {
        PrimeField field = Field;
        foreach (ModularEntry entry in line)
            value = field.Subtract(value, field.Multiply(entry.Factor, vector[entry.Index]));
        return value;
    }
}
