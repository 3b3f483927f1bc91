using Pipm.Model;
using static Pipm.PowerShell.Storage.StoredReader;

namespace Pipm.PowerShell.Storage;

/// <summary>The stored form of a result, with its program, options, warm start and history.</summary>
internal static class StoredResult
{
    public static void WriteResult(this StoredWriter writer, Result result)
    {
        writer.WriteOptional(result.Options.WarmStart, writer.WriteAnswer);
        writer.WriteAnswer(result);
    }

    public static Result ReadResult(this StoredReader reader) => reader.ReadAnswer(warmStart: reader.ReadOptional(() => reader.ReadAnswer(null)));

    public static void WriteAlgorithm(this StoredWriter writer, Algorithm algorithm) => writer.WriteText(AlgorithmNames.NameOf(algorithm));

    public static Algorithm ReadAlgorithm(this StoredReader reader) =>
        AlgorithmNames.TryParse(reader.ReadText(), out Algorithm algorithm) ? algorithm : throw Damaged();

    public static void WriteIteration(this StoredWriter writer, IterationRecord record)
    {
        writer.Write(record.Iteration);
        writer.Write(record.Mu);
        writer.Write(record.Objective);
        writer.Write(record.DualObjective);
        writer.Write(record.PrimalResidual);
        writer.Write(record.DualResidual);
        writer.Write(record.PrimalStep);
        writer.Write(record.DualStep);
        writer.Write(record.CgIterations);
        writer.Write(record.CgTolerance);
    }

    public static IterationRecord ReadIteration(this StoredReader reader) => new(
        Iteration: reader.ReadInt32(),
        Mu: reader.ReadDouble(),
        Objective: reader.ReadDouble(),
        DualObjective: reader.ReadDouble(),
        PrimalResidual: reader.ReadDouble(),
        DualResidual: reader.ReadDouble(),
        PrimalStep: reader.ReadDouble(),
        DualStep: reader.ReadDouble(),
        CgIterations: reader.ReadInt32(),
        CgTolerance: reader.ReadDouble());

    private static void WriteAnswer(this StoredWriter writer, Result result)
    {
        writer.WriteProgram(result.LinearProgram);
        writer.WriteText(result.Status);
        writer.WriteSolution(result.Solution);
        writer.WriteOptions(result.Options);
        writer.WriteAlgorithm(result.AlgorithmUsed);
        writer.Write(result.Objective);
        writer.Write(result.DualObjective);
        writer.Write(result.Iterations);
        writer.Write(result.CgIterations);
        writer.Write(result.Factorizations);
        writer.Write(result.Seconds);
        writer.Write(result.PrimalResidual);
        writer.Write(result.DualResidual);
        writer.Write(result.Gap);
        writer.Write(result.WarmStarted);
        writer.WriteText(result.Recovery);
        writer.WriteList(result.History, writer.WriteIteration);
    }

    private static Result ReadAnswer(this StoredReader reader, Result? warmStart)
    {
        LinearProgram program = reader.ReadProgram();
        return new Result(program, reader.ReadName<Status>(), reader.ReadSolution(program.Data), reader.ReadOptions(warmStart))
        {
            AlgorithmUsed = reader.ReadAlgorithm(),
            Objective = reader.ReadDouble(),
            DualObjective = reader.ReadDouble(),
            Iterations = reader.ReadInt32(),
            CgIterations = reader.ReadInt32(),
            Factorizations = reader.ReadInt32(),
            Seconds = reader.ReadDouble(),
            PrimalResidual = reader.ReadDouble(),
            DualResidual = reader.ReadDouble(),
            Gap = reader.ReadDouble(),
            WarmStarted = reader.ReadBoolean(),
            Recovery = reader.ReadText(),
            History = reader.ReadList(reader.ReadIteration),
        };
    }

    private static void WriteSolution(this StoredWriter writer, Solution solution)
    {
        foreach (double[] vector in (double[][])[solution.X, solution.Y, solution.Z, solution.Ray])
            writer.WriteArray<double>(vector);
        writer.WriteList(solution.ConeDuals, duals => writer.WriteArray<double>(duals));
    }

    private static Solution ReadSolution(this StoredReader reader, ProgramData data)
    {
        double[] x = reader.ReadVector(data.Columns), y = reader.ReadVector(data.Rows), z = reader.ReadVector(data.Columns);
        double[] ray = reader.ReadArray<double>();
        double[][] coneDuals = reader.ReadList(reader.ReadArray<double>);
        Ensure(ray.Length == 0 || ray.Length == data.Columns);
        Ensure(coneDuals.Select(duals => duals.Length).SequenceEqual(data.Cones.Select(cone => cone.Members.Length)));
        return new Solution(x, y, z, coneDuals) { Ray = ray };
    }

    private static void WriteOptions(this StoredWriter writer, SolveOptions options)
    {
        writer.Write(options.Algorithm.HasValue);
        if (options.Algorithm is { } algorithm)
            writer.WriteAlgorithm(algorithm);
        writer.Write(options.Textbook);
        writer.Write(options.Tolerance);
        writer.Write(options.MaxIterations);
        writer.Write(options.TimeLimit);
        writer.Write(options.ThreadCount);
        writer.Write(options.NoPresolve);
        writer.Write(options.NoScaling);
    }

    private static SolveOptions ReadOptions(this StoredReader reader, Result? warmStart) => new()
    {
        WarmStart = warmStart,
        Algorithm = reader.ReadBoolean() ? reader.ReadAlgorithm() : null,
        Textbook = reader.ReadBoolean(),
        Tolerance = reader.ReadDouble(),
        MaxIterations = reader.ReadInt32(),
        TimeLimit = reader.ReadDouble(),
        ThreadCount = reader.ReadInt32(),
        NoPresolve = reader.ReadBoolean(),
        NoScaling = reader.ReadBoolean(),
    };
}
