using Pipm.Formats;
using Pipm.PowerShell.Wording;
using Pipm.Solving;

namespace Pipm.PowerShell.Hosting;

/// <summary>
/// The module is portable IL, so a first small solve spends nearly all its time in the JIT compiler. Reading and solving
/// a tiny model on a spare core gets that done while the shell is still loading the module's types and views.
/// </summary>
internal static class Rehearsal
{
    // Presolve shortens this model but cannot finish it, so that every stage of a solve runs.
    private static ReadOnlySpan<byte> Model => """
        NAME rehearsal
        ROWS
         N cost
         G a
         G b
         G c
         L d
         E e
         E f
         L g
        COLUMNS
         p cost 3 a 2
         p b 1 d 1.5
         p e 1 g 1
         q cost 2 a 1
         q c 3 d 1
         q e -1
         r cost 4 b 3
         r c 1 d 2
         r e 2
         s cost 5 a 3
         s b 2 c 2
         s f 1
         t cost 1 f -2
         t d 1 e 1
         u cost -1 d 3
         u a -1 b 1
        RHS
         rhs a 9 b 8
         rhs c 7 d 20
         rhs e 4 g 6
        BOUNDS
         UP bound u 3
        ENDATA
        """u8;

    public static void Start()
    {
        // As a task, a failure here stays unobserved and harms no one.
        if (Environment.ProcessorCount > 1)
            _ = Task.Run(Perform);
    }

    private static Result Perform()
    {
        using var file = new MemoryStream(Model.ToArray());
        LinearProgram program = new ModelReader(new ReadOptions()).Read(file, "rehearsal.mps");
        var listeners = new SolveListeners(record => SolveLog.ProgressText(record));
        return Solver.Solve(program, new SolveOptions(), listeners, CancellationToken.None);
    }
}
