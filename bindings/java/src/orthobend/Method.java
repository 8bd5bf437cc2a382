// Written by scripts/generate. Do not edit.

package orthobend;

/** Which solver found the bends. */
public enum Method {
    /** The linear-time solver did all the work. */
    SERIES_PARALLEL,
    /** Min-cost flow did some or all of it. */
    FLOW,
}
