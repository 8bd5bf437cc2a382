package orthobend;

/** Which algorithm minimizes the bends. Both find the same number. */
public enum Solver {
    // In the order of the C API's numbers.
    /** The linear-time solver wherever it applies, else min-cost flow. The default. */
    AUTOMATIC,
    /** Min-cost flow throughout, for cross-checks. */
    FLOW,
}
