using Pipm;
using Pipm.Benchmarks.Contestants;
using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Modes;

string usage = $"""
    Pipm.Benchmarks [mode] [--option value]...

    peers      (default) Pipm beside each peer that is found; the performance profile goes beside the CSV file
               --solvers pipm,ipx,hipo,clp,ecos,clarabel  --threads <cores>
    cliffs     the default, -Vertex and -Cg -Qr against the fastest of HiGHS's solvers, problem by problem, by default on every
               linear set: --threads <cores>  --quick stops a peer once it is too slow to matter, and counts it as right then
    restart    restarts from a basis beside HiGHS's hot-started simplex, and HiGHS's pivots from Pipm's bases: --seed 1
    warm       warm against cold starts: --trials all-costs,costs,rhs,unrelated,failed  --changes 0.01,0.1  --seed 1
    memory     peak memory on --problems, or on the five dearest factorizations of --sets: --solvers pipm,pipm-cgqr,hipo
    report     the summaries and the profile of earlier runs of these: --csv a.csv,b.csv  --svg <path>  --sets  --solvers
    integer    programs with whole numbers: --sets classic  --solvers pipm-whole,highs,scip,cbc, with the options of peers
               --start fresh solves each in a new process, and gives its peak memory
    outage     searches from the old plan after one resource drops out: --sets classic  --outages 3  --least-seconds 1
    resolve    the simplex after one bound of a relaxation changes, beside HiGHS: --sets classic
    threads    one thread against two, on the same problems as memory: --rounds 7
    read       reading beside HiGHS: --problems dbir2  --copies 1,3,10
    dense      dense Cholesky beside OpenBLAS: --order 4000
    cold       import and first solve in a new shell: --problems afiro  --shell <pwsh or pwsh.dll>  --runs 9
    growth     a generated planning model: --variables 10000,100000,1000000  --rounds 3
    quadratic  the same with a separable quadratic cost
    cone       one large cone: --variables 1000,10000,100000  --rounds 3

    The first four take --sets netlib  --problems a,b  --exclude a,b  --repeats 5, and one --time-limit 60 for all solvers. The first
    five write each result at once to --csv artifacts/benchmark/<mode>.csv, start no problem after --minutes, and with --resume skip
    what the file has.

    {string.Join('\n', Roster.Solvers.Select(Roster.Describe))}

    PIPM_DATA is the folder of the model files (../shared/data). HIGHS_LIB, CLP_LIB, ECOS_LIB and OPENBLAS_LIB are the
    peers' shared libraries; Clp and OpenBLAS are also looked for on the system. ECOS must have 64-bit indices.
    CLARABEL_PYTHON is a Python that has the package clarabel, and PIPM_EARLIER is another build's Pipm.Core.dll.
    SCIP_PROGRAM and CBC_PROGRAM are those programs.
    """;

try
{
    var options = new Options(args);
    Action<Options> mode = options.Mode switch
    {
        "peers" => PeersMode.Run,
        "cliffs" => CliffsMode.Run,
        "report" => ReportMode.Run,
        "integer" => IntegerMode.Run,
        "outage" => OutageMode.Run,
        "resolve" => ResolveMode.Run,
        "restart" => RestartMode.Run,
        "memory" => MemoryMode.Run,
        "warm" => WarmMode.Run,
        "read" => ReadMode.Run,
        "dense" => DenseMode.Run,
        "threads" => ThreadsMode.Run,
        "cold" => ColdMode.Run,
        "growth" => GrowthMode.RunPlanning,
        "quadratic" => GrowthMode.RunQuadratic,
        "cone" => GrowthMode.RunCone,
        "worker" => WorkerLoop.Run,
        "help" => _ => Console.WriteLine(usage),
        _ => throw new BenchmarkException($"There is no mode '{options.Mode}'."),
    };
    mode(options);
    return 0;
}
catch (Exception error) when (error is BenchmarkException or PipmException or IOException)
{
    Console.Error.WriteLine($"{error.Message} The mode 'help' lists the options.");
    return 1;
}
