using Pipm;
using Pipm.Benchmarks.Harness;
using Pipm.Benchmarks.Modes;

const string Usage = """
    Pipm.Benchmarks [mode] [--option value]...

    peers    (default) Pipm beside each peer that is found
             --sets netlib  --problems a,b  --exclude a,b  --time-limit 60  --threads <cores>
             --solvers pipm,ipx,hipo,clp,ecos   also pipm-cgqr; clp:10 sets one solver's time limit
             --csv artifacts/benchmark/peers.csv   the performance profile goes beside it
    report   the summary and the profile of earlier runs: --csv a.csv,b.csv  --svg <path>  --sets  --solvers
    warm     warm against cold starts: --sets netlib  --problems  --exclude  --changes 0.01,0.1  --seed 1  --time-limit 60
    read     reading beside HiGHS: --problems dbir2  --copies 1,3,10
    dense    dense Cholesky beside OpenBLAS: --order 4000
    threads  one thread against two, and peak memory beside HiPO: the five dearest factorizations of --sets or --problems
    cold     import and first solve in a new shell: --problems afiro  --shell <pwsh or pwsh.dll>  --runs 9
    growth   a generated planning model: --variables 10000,100000,1000000
    cone     one large cone: --variables 1000,10000,100000

    PIPM_DATA is the folder of the model files (../shared/data). HIGHS_LIB, CLP_LIB, ECOS_LIB and OPENBLAS_LIB are the
    peers' shared libraries; Clp and OpenBLAS are also looked for on the system. ECOS must have 64-bit indices.
    """;

try
{
    var options = new Options(args);
    Action<Options> mode = options.Mode switch
    {
        "peers" => PeersMode.Run,
        "report" => ReportMode.Run,
        "warm" => WarmMode.Run,
        "read" => ReadMode.Run,
        "dense" => DenseMode.Run,
        "threads" => ThreadsMode.Run,
        "cold" => ColdMode.Run,
        "growth" => GrowthMode.RunPlanning,
        "cone" => GrowthMode.RunCone,
        "worker" => WorkerLoop.Run,
        "help" => _ => Console.WriteLine(Usage),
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
