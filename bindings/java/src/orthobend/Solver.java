// Written by scripts/generate. Do not edit.

package orthobend;

/** Which algorithm minimizes the bends. Both find the same number. */
public enum Solver {
    /** The linear-time solver wherever it applies, and min-cost flow for the rest. The default. */
    AUTOMATIC,
    /** Min-cost flow throughout, for cross-checks. */
    FLOW,
}
