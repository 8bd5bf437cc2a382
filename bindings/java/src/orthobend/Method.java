package orthobend;

/** Which solver found the bends. */
public enum Method {
    // In the order of the C API's numbers.
    /** The linear-time solver did all the work. */
    SERIES_PARALLEL,
    /** Min-cost flow did some or all of it. */
    FLOW,
}
