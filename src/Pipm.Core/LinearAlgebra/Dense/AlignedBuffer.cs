namespace Pipm.LinearAlgebra.Dense;

/// <summary>Uninitialised doubles that start on a cache line, and may number more than an array can index.</summary>
internal sealed unsafe class AlignedBuffer(long length)
{
    private const int LineBytes = Panel.Line * sizeof(double);

    private readonly Line[] _lines = GC.AllocateUninitializedArray<Line>(checked((int)(length / Panel.Line + 2)));
    private int _shift;

    public long Length { get; } = length;

    /// <summary>
    /// Moves the start to a line boundary, which loses the contents. The collector may later move the buffer
    /// off the boundary; that costs a little speed and nothing else.
    /// </summary>
    public void Realign()
    {
        fixed (Line* start = _lines)
            _shift = (int)(-(nint)start & (LineBytes - 1)) / sizeof(double);
    }

    public ref double GetPinnableReference() => ref _lines[0].Values[_shift];

    private struct Line
    {
        public fixed double Values[Panel.Line];
    }
}
