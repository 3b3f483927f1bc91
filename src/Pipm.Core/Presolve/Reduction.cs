namespace Pipm.Presolve;

/// <summary>One change to the program, with what it takes to carry a point across it in either direction.</summary>
internal abstract class Reduction
{
    /// <summary>Turns a point of the program after the change into one of the program before it.</summary>
    public virtual void Undo(PostsolvePoint point)
    {
    }

    /// <summary>Turns an optimal X and Y from before the change into optimal ones after it. Z is not kept.</summary>
    public virtual void Project(PostsolvePoint point)
    {
    }
}

/// <summary>A row or column as it was at the time of a reduction: a range of <see cref="PostsolveStack.Entries"/>.</summary>
internal readonly struct SavedLine(int start, int length)
{
    public readonly int Start = start;
    public readonly int Length = length;
}
