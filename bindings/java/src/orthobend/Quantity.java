package orthobend;

/** What a limit bounds. */
public enum Quantity {
    // In the order of the C API's numbers.
    /** Bytes in a text that is loaded. */
    INPUT_BYTES,
    /** Vertices in the graph. */
    VERTICES,
    /** Edges in the graph. */
    EDGES,
    /** Ports in the graph. */
    PORTS,
    /** Added labels in the graph. */
    LABELS,
    /** Groups in the graph. */
    GROUPS,
    /** Crossings in its drawing. */
    CROSSINGS,
}
