namespace Pipm.Newton;

/// <summary>
/// The thresholds at which the back ends change their ways. Estimates of what a piece of work costs stay beside the formula that
/// uses them, and so do sizes and the limits of the arithmetic.
/// </summary>
internal static class NewtonTuning
{
    /// <summary>When a solve is checked and refined.</summary>
    public static class Checks
    {
        /// <summary>Two steps in a row that leave more than this share of the residual have met rounding error.</summary>
        public const double PoorProgress = 0.7;

        /// <summary>
        /// Measuring an error takes a pass over the matrix. So when a factor's first solve leaves less than this share of what is
        /// allowed, its others are not checked.
        /// </summary>
        public const double NegligibleError = 0.03;
    }

    /// <summary>When conjugate gradients stop.</summary>
    public static class CgSteps
    {
        /// <summary>The share of the allowed error that conjugate gradients may leave. The rest is for the regularisation.</summary>
        public const double ErrorShare = 0.3;

        /// <summary>With an exact factor, what these few steps have not removed is rounding error.</summary>
        public const int ExactSteps = 6;

        /// <summary>
        /// Within this factor of that, a residual that has not halved in the second many steps is the rounding of long sums.
        /// </summary>
        public const double NearRounding = 300, IdleSteps = 8;

        /// <summary>
        /// An exact factor gives a step of 1. A longer one than this is drawn out by directions that only its shift holds.
        /// </summary>
        public const double LongStep = 1.001;

        /// <summary>Rounding delays unpreconditioned conjugate gradients far past the m steps of theory.</summary>
        public const int StepsPerRow = 20;

        /// <summary>An iteration with a factor one iteration old takes about this many steps, so a cheaper factor is not kept.</summary>
        public const double StaleSteps = 300;
    }

    /// <summary>For <see cref="Qr.QrPreconditioner"/>, in steps of conjugate gradients.</summary>
    public static class InexactFactors
    {
        /// <summary>Single precision adds about this many steps to an iteration, and is not tried where it saves less.</summary>
        public const double SingleSteps = 4;

        /// <summary>The most that an inexact factor's steps are expected to grow from one iteration to the next.</summary>
        public const double MostGrowth = 3;

        /// <summary>A solve may take this many steps with an inexact factor, however cheap that is: whole, or of a selection.</summary>
        public const int WholeSteps = 6, SelectedSteps = 120;

        /// <summary>The factor is to serve about this many solves, so one solve may take that share of its cost.</summary>
        public const double SolvesPerFactor = 4;
    }

    /// <summary>For <see cref="Qr.Thinning"/>.</summary>
    public static class Thinnings
    {
        /// <summary>The steps grow with the root of this ratio, and below it the factor soon fills.</summary>
        public const double Ratio = 3;

        /// <summary>With more than this share of the entries, the factor is hardly sparser.</summary>
        public const double MostEntries = 0.7;

        /// <summary>The share of the whole factor's work that an iteration may take, with its steps.</summary>
        public const double MostShare = 0.5;

        /// <summary>A factor that costs more steps than this holds many heavy columns that a selection can do without.</summary>
        public const double MostFactorSteps = 200;
    }

    /// <summary>For <see cref="Qr.ColumnSelection"/>.</summary>
    public static class Selections
    {
        /// <summary>Leverage scores and the analysis of a selection take as long as this many steps.</summary>
        public const double AnalysisSteps = 60;

        /// <summary>
        /// With its analysis and its further steps, a selection seldom beats a whole factor that costs fewer steps than this.
        /// </summary>
        public const double WorthSelecting = 220;

        /// <summary>The same for a first factor, which has only the diagonal to go by and takes many more steps.</summary>
        public const double WorthSelectingFirst = 800;

        /// <summary>A selection with more than these shares of the columns, or of the work, saves too little.</summary>
        public const double MostColumns = 0.9, MostWork = 0.7;

        /// <summary>The leverage that a column needs at first, and at most: above that the steps multiply and R hardly shrinks.</summary>
        public const double FirstLeverage = 0.15, MostLeverage = 0.21;

        /// <summary>A selection that costs more steps than this is cut to as many columns as the rank, until one has failed.</summary>
        public const double MostSelectionSteps = 250;

        /// <summary>It moves by the first factor towards where steps and R cost alike, and falls by the second after a failure.</summary>
        public const double LeverageMove = 1.4, LeverageFall = 4;

        /// <summary>Conjugate gradients that need a lower one than this are held up by something else.</summary>
        public const double LeastLeverage = 0.004;

        /// <summary>The columns that carry weight grow fewer as a solve goes on, so no wait is longer than this.</summary>
        public const int LongestWait = 8;

        /// <summary>Each selection leaves its analysis behind, and its factor takes far longer than a collection.</summary>
        public const int CollectingEagerness = 8;
    }

    /// <summary>When and how dense columns are stretched.</summary>
    public static class Stretches
    {
        /// <summary>A shorter border costs less than looking for something better.</summary>
        public const int LongBorder = 8;

        /// <summary>A stretched factor costs several times the augmented system's, so that must be this many times cheaper.</summary>
        public const double LeastGain = 5;

        /// <summary>Longer pieces fill the factor, and shorter ones add as much in new rows.</summary>
        public const int PieceLength = 4;
    }

    /// <summary>Which of the candidate systems are ordered, and how they are ranked.</summary>
    public static class Borders
    {
        /// <summary>The augmented system nearly always wins where the rows cut the work to the first share, and hardly ever above the second.</summary>
        public const double LikelyShare = 0.6, UnlikelyShare = 0.85;

        /// <summary>Below this share the odds against a product rise in inverse proportion to it.</summary>
        public const double EvenOddsShare = 0.5;

        /// <summary>Below this share a product is not tried, whatever the augmented system turns out to cost.</summary>
        public const double NoProductShare = 0.2;

        /// <summary>The odds above <see cref="UnlikelyShare"/>.</summary>
        public const double OddsAgainstAugmented = 15;

        /// <summary>Border nodes need more regularisation, and so more refinement: from the first share more work to the second.</summary>
        public const double LeastPenalty = 0.12, MostPenalty = 0.6;

        /// <summary>A better ordering seldom saves this factor, and looking for one on a hopeless graph takes minutes.</summary>
        public const double MostGain = 2;

        /// <summary>The dual's normal equations need more regularisation and more passes, and are soon beyond single precision.</summary>
        public const double DualPenalty = 1;

        /// <summary>
        /// A candidate with this many times the first one's break-even cost is seldom needed and takes much memory, so it waits
        /// until it is.
        /// </summary>
        public const double DeferralRatio = 4;
    }
}
