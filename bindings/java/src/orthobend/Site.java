package orthobend;

/** Where a label lies. */
public enum Site {
    // In the order of the C API's numbers.
    /** Outside a vertex. */
    VERTEX,
    /** Beside an edge. */
    EDGE,
    /** Beside the half of an edge that is next to its source. */
    SOURCE,
    /** Beside the half of an edge that is next to its target. */
    TARGET,
    /** Inside the frame of a group, at the top. */
    GROUP,
}
