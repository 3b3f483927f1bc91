namespace Pipm.Tests.Formats;

/// <summary>
/// Small models that use most of each format. Keywords are in capitals and names are not, so that tests can change the keywords' case.
/// </summary>
internal static class Samples
{
    public const string FreeMps = """
        * a bakery
        NAME bakery
        OBJSENSE
            MAXIMIZE
        ROWS
         N profit
         L flour
         G café
         E oven
         N spare
        COLUMNS
         m1 'MARKER' 'INTORG'
         bread profit 3.5 flour 1
         m2 'MARKER' 'INTEND'
         bread oven .5
         crème profit 2 café 1.25
         crème spare 9 oven -1e-1
         idle flour 2D0
        RHS
         set flour 40 café 1.5
         set profit -7
        RANGES
         set oven 4
        BOUNDS
         UP set bread 12
         MI set crème
         LI set idle 1
        CSECTION k 0.0 QUAD
         bread
         crème
        ENDATA

        """;

    public const string FixedMps = """
        NAME          two words
        ROWS
         N  cost      $ in euros
         L  lim é 1
         G  $floor
        COLUMNS
            x é       cost               1.5   lim é 1             2.
                      $floor               1   $ a remark
            y         $floor              -1
        RHS
                      lim é 1              8   $floor               1
        BOUNDS
         UP bound 1   x é                  4
         FR           y
        ENDATA

        """;

    public const string Lp = """
        \ a bakery
        MAXIMIZE
         profit: 3.5 bread + 2crème
           - idle + 7
        SUBJECT TO
         flour: bread + 2 idle =< 40
         café: 1.25 crème - 1 > 0.5
         0 <= .5 bread - 1e-1 crème <= 4
        BOUNDS
         bread <= 12
         crème FREE
         -INF <= idle <= 5
        BINARIES
         bit
        END

        """;

    public const string QuadraticMps = """
        NAME fit
        ROWS
         N cost
         L disc
         G least
        COLUMNS
         x cost 1.5 least 1
         y disc 1 least 1
        RHS
         set disc 9 least .5
        BOUNDS
         UP set spare 3
        QMATRIX
         x x 2 y -1
         y x -1
         y y 4
        QCMATRIX disc
         x x 1
         x y .25
         y x .25
         y y 1
        ENDATA

        """;

    public const string QuadraticLp = """
        MINIMIZE
         0_cost: 1.5 x + [ 2 x ^2 - 2 x * f[a b,'c]'] + 4 f[a b,'c]']^2 ] / 2
        SUBJECT TO
         ramp-up[san remo,1]: x + [ x^2 + .5 y ^ 2 ] <= 9
         band:: 1 <= x + y <= 4
         band: [ y^2 - t^2 ] <= 0
         >= -3
        END

        """;

    public const string DiscreteMps = """
        NAME depots
        ROWS
         N late 2 1 0 0.25
         N spend 1 1 0 0
         G need
         L shut
        COLUMNS
         m1 'MARKER' 'INTORG'
         open spend 9
         trucks spend 2 need 3
         m2 'MARKER' 'INTEND'
         road need 1 shut 1
         rail need 1 late -1
        RHS
         set need 6 late -4
        BOUNDS
         PL set trucks
         LO set rail 2
         SC set rail 7
        SOS
         S2 route
          rail 3
          trucks 1
          road 2
        INDICATORS
         IF shut open 0
        ENDATA

        """;

    public const string DiscreteLp = """
        MINIMIZE MULTI-OBJECTIVES
         late: PRIORITY=2 WEIGHT=1 ABSTOL=0 RELTOL=0.25
          0 open + 0 trucks + 0 road - rail + 4
         spend: PRIORITY=1
          9 open + 2 trucks
        SUBJECT TO
         need: 3 trucks + road + rail >= 6
         shut: open = 0 -> road <= 0
        BOUNDS
         2 <= rail <= 7
        BINARIES
         open
        GENERALS
         trucks
        SEMI-CONTINUOUS
         rail
        SOS
         route: S2:: rail:3 trucks:1
          road:2
        END

        """;

    public const string GurobiLp = """
        \ Model flows
        \ LP format - for model browsing. Use MPS format to capture full model detail.
        Minimize
          4 1,2 - send_2031-04 + 1e-05 C\alpha + [ 2 1,2 ^2 + 1,2 * 2d3 + 2d3 ^2 ] / 2
        Subject To
         at_08:00: 1,2 + t_08:00 + x[San Remo,1] >= -1.5
         sum_\le_cap: 1st = 1 -> send_2031-04 <= 9
        Bounds
         -infinity <= 1,2 <= 5
         2 <= C\alpha <= 3
        Binaries
         1st
        Semi-continuous
         C\alpha
        SOS
         s0: S1 :: t_08:00:1 1,2 : 2
        End

        """;

    public const string Cbf = """
        # a café
        VER
        3

        OBJSENSE
        MIN

        VAR
        6 3
        L+ 1
        QR 3
        F 2

        INT
        1
        0

        CON
        5 4
        L= 1
        Q 2
        L- 1
        L+ 1

        OBJACOORD
        2
        0 1.5
        1 -2

        OBJBCOORD
        0.25

        ACOORD
        5
        0 0 1
        1 4 2
        2 5 1
        3 1 -1
        4 3 1e2

        BCOORD
        3
        0 -4
        2 0.5
        3 2

        """;

    public static string Named(string name) => name switch
    {
        nameof(FreeMps) => FreeMps,
        nameof(FixedMps) => FixedMps,
        nameof(QuadraticMps) => QuadraticMps,
        nameof(Lp) => Lp,
        nameof(QuadraticLp) => QuadraticLp.Replace("a b", "a_b").Replace("san remo", "san_remo"),
        _ => Cbf,
    };

    public static TheoryData<string> Names =>
        [nameof(FreeMps), nameof(FixedMps), nameof(QuadraticMps), nameof(Lp), nameof(QuadraticLp), nameof(Cbf)];
}
