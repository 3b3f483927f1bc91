namespace Pipm.LinearAlgebra.Ordering;

/// <summary>What tunes the orderings. The estimates of their own cost are in <see cref="OrderingTradeoff"/>.</summary>
internal static class OrderingTuning
{
    /// <summary>For <see cref="GreedyElimination"/>.</summary>
    public static class Greedy
    {
        /// <summary>A list is long when it exceeds both of these: a length that is cheap to read, and a multiple of the mean.</summary>
        public const int ShortList = 32;
        public const int LongListFactor = 2;

        /// <summary>A node that no pivot has touched has no known clique, yet in A·Aᵀ most pairs of its neighbours are joined.</summary>
        public const float UntouchedFillShare = 0.35f;

        /// <summary>
        /// The share by which a run may widen its clique. It costs the factor about 0.3% more operations, and twice it 0.7%.
        /// </summary>
        public const double NearShare = 0.1;
    }

    /// <summary>For <see cref="NestedDissection"/>.</summary>
    public static class Dissection
    {
        /// <summary>
        /// An attempt saves about a fifth at the top and a tenth below, so the solve must outweigh it by about these ratios.
        /// </summary>
        public const double TopRatio = 7;
        public const double LowerRatio = 10;

        /// <summary>Further attempts find ever less, so their number grows as a square root, up to this.</summary>
        public const int MostAttempts = 8;

        /// <summary>Lower separators often make up for a split that is this much dearer than no split, but seldom for more.</summary>
        public const double TolerableLoss = 1.1;

        /// <summary>With less fill there is little to save, and the search would need more memory than the factor.</summary>
        public const double LeastFillShare = 0.6;

        /// <summary>The search starts no new level once it has cost this share of the solve.</summary>
        public const double BudgetShare = 0.3;
    }

    /// <summary>For <see cref="MultilevelSeparator"/>, its <see cref="Grouping"/> and its <see cref="SeparatorRefiner"/>.</summary>
    public static class Separators
    {
        /// <summary>Small enough to split several times over, large enough to keep the graph's shape.</summary>
        public const int CoarsestOrder = 100;
        public const int FirstSplits = 5;

        /// <summary>
        /// Graphs of linear programs often have one cheap, very uneven split, which deep coarsening hides. So one side may hold the first
        /// share of the two, and coarsening stops at the second share of the nodes.
        /// </summary>
        public const double LargestShare = 0.9, CoarsestShare = 0.3;

        /// <summary>In a denser graph nearly every node touches both sides, so its separators say little about the finer graph's.</summary>
        public const double GreatestDensity = 0.03;

        /// <summary>A coarsening that keeps more than this share of the nodes is not worth a level.</summary>
        public const double UsefulShrinking = 0.85;

        /// <summary>With more than this share left single, as around hubs, nodes that only share a neighbour are paired too.</summary>
        public const double TolerableSingles = 0.25;

        /// <summary>Later sweeps of refinement find next to nothing.</summary>
        public const int MostSweeps = 12;

        /// <summary>How many moves without progress a sweep may make to leave a local minimum.</summary>
        public const int MostIdleMoves = 200;

        /// <summary>
        /// A sweep that has become this much worse than its best does not recover, unless the separator is only a few nodes.
        /// </summary>
        public const double MostWorsening = 1.5;
        public const int SmallSeparator = 6;

        /// <summary>Steep enough that an empty side, which needs no separator, is never the best choice.</summary>
        public const double ExcessPenalty = 10;
    }
}
