using Pipm.Model;
using Pipm.Stages;
using Pipm.Verification;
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

    public static Result ReadResult(this StoredReader reader) =>
        reader.ReadAnswer(warmStart: reader.ReadOptional(() => reader.ReadAnswer(null)));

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
        writer.Write(result.IsFeasible);
        writer.Write(result.Pivots);
        writer.Write(result.IsExact);
        writer.WriteText(result.ExactObjective);
        writer.WriteOptional(result.ExactBasis, writer.WriteBasis);
        writer.Write(result.IsUnfinished);
        writer.Write(result.Nodes);
        writer.WriteList(result.Stages?.Results ?? [], writer.WriteAnswer);
        writer.WriteOptional(result.Charge, writer.WriteCharge);
        writer.WriteOptional(result.Proof, writer.WriteProof);
    }

    private static Result ReadAnswer(this StoredReader reader, Result? warmStart)
    {
        LinearProgram program = reader.ReadProgram();
        Status status = reader.ReadName<Status>();
        Solution solution = reader.ReadSolution(program.Data);
        SolveOptions options = reader.ReadOptions(warmStart);
        bool isFirstVersion = reader.Version == 1;
        return new Result(program, status, solution, options)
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
            IsFeasible = isFirstVersion ? WasFeasible(program.Data, status, solution, options.Tolerance) : reader.ReadBoolean(),
            Pivots = isFirstVersion ? 0 : reader.ReadInt32(),
            IsExact = !isFirstVersion && reader.ReadBoolean(),
            ExactObjective = isFirstVersion ? "" : reader.ReadText(),
            ExactBasis = reader.ReadBasis(program.Data),
            IsUnfinished = isFirstVersion || reader.ReadBoolean(),
            Nodes = reader.Version > 2 ? reader.ReadInt64() : 0,
            Stages = reader.Version > 2 ? reader.ReadStages(program) : null,
            Charge = reader.Version > 2 ? reader.ReadOptional(() => reader.ReadCharge(program.Columns)) : null,
            Proof = reader.Version > 2 ? reader.ReadOptional(reader.ReadProof) : null,
        };
    }

    /// <summary>A stage's program has no ranked objectives, so stages do not nest.</summary>
    private static StageCheck? ReadStages(this StoredReader reader, LinearProgram program)
    {
        Result[] stages = reader.ReadList(() => program.Data.Objectives.Length > 0 ? reader.ReadAnswer(null) : throw Damaged());
        Ensure(stages.Length <= program.Data.Objectives.Length + (program.Data.HasCosts ? 1 : 0));
        Ensure(stages.All(stage => stage.LinearProgram.Rows >= program.Rows && stage.LinearProgram.Columns >= program.Columns));
        return stages.Length > 0 ? new StageCheck(stages) : null;
    }

    /// <summary>Version 1 did not store this. A status with a proof tells, and any other point is checked.</summary>
    private static bool WasFeasible(ProgramData data, Status status, Solution solution, double tolerance) =>
        status is Status.Optimal or Status.Unbounded
            || (status != Status.Infeasible && Verifier.Check(data, status, solution, tolerance).Feasible);

    private static void WriteBasis(this StoredWriter writer, Basis basis)
    {
        writer.WriteArray<BasisStatus>(basis.Columns);
        writer.WriteArray<BasisStatus>(basis.Rows);
    }

    private static Basis? ReadBasis(this StoredReader reader, ProgramData data)
    {
        if (reader.Version == 1 || !reader.ReadBoolean())
            return null;
        var basis = new Basis(reader.ReadArray<BasisStatus>(), reader.ReadArray<BasisStatus>());
        BasisStatus[] all = [.. basis.Columns, .. basis.Rows];
        Ensure(data.IsLinear && basis.Columns.Length == data.Columns && basis.Rows.Length == data.Rows);
        Ensure(Array.TrueForAll(all, Enum.IsDefined) && all.Count(status => status == BasisStatus.Basic) == data.Rows);
        return basis;
    }

    private static void WriteSolution(this StoredWriter writer, Solution solution)
    {
        foreach (double[] vector in (double[][])[solution.X, solution.Y, solution.Z, solution.Ray])
            writer.WriteArray<double>(vector);
        writer.WriteList(solution.ConeDuals, duals => writer.WriteArray<double>(duals));
        writer.WriteOptional(solution.Basis, writer.WriteBasis);
    }

    private static Solution ReadSolution(this StoredReader reader, ProgramData data)
    {
        double[] x = reader.ReadVector(data.Columns), y = reader.ReadVector(data.Rows), z = reader.ReadVector(data.Columns);
        double[] ray = reader.ReadArray<double>();
        double[][] coneDuals = reader.ReadList(reader.ReadArray<double>);
        Ensure(ray.Length == 0 || ray.Length == data.Columns);
        Ensure(coneDuals.Length == data.Cones.Length + data.QuadraticRows.Length);
        Ensure(data.Cones.Zip(coneDuals).All(pair => pair.First.Members.Length == pair.Second.Length));
        return new Solution(x, y, z, coneDuals) { Ray = ray, Basis = reader.ReadBasis(data) };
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
        writer.Write(options.Vertex);
        writer.Write(options.Exact);
        writer.Write(options.AllowedGap);
        writer.Write(options.StayFeasible);
        writer.Write(options.MaxNodes);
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
        Vertex = reader.Version > 1 && reader.ReadBoolean(),
        Exact = reader.Version > 1 && reader.ReadBoolean(),
        AllowedGap = reader.Version > 1 ? reader.ReadDouble() : 0,
        StayFeasible = reader.Version > 1 && reader.ReadBoolean(),
        MaxNodes = reader.Version > 2 ? reader.ReadInt64() : long.MaxValue,
    };
}
